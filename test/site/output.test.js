import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { command, execute, makeProject } from "../support/project.js";

const pages = (word) => ({ "docs/index.md": `# ${word}`, "docs/a.md": `# ${word}`, "docs/deep/z.md": `# ${word}` });

/** All that is in a folder: each file's text, and `true` for each folder. */
function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  const textOf = (path) => statSync(path).isDirectory() || readFileSync(path, "latin1");
  return Object.fromEntries(paths.map((path) => [relative(folder, path), textOf(path)]));
}

/** A project that has been built, and whose pages have since been changed, added and removed. */
async function edited() {
  const project = makeProject({ ...pages("Old"), "docs/gone/page.md": "# Old" });
  await project.run(["build"]);
  const old = contentsOf(project.path("site"));
  rmSync(project.path("docs/gone"), { recursive: true });
  for (const [file, text] of Object.entries({ ...pages("New"), "docs/new/page.md": "# New" }))
    project.write(file, text);
  await project.run(["build", "--out", "clean"]);
  return { project, old, clean: contentsOf(project.path("clean")), now: () => contentsOf(project.path("site")) };
}

/** Builds, and runs some code just before the first call of a function of `fs` that ends in a path like `pattern`. */
function buildWith(project, name, pattern, code) {
  project.write(
    "fault.cjs",
    `const fs = require("node:fs"), real = fs.${name};
     let isDue = true;
     fs.${name} = (...args) => {
       if (isDue && args.some((it) => ${pattern}.test(String(it).replaceAll("\\\\", "/")))) { isDue = false; ${code} }
       return real(...args);
     };`,
  );
  return execute(process.execPath, ["-r", "./fault.cjs", command, "build", "--no-cache"], { cwd: project.root });
}

const fullDisk = 'throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });';
const drafts = (project) => readdirSync(project.root).filter((name) => name.includes("draft"));

describe("the folder holds one whole site", () => {
  test.each([
    ["writing", "writeFileSync", "/draft-\\w+\\/5$/"],
    ["moving", "renameSync", "/new\\/page.html$/"],
  ])("after a failure in %s a file", async (_, name, pattern) => {
    const { project, old, now } = await edited();
    expect(await buildWith(project, name, pattern, fullDisk)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^site.\S+ {2}error {2}Cannot write this file \(ENOSPC: no space left on device\)/),
    });
    expect(now()).toEqual(old);
    expect(drafts(project)).toEqual([]);
  });

  test("after a kill before the files are moved", async () => {
    const { project, old, clean, now } = await edited();
    await buildWith(project, "writeFileSync", "/draft-\\w+\\/5$/", 'process.kill(process.pid, "SIGKILL");');
    expect(now()).toEqual(old);
    expect(await project.run(["build"])).toMatchObject({ status: 0, stderr: "" });
    expect([now(), drafts(project)]).toEqual([clean, []]);
  });

  test.skipIf(process.platform === "win32")("after Ctrl+C while they are moved", async () => {
    const { project, clean, now } = await edited();
    const stopped = await buildWith(project, "renameSync", "/z.html$/", 'process.kill(process.pid, "SIGINT");');
    expect([stopped.status, now(), drafts(project)]).toEqual([null, clean, []]);
  });

  test("after a second build has begun in the middle of the first", async () => {
    const { project, clean, now } = await edited();
    const second = `require("node:child_process").execFileSync(process.execPath, process.argv.slice(1));`;
    expect((await buildWith(project, "renameSync", "/z.html$/", second)).stderr).toContain("output-taken");
    expect([now(), drafts(project)]).toEqual([clean, []]);
  });

  test("and a first build that fails leaves no folder", async () => {
    const project = makeProject({ "docs/a.md": "# A", "docs/a.html/b.png": "" });
    expect((await project.run(["build"])).stderr).toContain("the folder of `a.html/b.png` too");
    expect(existsSync(project.path("site"))).toBe(false);
  });
});

describe("the next build equals a clean one", () => {
  test("after a kill while the files are moved, even if the pages are changed back", async () => {
    const { project, old, now } = await edited();
    await buildWith(project, "renameSync", "/llms.txt$/", 'process.kill(process.pid, "SIGKILL");');
    rmSync(project.path("docs/new"), { recursive: true });
    for (const [file, text] of Object.entries({ ...pages("Old"), "docs/gone/page.md": "# Old" }))
      project.write(file, text);
    expect(await project.run(["build"])).toMatchObject({ status: 0, stderr: "" });
    expect(now()).toEqual(old);
  });

  test("where a file has become a folder, and back", async () => {
    const project = makeProject({ "docs/index.md": "# Home", "docs/data": "file" });
    for (const file of ["data/set.csv", "data"]) {
      await project.run(["build"]);
      rmSync(project.path("docs/data"), { recursive: true });
      project.write(`docs/${file}`, "new");
      expect(await project.run(["build"])).toMatchObject({ status: 0, stderr: "" });
      expect(project.read(`site/${file}`)).toBe("new");
    }
  });

  test("and it leaves alone the files that have not changed", async () => {
    const project = makeProject(pages("Old"));
    const identity = () => statSync(project.path("site/a.html"), { bigint: true }).ctimeNs;
    await project.run(["build"]);
    const before = identity();
    project.write("docs/index.md", "# Old\n\nMore.");
    await project.run(["build"]);
    expect([identity(), project.read("site/index.html")]).toEqual([before, expect.stringContaining("More.")]);
  });
});

describe("the user's own files are not lost", () => {
  test("a file, a folder or a link in the way is moved, and a warning says where", async () => {
    const project = makeProject({ ...pages("New"), "site/index.html": "1", "site/a.html/b": "2", "other/z.html": "3" });
    symlinkSync(project.path("other"), project.path("site/deep"), "junction");
    const { status, stderr } = await project.run(["build"]);
    expect([status, stderr.match(/file-in-the-way/g).length]).toEqual([0, 3]);
    expect(stderr).toContain(join(".repydoc-replaced/site/index.html"));
    const kept = ["index.html", "a.html/b", "deep/z.html"].map((file) =>
      project.read(`.repydoc-replaced/site/${file}`),
    );
    expect([...kept, project.read("other/z.html")]).toEqual(["1", "2", "3", "3"]);
    expect((await project.run(["build"])).stderr).toBe("");
  });

  test("an edit to a built file is kept, beside earlier ones, and does not fail --strict", async () => {
    const project = makeProject(pages("New"));
    await project.run(["build"]);
    for (const edit of ["first", "second"]) {
      project.write("site/a.html", edit);
      expect(await project.run(["build", "--strict"])).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("edited"),
      });
    }
    expect(["site", "site-2"].map((it) => project.read(`.repydoc-replaced/${it}/a.html`))).toEqual(["first", "second"]);
  });

  test("a folder of Markdown that was never a site is refused", async () => {
    const project = makeProject({ ...pages("New"), "notes/a.md": "Mine" });
    expect((await project.run(["build", "--out", "notes"])).status).toBe(2);
    expect(contentsOf(project.path("notes"))).toEqual({ "a.md": "Mine" });
  });

  test("a manifest removes nothing outside the folder, and one of the first release is understood", async () => {
    const files = { "../mine.txt": true, "old.html": true };
    const manifest = { "site/.repydoc-files.json": JSON.stringify({ files }), "site/old.html": "" };
    const project = makeProject({ ...pages("New"), ...manifest, "mine.txt": "Mine" });
    expect((await project.run(["build"])).stderr).toBe("");
    expect([project.read("mine.txt"), existsSync(project.path("site/old.html"))]).toEqual(["Mine", false]);
  });
});

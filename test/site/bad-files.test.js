import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";

test("a page in Latin-1 is read, and its first such line is named", async () => {
  const project = makeProject({ "docs/index.md": Buffer.from("# Plums\n\nCrème", "latin1") });
  expect((await project.run(["build"])).stderr).toMatch(/^docs.index.md:3 {2}warning {2}This line is not UTF-8/);
  expect(project.read("site/index.html")).toContain("Crème");
});

test("a title stays as it was typed, and front matter that cannot be read is a warning", async () => {
  const project = makeProject({ "docs/a.md": "---\ntitle: 1.10\n---", "docs/b.md": "---\n\ntitle: [B\n---\nText" });
  const { status, stderr } = await project.run(["build"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^docs.b.md:3 .* bad-front-matter\n$/)]);
  expect(project.read("site/a.html")).toContain("<title>1.10");
});

test.runIf(process.platform === "linux")("what cannot be opened is named, and the rest is built", async () => {
  const project = makeProject({ "docs/index.md": "# Home", "src/shop/__init__.py": '"""Shop."""' });
  const latin = (file) => Buffer.from(project.path(file), "latin1");
  mkdirSync(latin("docs/été"));
  for (const file of ["docs/café.md", "docs/été/a.md", "src/shop/café.py"]) writeFileSync(latin(file), "");
  for (const link of ["docs/gone.md", "docs/.#index.md"]) symlinkSync("nothing", project.path(link));
  const { status, stderr } = await project.run(["build", "docs", "--api", "shop"]);
  expect([status, ...stderr.split("\n")]).toEqual([
    0,
    "docs/caf\uFFFD.md  warning  This is left out: its name is not UTF-8  unreadable-file",
    "docs/gone.md  warning  This is left out: it is a link to nothing  unreadable-file",
    "docs/\uFFFDt\uFFFD  warning  This is left out: its name is not UTF-8  unreadable-file",
    "",
  ]);
});

test("links among the docs' folders are followed, but not without end", async () => {
  const project = makeProject({ "docs/index.md": "# Home", "d24/a.txt": "", "shared/b.txt": "" });
  const links = [
    ["docs/shared", "../shared"],
    ["docs/self", "."],
    ["docs/far", "../d0"],
  ];
  for (let step = 0; step < 24; step++) {
    mkdirSync(project.path(`d${step}`));
    links.push(...["a", "b"].map((name) => [`d${step}/${name}`, `../d${step + 1}`]));
  }
  for (const [link, target] of links) symlinkSync(target, project.path(link), "dir");
  expect((await project.run(["build"], { timeout: 20_000 })).status).toBe(0);
  expect(existsSync(project.path("site/shared/b.txt"))).toBe(true);
});

test("a page that would keep the parser busy is refused by name", async () => {
  const project = makeProject({ "docs/deep.md": `\n${"- ".repeat(20_000)}a`, "slow/marks.md": "*a_ ".repeat(15_000) });
  expect((await project.run(["build"])).stderr).toMatch(/^docs.deep.md:2 .* nested more than 200 deep/);
  expect((await project.run(["build", "slow"])).stderr).toMatch(/^slow.marks.md .* not read after 5 seconds/);
});

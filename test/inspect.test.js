import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const shop = `"""A shop."""\nexec("def pay(amount):\\n  'Pays the bill.'")\n`;
const files = {
  "repydoc.config.yaml": "inspect:\n  snapshot: docs/api.json\n",
  "docs/index.md": "::: shop\n",
  "src/shop/__init__.py": shop,
  "tests/__init__.py": "raise SystemExit('the tests were imported')",
  "setup.py": "open('ran', 'w')",
};
const withoutPython = { env: { PATH: "", VIRTUAL_ENV: "" } };

test("a project that only names a snapshot is told what to run, and then builds with no Python", async () => {
  const project = makeProject(files);
  const first = await project.run(["build"], withoutPython);
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining("run `repydoc inspect`") });

  expect(await project.run(["inspect"])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/api.json is written: 1 module of shop\n/),
    stderr: "",
  });
  expect(existsSync(project.path("ran"))).toBe(false);
  expect(await project.run(["build", "--strict"], withoutPython)).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/index.html")).toContain("Pays the bill.");
});

test("a stale snapshot fails a strict build and --check, which writes nothing", async () => {
  const project = makeProject(files);
  await project.run(["inspect"]);
  const kept = project.read("docs/api.json").replaceAll("\n", "\r\n");
  project.write("docs/api.json", kept);
  expect(await project.run(["inspect", "--check"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("up to date"),
  });
  expect((await project.run(["build", "--strict"])).status).toBe(0);

  project.write("src/shop/__init__.py", shop.replace("the bill", "twice"));
  const stale = { status: 1, stderr: expect.stringContaining("stale-snapshot") };
  expect(await project.run(["build", "--strict"])).toMatchObject(stale);
  expect(await project.run(["inspect", "--check"])).toMatchObject(stale);
  expect(project.read("docs/api.json")).toBe(kept);

  await project.run(["inspect"]);
  expect((await project.run(["build", "--strict"])).status).toBe(0);
  expect(project.read("site/index.html")).toContain("Pays twice.");
});

test("a snapshot is kept when Python is missing, and a damaged one is written again", async () => {
  const project = makeProject(files);
  await project.run(["inspect"]);
  const kept = project.read("docs/api.json");
  expect(await project.run(["inspect"], withoutPython)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot be run"),
  });
  expect(project.read("docs/api.json")).toBe(kept);

  project.write("docs/api.json", `<<<<<<< ours\n${kept}`);
  expect(await project.run(["build"])).toMatchObject({ status: 1, stderr: expect.stringContaining("it is not JSON") });
  await project.run(["inspect"]);
  expect(project.read("docs/api.json")).toBe(kept);
});

test("another file is not written over, and a config with no snapshot is a wrong call", async () => {
  const project = makeProject({ ...files, "docs/api.json": '{ "name": "mine" }' });
  expect(await project.run(["inspect"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not written over"),
  });
  project.write("repydoc.config.yaml", "inspect: true");
  expect(await project.run(["inspect"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("names no snapshot"),
  });
});

test("the snapshot's path starts at the config, and a dump takes it in unless told otherwise", async () => {
  const project = makeProject({ "conf/a.yaml": "inspect: { snapshot: api.json }", "src/shop/__init__.py": shop });
  await project.run(["inspect", "shop", "--config", "conf/a.yaml"]);
  project.write("conf/api.json", project.read("conf/api.json").replace("the bill", "from the file"));
  const words = async (...flags) => {
    const { stdout } = await project.run(["dump", "shop", "--config", "conf/a.yaml", ...flags]);
    return JSON.parse(stdout).shop.members.pay?.docstring.value;
  };
  expect([await words(), await words("-x"), await words("-X")]).toEqual([
    "Pays from the file.",
    "Pays the bill.",
    undefined,
  ]);
});

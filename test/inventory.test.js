import { createServer } from "node:http";
import { writeInventory } from "repydoc/inventory";
import { expect, onTestFinished, test } from "vitest";
import { makeProject } from "./support/project.js";

const entry = (name, type, uri, title) => ({
  name,
  domain: type.split(":")[0],
  role: type.split(":")[1],
  priority: 1,
  uri,
  title,
});
const bytes = writeInventory({
  project: "Lang",
  version: "3",
  items: [
    entry("lang.pathlike", "py:function", "p.html"),
    entry("lang.Path", "py:class", "p.html#lang.Path"),
    entry("files", "std:label", "f.html", "Paths"),
  ],
});

async function serve() {
  const server = createServer((_, response) => response.end(bytes));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/3/`, stop };
}

test("after a fetch, a build with no network still links, and says what it used", async () => {
  const { url, stop } = await serve();
  const project = makeProject({ "repydoc.config.yaml": `inventories: [${url}]`, "docs/index.md": "[lang.Path][]" });
  expect(await project.run(["inventory", "fetch"])).toMatchObject({ status: 0, stdout: "lang 3: 3 items\n" });
  await stop();
  expect(await project.run(["build"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("using the cached copy"),
  });
  expect(project.read("site/index.html")).toContain(`href="${url}p.html#lang.Path"`);
  expect((await project.run(["build", "--no-cache"])).stderr).toContain("Cannot find `lang.Path`");
  expect((await project.run(["inventory", "fetch"])).status).toBe(1);
});

test("list and search print an entry on each line", async () => {
  const { run } = makeProject({ "a.inv": bytes });
  expect((await run(["inventory", "list", "a.inv", "--type", "std"])).stdout).toBe("files\tstd:label\tf.html\tPaths\n");
  expect((await run(["inventory", "search", "path", "a.inv"])).stdout.match(/^\S+/gm)).toEqual([
    "lang.Path",
    "lang.pathlike",
    "files",
  ]);
  expect(await run(["inventory", "search", "lang.Pth", "a.inv"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("`lang.Path`?"),
  });
});

test("convert goes by the file's name, and back again", async () => {
  const project = makeProject({ "a.inv": bytes, "bad.inv": "<html>" });
  await project.run(["inventory", "convert", "a.inv", "b.json"]);
  expect(JSON.parse(project.read("b.json")).items).toHaveLength(3);
  await project.run(["inventory", "convert", "b.json", "c.inv"]);
  expect(project.read("c.inv")).toBe(project.read("a.inv"));
  expect(
    JSON.parse((await project.run(["inventory", "convert", "a.inv", "-", "-f", "sphobjinv"])).stdout)[2].name,
  ).toBe("files");
  expect(await project.run(["inventory", "convert", "bad.inv", "d.inv"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("bad.inv: it is an HTML page"),
  });
});

test("a file's links start from the base that is given, or else from the site's root with a warning", async () => {
  const project = makeProject({ "a.inv": bytes, "docs/guide/a.md": "[lang.Path][]" });
  expect((await project.run(["build", "--inventory", "a.inv=https://lang.example"])).stderr).toBe("");
  expect(project.read("site/guide/a.html")).toContain('href="https://lang.example/p.html#lang.Path"');
  expect((await project.run(["build", "--inventory", "a.inv"])).stderr).toContain("no-base-url");
  expect(project.read("site/guide/a.html")).toContain('href="../p.html#lang.Path"');
});

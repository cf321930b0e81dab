import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { diskSources } from "../src/index.ts";

/** The folders that a walk from `start` finds among these packages and links. */
function walk(packages, links, start) {
  const root = mkdtempSync(join(tmpdir(), "repydoc-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const place = (file) => mkdirSync(dirname(join(root, file)), { recursive: true }) ?? 0;
  for (const file of [...packages.map((name) => `${name}/__init__.py`), ...Object.keys(links)]) place(file);
  for (const name of packages) writeFileSync(join(root, name, "__init__.py"), "");
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(root, link), "dir");
  const { list } = diskSources();
  const below = (path) =>
    list(path).flatMap(({ name, kind }) => (kind === "folder" ? [join(path, name), ...below(join(path, name))] : []));
  return below(join(root, start)).map((path) => relative(join(root, start), path).replaceAll("\\", "/"));
}

test("a link that leads back is not followed, and one that leads aside is", () => {
  const links = { "p/here": ".", "p/a/up": "..", "p/a/b": "../b", "p/b/a": "../a" };
  expect(walk(["p", "p/a", "p/b"], links, "p")).toEqual(["a", "a/b", "b", "b/a"]);
});

test("a repository can be its own package", () => {
  expect(walk(["."], { "src/shop": ".." }, "src")).toEqual(["shop", "shop/src"]);
});

test("links that double the ways at each step do not double the walk", () => {
  const names = Array.from({ length: 14 }, (_, step) => `d${step}`);
  const links = names.slice(1).flatMap((name, step) => ["a", "b"].map((it) => [`d${step}/${it}`, `../${name}`]));
  expect(walk(names, Object.fromEntries(links), "d0").length).toBeLessThan(14 * 16);
});

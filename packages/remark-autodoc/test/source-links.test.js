import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createTracker } from "@repydoc/sources";
import { afterEach, beforeEach, expect, test } from "vitest";
import { createSourceLinker } from "../src/source-links.ts";

let root;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "repydoc-"));
});
afterEach(() => rmSync(root, { recursive: true }));

const git = (...args) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
    cwd: root,
    encoding: "utf8",
  }).trim();

function linkTo(path, template) {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, "");
  return createSourceLinker(template, root, createTracker())({ kind: "function", file, line: 3, endLine: 5 });
}

test.each([
  ["git@github.com:me/shop.git", "https://github.com/me/shop/blob/COMMIT/src/my%20shop.py#L3-L5"],
  ["https://bot:secret@gitlab.example/a/b/shop", "https://gitlab.example/a/b/shop/-/blob/COMMIT/src/my%20shop.py#L3-5"],
  ["/a/local/clone", undefined],
])("the remote %s", (remote, url) => {
  git("init", "-q");
  git("commit", "-q", "--allow-empty", "-m", "Start");
  git("remote", "add", "origin", remote);
  expect(linkTo("src/my shop.py")).toBe(url?.replace("COMMIT", git("rev-parse", "HEAD")));
  expect(linkTo(".venv/lib/site-packages/other.py")).toBeUndefined();
});

test("without git, pyproject.toml names the repository", () => {
  writeFileSync(join(root, "pyproject.toml"), '[project.urls]\nSource = "https://github.com/me/shop"');
  expect(linkTo("shop.py")).toBe("https://github.com/me/shop/blob/HEAD/shop.py#L3-L5");
});

test("a template is filled in", () => {
  expect(linkTo("shop.py", "https://code.example/{path}?from={line}&to={end_line}")).toBe(
    "https://code.example/shop.py?from=3&to=5",
  );
});

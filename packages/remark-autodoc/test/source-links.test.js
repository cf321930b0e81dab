import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createTracker } from "@repydoc/sources";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createSourceLinker } from "../src/source-links.ts";

let root;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "repydoc-"));
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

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

function cloneOf(remote, name = "origin") {
  git("init", "-q");
  git("commit", "-q", "--allow-empty", "-m", "Start");
  git("remote", "add", name, remote);
  return (path = "my shop.py", template) => linkTo(path, template)?.replace(git("rev-parse", "HEAD"), "COMMIT");
}

const onGitHub = "https://github.com/me/shop/blob/COMMIT/my%20shop.py#L3-L5";
const onAzure =
  "https://dev.azure.com/me/store/_git/shop?path=/my%20shop.py&version=GCCOMMIT&line=3&lineEnd=6&lineStartColumn=1&lineEndColumn=1";

test.each([
  ["git@github.com:me/shop.git", onGitHub],
  ["ssh://git@ssh.github.com:443/me/shop.git/", onGitHub],
  ["https://bot:secret@gitlab.example/a/b/shop", "https://gitlab.example/a/b/shop/-/blob/COMMIT/my%20shop.py#L3-5"],
  ["http://gitea.example:3000/me/shop.git", "http://gitea.example:3000/me/shop/src/commit/COMMIT/my%20shop.py#L3-L5"],
  ["ssh://git@gitlab.example:2222/me/shop", "https://gitlab.example/me/shop/-/blob/COMMIT/my%20shop.py#L3-5"],
  ["https://me@dev.azure.com/me/store/_git/shop", onAzure],
  ["git@ssh.dev.azure.com:v3/me/store/shop", onAzure],
  ["git@git.sr.ht:~me/shop", "https://git.sr.ht/~me/shop/tree/COMMIT/item/my%20shop.py#L3-5"],
  ["git@bitbucket.org:me/shop.git", "https://bitbucket.org/me/shop/src/COMMIT/my%20shop.py#lines-3:5"],
  [
    "https://bitbucket.example/scm/me/shop.git",
    "https://bitbucket.example/projects/me/repos/shop/browse/my%20shop.py?at=COMMIT#3-5",
  ],
  ["git@github.com-nobody:me/shop.git", undefined],
  ["https://code.example/me/shop.git", undefined],
  ["/a/local/clone", undefined],
  ["C:/clones/github.com/me/shop", undefined],
])("the remote %s", (remote, url) => {
  expect(cloneOf(remote)()).toBe(url);
});

test("what is installed or ignored is in no commit, and has no link", () => {
  const link = cloneOf("git@github.com:me/shop.git", "upstream");
  writeFileSync(join(root, ".gitignore"), "build\n_version.py\n");
  const paths = [".venv/lib/site-packages/other.py", "build/shop.py", "_version.py", "my shop.py"];
  expect(paths.map((path) => link(path))).toEqual([undefined, undefined, undefined, onGitHub]);
});

test("git's own short forms are expanded", () => {
  const link = cloneOf("hub:me/shop");
  git("config", "url.https://github.com/.insteadOf", "hub:");
  expect(link()).toBe(onGitHub);
});

// ssh looks for its config in the home of the account, whatever HOME says, so a script stands in for it.
test.skipIf(process.platform === "win32")("an alias is the host that ssh has for it", () => {
  writeFileSync(join(root, "ssh"), '#!/bin/sh\n[ "$*" = "-G -- work" ] && echo hostname ssh.github.com', {
    mode: 0o755,
  });
  vi.stubEnv("PATH", root + delimiter + process.env.PATH);
  expect(cloneOf("git@work:me/shop.git")()).toBe(onGitHub);
});

test("a server of one's own is known in its CI", () => {
  vi.stubEnv("GITHUB_SERVER_URL", "https://code.example");
  expect(cloneOf("https://code.example/me/shop")()).toBe(onGitHub.replace("github.com", "code.example"));
});

test.each([
  ['Source = "https://github.com/me/shop"', "https://github.com/me/shop/blob/HEAD/shop.py#L3-L5"],
  [
    '"Code of Conduct" = "https://github.com/me/rules"\n"Source Code" = "https://github.com/me/shop.git#readme"',
    "https://github.com/me/shop/blob/HEAD/shop.py#L3-L5",
  ],
  [
    'repository = "https://github.com/me/all/tree/main/python/"',
    "https://github.com/me/all/blob/main/python/shop.py#L3-L5",
  ],
  ['Source = "https://code.example/a/b/c/-/tree/dev"', "https://code.example/a/b/c/-/blob/dev/shop.py#L3-5"],
  ['Homepage = "https://gitlab.com/me/shop/"', "https://gitlab.com/me/shop/-/blob/HEAD/shop.py#L3-5"],
  ['Homepage = "https://me.gitlab.io/shop/latest"', undefined],
  ['Homepage = "https://github.com/sponsors/me"', undefined],
  ['Source = "https://shop.example/download/latest"', undefined],
])("without git, pyproject.toml names the repository: %s", (urls, url) => {
  writeFileSync(join(root, "pyproject.toml"), `[project.urls]\n${urls}`);
  expect(linkTo("shop.py")).toBe(url);
});

test("a template may name the commit", () => {
  expect(cloneOf("/a/clone")("shop.py", "https://code.example/{commit}/{path}#n{line}")).toBe(
    "https://code.example/COMMIT/shop.py#n3",
  );
});

test("a template is filled in", () => {
  expect(linkTo("shop.py", "https://code.example/{path}?from={line}&to={end_line}")).toBe(
    "https://code.example/shop.py?from=3&to=5",
  );
});

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { packTar } from "modern-tar";
import { findBreakingChanges } from "repydoc/diff";
import { describe, expect, onTestFinished, test } from "vitest";
import { makeRepository } from "./support/git.js";
import { makeProject } from "./support/project.js";

const file = "src/shop/__init__.py";
const old = "def buy(item, count=1): ...\ndef haggle(): ...\n";
const now = '"""A shop."""\ndef buy(item, count=2): ...\n';
const report = [
  "src/shop/__init__.py:2  shop.buy: The default of `count` changed from `1` to `2` (may break)  parameter-changed-default",
  "src/shop/__init__.py:1  shop.haggle: The function was removed  object-removed",
  "",
].join("\n");
const tally = "1 at run time, 1 possible. This calls for a major release";
const shop = (files) => makeRepository({ "v0.9": { [file]: "" }, "v1.0": { [file]: old } }, { [file]: now, ...files });

const wheel = (files = {}) => zipSync({ "shop/__init__.py": Buffer.from(old), ...files });
async function sdist(files) {
  const entries = Object.entries(files).map(([name, body]) => ({ header: { name, size: body.length }, body }));
  return gzipSync(await packTar(entries));
}

describe("against git", () => {
  test("the working tree is compared with the latest tag, and the repository is left as it was", async () => {
    const project = shop();
    const state = () => [
      project.git("status", "--short"),
      project.git("for-each-ref"),
      project.git("worktree", "list"),
    ];
    const [before, index] = [state(), readFileSync(project.path(".git/index"))];
    const done = await project.run(["check", "shop"]);
    expect(done).toEqual({
      status: 1,
      stderr: "",
      stdout: `${report}2 breaking changes against v1.0. ${tally}, 2.0.0.\n`,
    });
    expect(readFileSync(project.path(".git/index"))).toEqual(index);
    expect(state()).toEqual(before);
  });

  test("two refs are compared, and no break is exit 0", async () => {
    const done = await shop().run(["check", "shop", "-a", "v0.9", "-b", "v1.0"]);
    expect(done).toEqual({
      status: 0,
      stderr: "",
      stdout: "No breaking changes against v0.9. This calls for a minor release, which before 1.0 is 0.9.1.\n",
    });
  });

  test("the package may be given by its path or by the config, and may have moved to `src`", async () => {
    const project = makeRepository({ v1: { "shop.py": old } }, { "shop.py": null, [file]: now });
    expect((await project.run(["check", "src/shop"])).stdout).toContain(report);
    project.write("repydoc.config.yaml", "api: [shop]");
    expect((await project.run(["check"])).stdout).toContain(report);
  });

  test("the variables that git sets for a hook do not mislead it", async () => {
    const env = { GIT_DIR: ".git", GIT_INDEX_FILE: ".git/index" };
    expect((await shop().run(["check", "shop"], { env })).stdout).toContain(report);
  });

  test("it is a function too", async () => {
    const { changes, against } = await findBreakingChanges("shop", { cwd: shop().root, ignore: ["shop.buy"] });
    expect([against, changes]).toMatchObject(["v1.0", [{ kind: "object-removed", path: "shop.haggle" }]]);
  });
});

test.each([
  ["json", '"kind": "parameter-changed-default",\n    "path": "shop.buy",\n    "parameter": "count"'],
  ["verbose", "  Old: 1\n  New: 2\n  Calls that leave it out behave differently.\n"],
  [
    "azdo",
    "##vso[task.logissue type=warning;sourcepath=src/shop/__init__.py;linenumber=1;code=object-removed]shop.haggle: The",
  ],
  ["markdown", "- `shop.haggle`: The function was removed (`src/shop/__init__.py:1`)\n"],
  [
    "github",
    "::warning file=src/shop/__init__.py,line=1,title=shop.haggle (object-removed)::The function was removed\n",
  ],
])("the %s format", async (format, expected) => {
  const { stdout } = await shop().run(["check", "shop", "-f", format], { env: { GITHUB_WORKSPACE: "" } });
  expect(stdout).toContain(expected);
});

test("SARIF has each kind as a rule, and each level as its own", async () => {
  const { stdout } = await shop().run(["check", "shop", "-f", "sarif"], { env: { GITHUB_WORKSPACE: "" } });
  const place = { artifactLocation: { uri: file }, region: { startLine: 2 } };
  expect(JSON.parse(stdout)).toMatchObject({
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "repydoc", rules: [{ id: "parameter-changed-default" }, { id: "object-removed" }] } },
        results: [{ level: "note", locations: [{ physicalLocation: place }] }, { level: "error" }],
      },
    ],
  });
});

test("only the chosen level and the surer ones fail, and a flag counts over the config", async () => {
  const project = shop({ "repydoc.config.yaml": "check: { fail_on: typing }" });
  const status = async (...flags) => (await project.run(["check", "shop", ...flags])).status;
  expect(await status()).toBe(1);
  expect(await status("--fail-on", "never")).toBe(0);
  expect(await status("--ignore", "shop.haggle")).toBe(0);
  expect(await status("--ignore", "shop.haggle", "--fail-on", "maybe")).toBe(1);
});

test("a call that was written for Griffe works", async () => {
  const project = shop();
  const plain = await project.run(["check", "shop", "-s", "src", "--no-color", "-X", "-B", "-y", "-L", "error"]);
  expect(plain).toMatchObject({ status: 1, stderr: "", stdout: expect.stringContaining(report) });
  expect((await project.run(["check", "shop", "--color"])).stdout).toContain("\x1b[31mobject-removed");
});

test("patterns from the config and from flags are ignored", async () => {
  const project = shop({ "repydoc.config.yaml": "check: { ignore: ['shop.b*(count)'] }" });
  expect((await project.run(["check", "shop", "--ignore", "parameter-moved"])).stdout).toContain("1 breaking change ");
  expect((await project.run(["check", "shop", "--ignore", "object-removed:shop"])).status).toBe(0);
});

test("an extension runs on both versions", async () => {
  const hide =
    'export default { onFunction(object) { if (object.name === "haggle") object.labels.push("ignored"); } };';
  expect((await shop({ "hide.mjs": hide }).run(["check", "shop", "-e", "./hide.mjs"])).stdout).toContain(
    "1 breaking change ",
  );
});

describe("against files", () => {
  test.each(["old", "old/src/shop", "old.json", "shop-1.0-py3-none-any.whl", "shop-1.0.tar.gz"])(
    "%s",
    async (against) => {
      const project = makeProject({
        [file]: now,
        [`old/${file}`]: old,
        "shop-1.0-py3-none-any.whl": wheel(),
        "shop-1.0.tar.gz": await sdist({ [`shop-1.0/${file}`]: old }),
      });
      if (against === "old.json") await project.run(["dump", "shop", "-s", "old/src", "-o", against]);
      const done = await project.run(["check", "shop", "-a", against]);
      expect(done).toEqual({
        status: 1,
        stderr: "",
        stdout: expect.stringContaining(`${report}2 breaking changes against ${against}. ${tally}`),
      });
    },
  );

  test("nothing in an archive is written or run", async () => {
    const project = makeProject({ [`work/${file}`]: now });
    const trap = `open(${JSON.stringify(project.path("ran"))}, "w")\n`;
    const entries = { [`shop-1.0/${file}`]: old + trap, "shop-1.0/setup.py": trap, "../escaped.py": "x = 1" };
    project.write("work/shop.tar.gz", await sdist(entries));
    const { stdout } = await project.run(["check", "shop", "-a", "shop.tar.gz"], { cwd: project.path("work") });
    expect(stdout).toContain(report);
    expect(["ran", "escaped.py", "work/shop-1.0"].filter((name) => existsSync(project.path(name)))).toEqual([]);
  });
});

describe("against a package index", () => {
  async function checkAgainst(requirement) {
    const good = wheel();
    const sum = createHash("sha256").update(good).digest("hex");
    const links = ["shop-1.0.tar.gz", `shop-1.0-py3-none-any.whl#sha256=${sum}`, "shop-1.1-py3-none-any.whl#sha256=00"];
    const server = createServer(({ url, headers }, response) => {
      if (headers.authorization !== `Basic ${btoa("me:secret")}`) response.writeHead(401).end();
      else if (url === "/simple/my-shop/")
        response.end(links.map((it) => `<a href="../../files/${it}">x</a>`).join(""));
      else if (url.endsWith(".whl")) response.end(good);
      else response.writeHead(404).end();
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => server.close());
    const index = `http://me:secret@127.0.0.1:${server.address().port}/simple`;
    const env = { NO_PROXY: "127.0.0.1", no_proxy: "127.0.0.1" };
    return makeProject({ [file]: now }).run(["check", "shop", "-a", requirement, "--index-url", index], { env });
  }

  test("the release's wheel is read", async () => {
    expect(await checkAgainst("My_Shop==1.0.0")).toMatchObject({
      status: 1,
      stderr: "",
      stdout: expect.stringContaining(report),
    });
  });

  test.each([
    ["my-shop==3", "no release 3 of `my-shop`; its last ones are 1.0, 1.1"],
    ["my-shop==1.1", "does not have the checksum"],
    ["other==1", "the server answered 404"],
  ])("%s fails, and the password stays secret", async (requirement, message) => {
    const { status, stderr } = await checkAgainst(requirement);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain("secret");
  });
});

describe("what cannot be compared is one line and exit 2", () => {
  const withFiles = () => shop({ "bad.whl": "PK\x03\x04 cut", "bad.json": "{", "src/fresh.py": "" });
  test.each([
    [withFiles, ["shop", "-a", "v1.1"], "There is no git ref `v1.1`"],
    [withFiles, ["shop", "--against=--output=x"], "There is no git ref `--output=x`"],
    [withFiles, ["shop", "-a", "./gone"], "There is no such file or folder"],
    [withFiles, ["shop", "-a", "bad.whl"], "Cannot read the archive"],
    [withFiles, ["shop", "-a", "bad.json"], "Cannot read the dump"],
    [withFiles, ["fresh"], "Cannot find `fresh` in `v1.0`"],
    [withFiles, ["shoq"], "Cannot find `shoq` in the search paths; did you mean `shop`?"],
    [withFiles, ["shop", "--ignore", "object-remove"], "did you mean `object-removed`?"],
    [withFiles, [], "Name a package"],
    [() => makeProject({ [file]: now }), ["shop"], "is not in a git repository"],
  ])("%# %j", async (make, args, message) => {
    const { status, stdout, stderr } = await make().run(["check", ...args]);
    expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringContaining(message)]]);
  });

  test("a shallow clone with no tag", async () => {
    const [origin, clone] = [shop(), makeProject()];
    origin.git("clone", "--quiet", "--depth=1", "--no-tags", `file://${origin.root}`, clone.root);
    const { status, stderr } = await clone.run(["check", "shop"]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/No tag leads to `HEAD`.*`git fetch --tags --unshallow`/),
    ]);
  });
});

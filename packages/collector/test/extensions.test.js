import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { collect } from "./collect.js";

const box =
  "from dataclasses import dataclass\n@dataclass\nclass Box:\n    size: int\ntype T = int\ndef f():\n    raise Oops";

test("hooks run in the order of the source", async () => {
  const calls = [];
  const hooks = [
    "onModule",
    "onClass",
    "onFunction",
    "onAttribute",
    "onTypeAlias",
    "onAlias",
    "onClassMembers",
    "onModuleMembers",
    "onPackage",
  ];
  const extension = Object.fromEntries(hooks.map((hook) => [hook, ({ name }) => calls.push(`${hook} ${name}`)]));
  (await collect(box, { extensions: [extension] })).get("m");
  expect(calls).toEqual([
    "onModule m",
    "onAlias dataclass",
    "onClass Box",
    "onAttribute size",
    "onClassMembers Box",
    "onTypeAlias T",
    "onFunction f",
    "onModuleMembers m",
    "onPackage m",
  ]);
});

test("a built-in runs last, unless it is named earlier or turned off", async () => {
  const count = {
    name: "count",
    onClass: (object, context) => Object.assign(context.extra(), { members: object.members.length }),
  };
  const boxWith = async (...extensions) => (await collect(box, { extensions })).get("m.Box");
  expect(await boxWith(count)).toMatchObject({ extra: { count: { members: 1 } }, members: { length: 2 } });
  expect(await boxWith("dataclasses", count)).toMatchObject({
    extra: { count: { members: 2 } },
    members: { length: 2 },
  });
  expect(await boxWith({ dataclasses: false })).toMatchObject({ members: { length: 1 } });
});

test("a node hook sees bodies, and the object that they belong to", async () => {
  const raises = {
    onNode: (node, { object }) =>
      node.type === "raise_statement" && object.labels.push(`raises ${node.firstNamedChild.text}`),
  };
  expect((await collect(box, { extensions: [raises] })).get("m.f").labels).toEqual(["raises Oops"]);
});

test("only a package hook has every file read", async () => {
  const files = { "pkg/__init__.py": "", "pkg/a.py": "def f(): ...", "pkg/b.py": "" };
  const lazy = await collect(files, { extensions: [{ onFunction: (_, context) => context.replace() }] });
  expect([lazy.names("pkg.a:"), lazy.opened]).toEqual([[], ["pkg/a.py"]]);
  const whole = await collect(files, {
    extensions: [{ onPackage: (_, { modules }) => modules[1].labels.push(`one of ${modules.length}`) }],
  });
  expect(whole.get("pkg.a:").labels).toEqual(["one of 3"]);
});

test("what an extension logs or throws names it and the object", async () => {
  const logged = [];
  const noisy = {
    name: "noisy",
    onClass(_, { logger }) {
      logger.info("Seen");
      logger.warn("No docstring");
    },
    async onTypeAlias() {},
    onFunction: (object) => object.missing.field,
  };
  const { problems } = await collect(box, { extensions: [noisy], log: (...entry) => logged.push(entry) });
  expect(problems("m")).toEqual([
    "2: noisy: No docstring",
    "5: The extension `noisy` failed in `onTypeAlias` on `m.T`: a hook cannot be async",
    "6: The extension `noisy` failed in `onFunction` on `m.f`: Cannot read properties of undefined (reading 'field')",
  ]);
  expect(logged).toEqual([["info", "noisy: Seen"]]);
});

describe("loading", () => {
  const cwd = mkdtempSync(join(tmpdir(), "extensions-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const files = {
    "tools/label.mjs": `
      export default ({ label = "default" }) => ({ onFunction: (f) => f.labels.push(label) });
      export class Named { constructor({ label }) { this.label = label } onFunction(f) { f.labels.push(this.label) } }
      export const plain = { onFunction() {} };
      export const misspelt = { onFuncton() {} };`,
    "node_modules/labeller/package.json": '{"type": "module", "exports": {"import": "./main.js"}}',
    "node_modules/labeller/main.js": 'export default { onFunction: (f) => f.labels.push("package") };',
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }

  test("files, exports and packages, with options", async () => {
    const extensions = ["tools/label.mjs", { "./tools/label.mjs:Named": { label: "named" } }, "labeller"];
    const { get, collector } = await collect(box, { cwd, extensions });
    expect([collector.setupProblems, get("m.f").labels]).toEqual([[], ["default", "named", "package"]]);
  });

  test.each([
    ["dataclases", "it is neither built in nor installed"],
    ["gone.js", "there is no file"],
    ["old.py:Old", "written in JavaScript, not Python"],
    ["tools/label.mjs:Other", "it has no export `Other`"],
    ["tools/label.mjs:misspelt", "`onFuncton` is not a hook (`onFunction` is)"],
    [{ "tools/label.mjs:plain": { a: 1 } }, "it takes no options"],
    [{ pydantic: { schema: true } }, "it has no option `schema`"],
    [{ labeller: false }, "only a built-in one can be turned off"],
    [{}, "it has no hooks"],
  ])("%j is an error", async (spec, cause) => {
    const { collector } = await collect(box, { cwd, extensions: [spec] });
    expect(collector.setupProblems).toMatchObject([{ severity: "error", message: expect.stringContaining(cause) }]);
  });
});

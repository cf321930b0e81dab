import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { command, makeProject } from "./support/project.js";

const core = `from typing import Union
LIMIT = 3
class Bag:
    def empty(self): ...
class Cart(Bag):
    """A cart."""
    def __len__(self): ...
    def _wheel(self): ...
    async def add(self, item: "Bag", count: Union[int, None] = LIMIT, *, note="x") -> list[Bag]:
        """Add.

        Note: Careful
            It is heavy.

        Args:
            count: How many.
            vanished: Stale.

        Examples:
            >>> add(1)  # doctest: +SKIP
            2
        """
`;
const shop = () => makeProject({ "lib/shop/__init__.py": "from .core import Cart\n", "lib/shop/core.py": core });

/** The answers to requests, each for one object, or to lines as they are. */
async function ask(...requests) {
  const lines = requests.map((it) => (typeof it === "string" ? it : JSON.stringify({ objects: [it] })));
  const { stdout } = await shop().run(["pytkdocs", "--line-by-line"], {
    input: lines.join("\n"),
    env: { PYTHONPATH: "lib" },
  });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("an object has pytkdocs' fields, with values as Python prints them", async () => {
  const [{ objects, parsing_errors }] = await ask({ path: "shop.Cart.add" });
  expect(objects[0]).toMatchObject({
    path: "shop.core.Cart.add",
    parent_path: "shop.core.Cart",
    category: "method",
    properties: ["async"],
    relative_file_path: "shop/core.py",
    source: { line_start: 9, code: expect.stringMatching(/^ {4}async def add/) },
    signature: {
      parameters: [
        { name: "self", kind: "POSITIONAL_OR_KEYWORD" },
        { name: "item", annotation: "Bag" },
        { name: "count", annotation: "Optional[int]", default: "3" },
        { name: "note", kind: "KEYWORD_ONLY", default: "'x'" },
      ],
      return_annotation: "list[shop.core.Bag]",
    },
    docstring_sections: [
      { type: "markdown", value: 'Add.\n\n!!! note "Careful"\n    It is heavy.\n' },
      { type: "parameters", value: [{ name: "count", description: "How many.", is_optional: true }, { kind: "None" }] },
      { type: "examples", value: [["examples", ">>> add(1)\n2"]] },
    ],
  });
  expect(parsing_errors).toEqual({
    "shop.core.Cart.add": ["shop.core.Cart.add: Parameter `vanished` is not in the signature"],
  });
});

test("members are chosen by name, by filters and by inheritance", async () => {
  const path = "shop.core:Cart";
  const answers = await ask(
    { path, filters: ["!^_", "^__"] },
    { path, filters: ["!^_"], inherited_members: true },
    { path, filters: ["!^_"], members: ["_wheel"] },
    { path, members: false },
    { path: "shop" },
  );
  expect(answers.map(({ objects }) => Object.values(objects[0].children).map(({ name }) => name))).toEqual([
    ["__len__", "add"],
    ["add", "empty"],
    ["_wheel"],
    [],
    ["core"],
  ]);
});

test("the docstring's style and options are followed", async () => {
  const path = "shop.Cart.add";
  const answers = await ask(
    { path, docstring_options: { replace_admonitions: false, trim_doctest_flags: false } },
    { path, docstring_style: "markdown" },
  );
  const [plain, markdown] = answers.map(({ objects }) => objects[0].docstring_sections);
  expect(plain[0].value).toContain("\nNote: Careful\n");
  expect(plain[2].value).toEqual([["examples", ">>> add(1)  # doctest: +SKIP\n2"]]);
  expect(markdown).toEqual([{ type: "markdown", value: answers[1].objects[0].docstring }]);
});

test("a bad line gets an error, and the loop goes on", async () => {
  const answers = await ask(
    "{no",
    "[]",
    { path: "shop.Kart" },
    { path: "shop.Cart", new_path_syntax: true },
    { path: "shop", filter: [] },
    { path: "shop", filters: ["("] },
    { path: "shop" },
  );
  expect(answers.map(({ error }) => error)).toEqual([
    ...[
      "not valid JSON",
      "must be of the type object",
      "did you mean `shop.Cart`?",
      "shop.Cart",
      "did you mean `filters`?",
      "`(`",
    ].map((words) => expect.stringContaining(words)),
    undefined,
  ]);
});

test("each line is answered before the next is sent", async () => {
  const child = spawn(process.execPath, [command, "pytkdocs", "-1", "-s", "lib"], { cwd: shop().root });
  const answers = createInterface({ input: child.stdout });
  child.stdin.write('{"objects": [{"path": "shop.core.LIMIT"}]}\n');
  const [line] = await once(answers, "line");
  child.stdin.end();
  expect(JSON.parse(line).objects[0].category).toBe("attribute");
  expect(await once(child, "close")).toEqual([0, null]);
});

test("without the flag, the whole input is one request", async () => {
  const project = shop();
  const run = (path) =>
    project.run(["pytkdocs", "-s", "lib"], { input: JSON.stringify({ objects: [{ path }] }, null, 2) });
  expect(JSON.parse((await run("shop.Cart")).stdout).objects[0].bases).toEqual(["shop.core.Bag"]);
  expect(await run("nothing")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("`nothing`") });
});

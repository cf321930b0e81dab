import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { createCollector } from "../src/index.ts";

// CPython's own parser reads the whole of each file, bodies included: the collector, which skips them, must agree.
const listDefinitions = `
import ast, collections, inspect, json, pathlib, sysconfig
root = pathlib.Path(sysconfig.get_path("stdlib"))
def definitions(body, path):
    names = collections.Counter(getattr(node, key, None) for statement in body for node in ast.walk(statement) for key in ("name", "id", "asname"))
    for node in body:
        name = getattr(node, "name", None)
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)) and not node.decorator_list:
            if names[name] > 1: continue
            arguments = sorted(own.arg for own in ast.iter_child_nodes(node.args) if isinstance(own, ast.arg)) if hasattr(node, "args") else None
            yield [path + [name], node.lineno, node.end_lineno, inspect.cleandoc((ast.get_docstring(node, False) or "").rstrip()), arguments]
            if isinstance(node, ast.ClassDef): yield from definitions(node.body, path + [name])
files = [*root.glob("[a-m]*.py"), *root.glob("asyncio/[a-z]*.py"), *root.glob("email/[a-z]*.py")]
modules = {".".join(file.relative_to(root).with_suffix("").parts): list(definitions(ast.parse(file.read_bytes()).body, [])) for file in files}
print(json.dumps([str(root), modules]))
`;

test("reads the standard library as CPython does", async () => {
  const [root, modules] = JSON.parse(execFileSync("python3", ["-c", listDefinitions], { maxBuffer: 1 << 26 }));
  const collector = await createCollector({ paths: [root], builtIns: false });
  expect(Object.values(modules).flat().length).toBeGreaterThan(500);
  for (const [path, expected] of Object.entries(modules)) {
    const module = collector.resolve(`${path}:`).object;
    const found = expected.map(([names]) => {
      const object = names.reduce((owner, name) => owner.members.find((member) => member.name === name), module);
      return [
        names,
        object.line,
        object.endLine,
        object.docstring?.text ?? "",
        object.parameters?.map(({ name }) => name).sort() ?? null,
      ];
    });
    expect([path, module.problems, found]).toEqual([path, [], expected]);
  }
});

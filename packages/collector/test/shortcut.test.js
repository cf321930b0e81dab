import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExpression } from "../src/syntax/expression.ts";
import { loadParser } from "../src/syntax/parser.ts";
import { scanStatements } from "../src/syntax/scan.ts";
import { quickClause } from "../src/syntax/shortcut/clause.ts";
import { quickExpression } from "../src/syntax/shortcut/expression.ts";
import { parseStatements } from "../src/syntax/skeleton.ts";
import { sourceText } from "../src/syntax/source-text.ts";

const parse = await loadParser();
const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) };
const everyStatement = (block) => block.flatMap((statement) => [statement, ...everyStatement(statement.body)]);

/** What each statement of a text says, or what is wrong with it. */
function clausesOf(text, shortcut) {
  const statements = everyStatement(scanStatements(text)).filter(({ keyword }) => /^(def|class|)$/.test(keyword));
  const clauses = parseStatements(statements, sourceText("m.py", text), parse, shortcut);
  return statements.map((statement) => statement.error ?? clauses.get(statement));
}

const words = (text) => fc.constantFrom(...text.split(" "));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const list = (item) =>
  joined(
    fc.array(item, { maxLength: 3 }).map((items) => items.join(", ")),
    fc.constantFrom("", "", ",", " # note\n"),
  );
const name = words("a b _c rb");
const target = fc.oneof(name, joined(name, ".", name), joined("(", list(name), ")"), joined("*", name));
const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const item = fc.oneof(inner, inner, joined(words("* ** a="), inner), joined(inner, ":", inner));
  const loop = joined(" for ", list(target), " in ", inner, fc.oneof(fc.constant(""), joined(" if ", inner)));
  const items = fc.oneof(list(item), list(item), joined(item, loop), joined(item, loop, loop));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(name, words(`1 1.5e-3 0xF 1_0 .5j None True ... "s" r'\\'' b"x" f"{a.b}" f"{a!r}" """d"""`)),
      joined(
        inner,
        " ",
        fc.oneof(words("+ - * / // % ** | & ^ << < == and or in is"), fc.constantFrom("not in", "is not")),
        " ",
        inner,
      ),
      joined(fc.constantFrom("-", "~", "not ", "lambda a: ", "lambda a, b=1: ", "'s' "), inner),
      joined(inner, " if ", inner, " else ", inner),
      joined(inner, ".", name),
      joined(fc.oneof(inner, fc.constant("")), "(", items, ")"),
      joined(fc.oneof(inner, fc.constant("")), "[", items, "]"),
      joined("{", items, "}"),
      joined('f"', words("a {{ }} { \\n \\x1b \\N \\"), "{", inner, words("} !r} :>8} =} !x}"), '"'),
    ),
  };
});
const optional = (...parts) => fc.oneof(fc.constant(""), joined(...parts));
// tree-sitter has a grammar of its own for annotations, which refuses some valid ones, such as `a[1:b]()`.
const annotation = fc.oneof(name, joined("a[", list(name), "] | None"), joined("(", expression, ")"));
const parameter = fc.oneof(
  words("* /"),
  joined(fc.constantFrom("", "", "*", "**"), name, optional(": ", annotation), optional("=", expression)),
);
const imported = list(joined(name, optional(".", name), optional(" as ", name)));
const statement = fc.oneof(
  joined(optional("async "), "def f(", list(parameter), ")", optional(" -> ", annotation), ": ..."),
  joined("class C", optional("(", list(joined(optional(name, "="), expression)), ")"), ": ..."),
  joined("import ", imported),
  joined("from ", words(". .. .... a .a.b"), " import ", fc.oneof(imported, joined("(", imported, ")"), words("*"))),
  joined(fc.oneof(name, expression), optional(": ", annotation), optional(" = ", expression)),
  joined(list(target), " = ", list(expression)),
  joined(target, " = ", fc.oneof(target, expression), " = ", expression),
  joined(words("pass break raise del assert"), " ", list(expression), optional(" from ", name)),
  joined("@", expression),
);

test("the shortcut takes everyday expressions, and leaves the rest", () => {
  expect(quickExpression("list[int] | None")).toEqual({
    type: "binary",
    operator: "|",
    items: [
      { type: "subscript", value: { type: "name", name: "list" }, items: [{ type: "name", name: "int" }] },
      { type: "constant", kind: "keyword", text: "None" },
    ],
  });
  expect(["[a async for a in b]", "f(", "a b", "größe"].map(quickExpression)).toEqual(Array(4).fill(undefined));
});

test("an expression that the shortcut takes has the tree that tree-sitter gives", () => {
  let taken = 0;
  fc.assert(
    fc.property(fc.oneof(expression, list(expression)), (text) => {
      const tree = quickExpression(text);
      if (tree) expect(tree).toEqual(parseExpression(text, parse));
      if (tree) taken++;
    }),
    settings,
  );
  expect(taken).toBeGreaterThan(settings.numRuns / 8);
});

test("a statement says the same with the shortcut and without", () => {
  fc.assert(
    fc.property(statement, (text) => {
      expect(clausesOf(text, quickClause)).toEqual(clausesOf(text, () => undefined));
    }),
    settings,
  );
});

test("so do the statements of the standard library", () => {
  const script = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  const root = execFileSync("python3", ["-c", script], { encoding: "utf8" }).trim();
  const files = readdirSync(root).filter((file) => /^[a-e].*\.py$/.test(file));
  expect(files.length).toBeGreaterThan(10);
  for (const file of files) {
    const text = readFileSync(join(root, file), "utf8");
    expect([file, clausesOf(text, quickClause)]).toEqual([file, clausesOf(text, () => undefined)]);
  }
});

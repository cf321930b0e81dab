import fc from "fast-check";
import { expect, test } from "vitest";
import { readModule } from "../src/read/module.ts";
import { loadParser } from "../src/syntax/parser.ts";
import { scanStatements } from "../src/syntax/scan.ts";
import { collect } from "./collect.js";

const parse = await loadParser();
const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
const read = (text) => readModule("m", "/m.py", Buffer.from(text), parse);

test.each([
  ["10,000,000 bytes", "#".repeat(10_000_001)],
  ["200,000 statements", "a = 1\n".repeat(200_001)],
  ["500,000 parameters and names", `def f(${"a,".repeat(40_000)}): ...\n`.repeat(13)],
  ["1,000 syntax errors", "a b c\n".repeat(100_000)],
  ["50 brackets and strings that are never closed", "a = (\n".repeat(100_000)],
])("a file with more than %s is refused", async (limit, text) => {
  const { problems, names } = await collect(text);
  expect(problems("m")).toEqual([`undefined: Cannot read the file: it has more than ${limit}`]);
  expect(names("m")).toEqual([]);
});

test.each([
  ["brackets are nested more than 200 deep", `a = ${"[".repeat(100_000)}${"]".repeat(100_000)}`],
  ["the statement is longer than 100000 characters", `def f(${"a, ".repeat(40_000)}): ...`],
])("when %s, only that statement is lost", async (cause, text) => {
  const { problems, names } = await collect(`${text}\nkept = 1`);
  expect(problems("m")).toEqual([`1: Syntax error: ${cause}`]);
  expect(names("m")).toEqual(["kept"]);
});

test.each([
  ["signs", `${"-".repeat(20_000)}1`],
  ["attributes", `a${".b".repeat(20_000)}`],
  ["calls", `a${"()".repeat(20_000)}`],
  ["operators", `a${" + b - c".repeat(10_000)}`],
  ["powers", `a${" ** b".repeat(10_000)}`],
  ["lambdas", `${"lambda: ".repeat(10_000)}1`],
  ["items", `[${"1, ".repeat(400_000)}1]`],
])("a value with thousands of %s is kept", async (_, value) => {
  const { show } = await collect(`x = ${value}`);
  const bare = (text) => text.replace(/[\s()]/g, "");
  expect(bare(show("m.x"))).toBe(bare(`x = ${value}`));
});

test("endless chains of bases, imports and wildcards are cut short", async () => {
  const steps = Array.from({ length: 3000 }, (_, index) => [index, index + 1]);
  const { collector, get, names } = await collect({
    "m.py": steps.map(([own, next]) => `class C${own}(C${next}): ...`).join("\n"),
    ...Object.fromEntries(steps.map(([own, next]) => [`a${own}.py`, `from a${next} import x`])),
    ...Object.fromEntries(steps.map(([own, next]) => [`w${own}.py`, `from w${next} import *\ny = 1`])),
  });
  expect(collector.mro(get("m.C0"))).toHaveLength(200);
  expect(collector.resolve("a0.x").reason).toBe("cycle");
  expect(names("w0")).toEqual(["y"]);
});

const marks = `def class if else match case lambda async import from type self.x a é 1 f r ( ) [ ] { } : ; , = == := -> * . @ # #: \\ ' " ''' """ $`;
const soup = fc
  .array(
    fc.constantFrom(...marks.split(" "), " ", " ", "\n", "\n", "\n    ", "\n\t", "\f", "\0", "def __init__(self):"),
    {
      maxLength: 40,
      size: "max",
    },
  )
  .map((parts) => parts.join(""));

test("the pre-scan cuts any text into statements that follow one another", () => {
  const flat = (block) => block.flatMap((statement) => [statement, ...flat(statement.body)]);
  fc.assert(
    fc.property(soup, (text) => {
      const offsets = flat(scanStatements(text)).flatMap(({ start, end }) => [start, end]);
      expect([0, ...offsets, text.length]).toEqual([0, ...offsets, text.length].toSorted((a, b) => a - b));
    }),
    settings,
  );
});

test("any text is read without a fault, loses nothing before it, and has its problems within it", () => {
  fc.assert(
    fc.property(soup, (rest) => {
      const text = `def before(): ...\npass\n${rest}`;
      const { members, problems } = read(text);
      expect(members[0].name).toBe("before");
      for (const { line } of problems) expect(line > 2 && line <= text.split("\n").length).toBe(true);
    }),
    settings,
  );
});

test("nothing in a string or a comment is taken for code", () => {
  fc.assert(
    fc.property(soup, (noise) => {
      const [short, long] = [JSON.stringify(noise), noise.replace(/["\\]/g, "\\$&")];
      const text = `a = ${short}\ndef f():\n    g("""${long}""")\nb = [ # ${noise.replaceAll("\n", " ")}\n]\nclass C: ...`;
      const { members, problems } = read(text);
      expect([members.map(({ name }) => name), problems]).toEqual([["a", "f", "b", "C"], []]);
    }),
    settings,
  );
});

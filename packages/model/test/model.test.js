import { expect, test } from "vitest";
import {
  causeOf,
  distinctProblems,
  dottedName,
  expressionTokens,
  formatProblem,
  nearest,
  ProblemError,
  placeInDocstring,
  printExpression,
  starredName,
} from "../src/index.ts";

const name = (text) => ({ type: "name", name: text });
const binary = (operator, ...items) => ({ type: "binary", operator, items });
const [a, b, c] = ["a", "b", "c"].map(name);

test.each([
  ["(a + b) * c", binary("*", binary("+", a, b), c)],
  ["a - (b - c)", binary("-", a, binary("-", b, c))],
  ["a * b + c", binary("+", binary("*", a, b), c)],
  ["(a ** b) ** c", binary("**", binary("**", a, b), c)],
  ["(-a) ** -b", binary("**", { type: "unary", operator: "-", value: a }, { type: "unary", operator: "-", value: b })],
  ["not (a or b)", { type: "unary", operator: "not", value: binary("or", a, b) }],
  ["(1).real", { type: "attribute", value: { type: "constant", kind: "number", text: "1" }, name: "real" }],
  ["(a,)", { type: "tuple", items: [a] }],
  ["{a: b}", { type: "dict", items: [{ type: "pair", key: a, value: b }] }],
  ["(lambda: a)()", { type: "call", value: { type: "source", text: "lambda: a", precedence: 1 }, items: [] }],
])("prints %s with the parentheses that it needs", (text, tree) => {
  expect(printExpression(tree)).toBe(text);
});

test("a dotted name is one token", () => {
  const dotted = { type: "attribute", value: a, name: "B" };
  expect(dottedName(dotted)).toBe("a.B");
  expect(expressionTokens(binary("|", dotted, { type: "constant", kind: "keyword", text: "None" }))).toEqual([
    { kind: "name", text: "a.B" },
    { kind: "operator", text: " | " },
    { kind: "keyword", text: "None" },
  ]);
});

test("suggests a near name and no far one", () => {
  expect(nearest("Kart", ["Order", "Cart"])).toBe("Cart");
  expect(nearest("cart", ["Cart"])).toBe("Cart");
  expect(nearest("Invoice", ["Order", "Cart"])).toBeUndefined();
  expect(nearest("x", ["y"])).toBeUndefined();
});

test("places a docstring's lines in its file", () => {
  const docstring = { text: "One.\nTwo.", file: "a.py", line: 7, column: 8, indent: 4 };
  expect(placeInDocstring(docstring, 1, 2)).toEqual({ file: "a.py", line: 7, column: 9 });
  expect(placeInDocstring(docstring, 2, 2)).toEqual({ file: "a.py", line: 8, column: 6 });
  expect(placeInDocstring({ ...docstring, lines: [7, 7] }, 2).line).toBe(7);
});

test("a problem is one line that cannot steer the terminal", () => {
  const problem = {
    ruleId: "r",
    severity: "warning",
    message: "Bad\n\x1b[2J",
    suggestion: "b",
    file: "a.py",
    line: 1,
    column: 2,
  };
  expect(formatProblem(problem)).toBe("a.py:1:2  warning  Bad \uFFFD[2J; did you mean `b`?  r");
  expect(distinctProblems([problem, { ...problem }, { ...problem, line: 2 }])).toHaveLength(2);
  expect(new ProblemError(problem).message).toBe(formatProblem(problem));
  expect(causeOf(new Error("No", { cause: new Error("why") }))).toBe("No (why)");
});

test("variadic names get their stars", () => {
  const kinds = ["keyword-only", "variadic positional", "param-spec"];
  expect(kinds.map((kind) => starredName({ name: "x", kind }))).toEqual(["x", "*x", "**x"]);
});

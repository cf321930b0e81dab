import { expect, test } from "vitest";
import { reword } from "../src/cython/reword.ts";
import { collect } from "./collect.js";

const pieces = [
  ...["cdef ", "cpdef ", "ctypedef ", "def ", "class ", "enum ", "extern from ", "public ", "fused ", "property "],
  ...["include ", "cimport ", "from ", "DEF ", "IF ", "ELSE", "except? ", "not None", "lambda ", "sizeof", "new "],
  ...["int ", "char", "a", "b ", "f(", "__init__", "__cinit__", "1UL", "'m.pyx'", "c'x'", '"""', "é", "😀", "#"],
  ...[
    "(",
    ")",
    "[",
    "]",
    "<",
    ">",
    "*",
    "&",
    ":",
    ":\n    ",
    ",",
    ";",
    "=",
    ".",
    "->",
    "@",
    "\\\n",
    "\n",
    "\n",
    "\n  ",
    "\t",
  ],
];

function randomTexts(count) {
  let seed = 1;
  const next = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  return Array.from({ length: count }, () =>
    Array.from({ length: next(40) }, () => pieces[next(pieces.length)]).join(""),
  );
}

test("any text is reworded onto the same number of lines", () => {
  const changed = randomTexts(20_000).filter(
    (text) => reword(text).python.split("\n").length !== text.split("\n").length,
  );
  expect(changed).toEqual([]);
});

test("any text is read without a fault, and loses nothing before it", async () => {
  const texts = randomTexts(600);
  const files = texts.map((text, index) => [`m${index}.pyx`, `cpdef int kept(int n):\n    pass\nx = 1\n${text}`]);
  const { collector, get, show } = await collect(Object.fromEntries(files));
  for (const [index, text] of texts.entries()) {
    expect(show(`m${index}.kept`), text).toBe("(n: int) -> int");
    const rules = collector.problems(get(`m${index}`)).map(({ ruleId }) => ruleId);
    expect(rules, text).not.toContain("unreadable-source");
  }
});

const many = (make, between = "") => Array.from({ length: 10_000 }, (_, n) => make(n)).join(between);

test.each([
  ["casts", `x = ${many(() => "<int>")}1`],
  ["casts that never close", `x = ${many(() => "<")}1`],
  ["modifiers", `cdef ${many(() => "public ")}int x`],
  ["variables", `cdef ${many(() => "long ")}${many((n) => `*a${n}`, ", ")}`],
  ["parameters", `def f(${many((n) => `int a${n}`, ",\n")}): pass`],
  ["statements on a line", many((n) => `cdef int a${n}`, "; ")],
  ["wildcards", `${many((n) => `from w${n} cimport *\n`)}cdef class A:\n${many((n) => `  cdef public T${n} a${n}\n`)}`],
  ["a chain of types", `${many((n) => `ctypedef t${n + 1} t${n}\n`)}def f(t0 a): pass`],
  [
    "fused types that double",
    `${many((n) => `ctypedef fused t${n}:\n list[t${n + 1}]\n set[t${n + 1}]\n`)}def f(t0 a): pass`,
  ],
  ["nested templates", `def f(${"vector[".repeat(190)}int${"]".repeat(190)} a): pass`],
  ["nested blocks", Array.from({ length: 500 }, (_, n) => `${" ".repeat(n)}cdef:\n`).join("")],
  ["includes", many((n) => `include "a${n}.pxi"\n`)],
])("a file is read to its end after very many %s", async (_, text) => {
  const { doc } = await collect({ "m.pyx": `${text}\ndef last():\n    "The end."\n` });
  expect(doc("m.last")).toBe("The end.");
});

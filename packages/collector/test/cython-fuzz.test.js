// Seeded, so that CI is repeatable. `FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run fuzz` searches further.
import fc from "fast-check";
import { expect, test } from "vitest";
import { collect } from "./collect.js";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1) };
const among = (text) => fc.constantFrom(...text.split("|"));

const type = among(
  "|int |unsigned long long |const char *|char* |double[:, ::1] |const float[:] |object |list |a.b.Kiln |vector[pair[int, double]] |np.ndarray[np.float64_t, ndim=2] |(int, double) |long double complex |Py_ssize_t ",
);
const value = among(`|||=1| = -1UL|=<int>2.5|=NULL|="a, b)"|=(1, 2)|=sizeof(int)|=a < b|=lambda q, r: q|=c'x'|=b"#"`);
const definition = fc.record({
  opening: among(
    "def |cpdef |cpdef int |cpdef inline double |cpdef list |cpdef double[:] |cpdef (int, int) |async def ",
  ),
  parameters: fc.array(fc.tuple(type, value), { maxLength: 4 }),
  gap: among(" ||\n        |  # a, note)\n        | \\\n        "),
  ending: among("|| except -1| except? -1| except *| noexcept| noexcept nogil"),
  before: among(
    '|@cython.boundscheck(False)\n|cdef int hidden(int a) nogil:\n    return <int>a\n|cdef:\n    int b, *c\n|cdef extern from "a.h":\n    int sum(int, ...)\n|ctypedef unsigned int count_t\n|from a cimport b as c\n',
  ),
});

function textOf({ opening, parameters, gap, ending, before }, index) {
  const defaultsFrom = parameters.findIndex(([, given]) => given);
  const written = parameters.map(
    ([kind, given], at) => `${kind}p${at}${given || (defaultsFrom >= 0 && at > defaultsFrom ? "=0" : "")}`,
  );
  const header = `${opening}f${index}(${written.join(`,${gap}`)})${opening.startsWith("cpdef") ? ending : ""}:`;
  return `${before}${header}\n    """Doc ${index}."""\n    cdef int local = <int>1\n`;
}

test("each function keeps its parameters, its docstring and its line, however its C types are spelt", async () => {
  const property = fc.asyncProperty(fc.array(definition, { minLength: 1, maxLength: 3 }), async (definitions) => {
    const text = definitions.map(textOf).join("");
    const { get, problems } = await collect({ "m.pyx": text });
    expect(problems("m"), text).toEqual([]);
    for (const [index, { parameters }] of definitions.entries()) {
      const found = get(`m.f${index}`);
      expect([found.parameters.map(({ name }) => name), found.docstring.text, found.docstring.line], text).toEqual([
        parameters.map((_, at) => `p${at}`),
        `Doc ${index}.`,
        text.split("\n").findIndex((line) => line.includes(`Doc ${index}.`)) + 1,
      ]);
    }
  });
  await fc.assert(property, settings);
}, 600_000);

test("a slip anywhere in a function is no fault, and costs nothing before it", async () => {
  const slip = fc.tuple(fc.nat(), fc.nat(3), among(`|(|)|[|]|<|>|*|:|,|"|\n|\t|\\|cdef |\0`));
  const property = fc.asyncProperty(definition, slip, async (written, [place, length, put]) => {
    const text = textOf(written, 0);
    const at = place % text.length;
    const mangled = `def kept(int n): pass\nx = 1\n${text.slice(0, at)}${put}${text.slice(at + length)}`;
    const { collector, get, show } = await collect({ "m.pyx": mangled });
    expect(show("m.kept")).toBe("(n: int)");
    expect(collector.problems(get("m")).filter(({ ruleId }) => ruleId !== "python-syntax")).toEqual([]);
  });
  await fc.assert(property, settings);
}, 600_000);

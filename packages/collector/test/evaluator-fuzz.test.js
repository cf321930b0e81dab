// Seeded, so that CI is repeatable. `FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run fuzz` searches further.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collect } from "./collect.js";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 500), seed: Number(process.env.FUZZ_SEED ?? 1) };

/** Python's expressions by their type. Each capital stands for one of a text, a number, a list or a truth value. */
const forms = {
  S: [
    ...['""', '"a"', '"ab"', '"a b  c"', '" a\\n  b\\n"', '"a,b,,c"', '"Éé_1"', '"b"', '" "', `"it's"`],
    ...["S + S", "S * N", "S[N]", "S[N:]", "S[:N]", "S[N:N]", "S[::-1]", "L[N]", "S if B else S", "S or S", "S and S"],
    ..."strip() lstrip() rstrip(S) strip(S) upper() lower() title() capitalize() replace(S,S) replace(S,S,N) join(L) ljust(N) rjust(N) center(N) removeprefix(S) removesuffix(S) partition(S)[N] rpartition(S)[N]"
      .split(" ")
      .map((call) => `S.${call}`),
    ...['"%s-%d" % (S, N)', '"%4s|%-3s|%r" % (S, N, S)', '"%(a)s%%" % {"a": S}', '"{}{!r}".format(S, S)'],
    ...['"{a:>4}{0:^5}{{".format(S, a=N)', "str(N)", "str(B)", "str(L)", "repr(S)", '(lambda x: f"{x}:{x!r:3}")(S)'],
    ...["textwrap.dedent(S)", "textwrap.indent(S, S)", "inspect.cleandoc(S).rstrip()", "dict(a=S).get(S, S)"],
    ...['re.sub("a|b+", S, S)', 're.sub(r"\\s*", S, S)', 're.sub(r"(\\w)", r"<\\1>", S)'],
  ],
  N: [
    ...["0", "1", "2", "-1", "3", "-2"],
    ...["N + N", "N - N", "N // N", "N % N", "len(S)", "len(L)", "S.find(S)", "S.rfind(S)", "S.find(S, N)"],
    ...["S.count(S)", "S.index(S)", "min(N, N)", "max(N, N)", "L.index(S)"],
  ],
  L: [
    ...["[]", '["a"]', '["b", "", "a"]'],
    ...["[S, S]", "L + L", "L[N:]", "L[:N]", "L * N", "S.split()", "S.split(S)", "S.split(None, N)", "S.rsplit(S, N)"],
    ...["S.rsplit(None, N)", "S.splitlines()", "S.splitlines(True)", "sorted(L)", "list(reversed(L))", "list(S)"],
    ...["[x + S for x in L if x]", "[x * i for i, x in enumerate(L)]", "[x + y for x, y in zip(L, L)]"],
  ],
  B: [
    ...["True", "False"],
    ...["S == S", "S < S", "N <= N", "L == L", "S in S", "S in L", "not S", "S.startswith(S)", "S.endswith((S, S))"],
    ...["S.isspace()", "any(L)", "all(L)", "bool(N)", "isinstance(S, str)"],
  ],
};
const slot = /\b[SNLB]\b/;

function expressionsOf(type, depth, made = new Map()) {
  if (!made.has(type + depth)) {
    const choices = forms[type].filter((form) => depth > 0 || !slot.test(form));
    const filled = choices.map((form) => {
      const parts = form.split(new RegExp(`(${slot.source})`));
      const inner = (part) => expressionsOf(part, depth - 1, made).map((text) => `(${text})`);
      return fc
        .tuple(...parts.map((part, at) => (at % 2 ? inner(part) : fc.constant(part))))
        .map((all) => all.join(""));
    });
    made.set(type + depth, fc.oneof(...filled));
  }
  return made.get(type + depth);
}

const imports = "import inspect, re, textwrap";
const inPython = `${imports}, json, sys
def result(text):
    try: return eval(text)
    except Exception: return None
json.dump([result(text) for text in json.load(sys.stdin.buffer)], sys.stdout)`;

test("a docstring is what Python makes of it, or is known to be unknown", async () => {
  // A docstring is dedented and trimmed, so its white space is made visible.
  const visible = (text) => `("<" + (${text}) + ">").replace(" ", "·").replace("\\n", "¶")`;
  const texts = [1, 2, 3].flatMap((depth) => fc.sample(expressionsOf("S", depth), settings)).map(visible);
  const expected = JSON.parse(
    execFileSync("python3", ["-c", inPython], { input: JSON.stringify(texts), maxBuffer: 2 ** 28 }),
  );
  const files = texts.map((text, index) => [`m${index}.py`, `${imports}\ndef f(): ...\nf.__doc__ = ${text}`]);
  const wrong = [];
  let known = 0;
  for (let start = 0; start < files.length; start += 100) {
    const { get } = await collect(Object.fromEntries(files.slice(start, start + 100)));
    for (let index = start; index < Math.min(start + 100, files.length); index++) {
      const { docstring, gap } = get(`m${index}.f`);
      // Where Python raises, the package could not be imported, and any answer will do.
      if (expected[index] === null || gap || !docstring) continue;
      known++;
      if (docstring.text !== expected[index]) wrong.push([texts[index], docstring.text, expected[index]]);
    }
  }
  expect(wrong.sort(([a], [b]) => a.length - b.length).slice(0, 10)).toEqual([]);
  expect(known).toBeGreaterThan(texts.length / 2);
}, 600_000);

test("no code, however mangled, is a fault or costs a later docstring", async () => {
  const pieces =
    `x y doc self 1 -1 1e99 None ( ) [ ] { } , : = += % * ** . "%s" "{0.a}" f"{x!r:{y}}" "(a" lambda if else for in
    not and is return yield del raise global try: except: while with as class def .format .join .__doc__ .__class__ .update
    re.compile( re.sub( getattr( setattr( range( dict( type( super() functools.wraps( __proto__ constructor`.split(
      /\s+/,
    );
  const body = fc.array(fc.constantFrom(...pieces, "\n    ", "\n    ", "\n        "), { maxLength: 12, size: "max" });
  const property = fc.asyncProperty(body, async (parts) => {
    const { collector, get } = await collect({
      "m.py": 'from helper import fill\n@fill\ndef f(): "Of %s."\ndef g(): ...\ng.__doc__ = "Still " + "built."',
      "helper.py": `import functools, re\ndef fill(x, y="a"):\n    doc = ${parts.join(" ")}\n    x.__doc__ = doc\n    return x`,
    });
    expect([get("m.g").docstring.text, collector.problems(get("m"))]).toEqual(["Still built.", []]);
  });
  await fc.assert(property, settings);
}, 600_000);

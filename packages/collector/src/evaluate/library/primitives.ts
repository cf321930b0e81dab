import { cleanDocstring } from "../../read/docstring.ts";
import { defaultOf } from "../calls.ts";
import { declarationOf } from "../declared.ts";
import { moduleAt } from "../imports.ts";
import type { Run } from "../run.ts";
import { is, isSequence, known, list, unknown, type Value } from "../values.ts";
import { natives } from "./native.ts";
import { compilePattern, matchAt } from "./patterns.ts";
import { dedent } from "./strings.ts";

/** In the order of the numbers that `inspect.Parameter` has for them. */
export const parameterKinds = [
  "positional-only",
  "positional or keyword",
  "variadic positional",
  "keyword-only",
  "variadic keyword",
] as const;

/** The values of `re.I`, `re.M`, `re.S` and `re.X`. */
const flagBits = Object.entries({ i: 2, m: 8, s: 16, x: 64 });

function parametersOf(value: Value | undefined, run: Run): Value[][] | undefined {
  const written = (text: string | undefined) => (text === undefined ? [] : [unknown({ text })]);
  if (is(value, "function")) {
    return value.parameters.map((parameter) => {
      const { name, kind, default: node, defaultText } = parameter;
      // Only a constant is evaluated: other defaults are shown as they are written.
      const isConstant = node?.type === "constant" || node?.type === "string";
      return [
        name,
        parameterKinds.indexOf(kind),
        ...(isConstant ? [known(defaultOf(value, parameter))] : written(defaultText)),
      ];
    });
  }
  const object = is(value, "unknown") ? declarationOf(value, run.reader.lookup)?.object : undefined;
  if (object?.kind !== "function") return undefined;
  return object.parameters.map((own) => [own.name, parameterKinds.indexOf(own.kind), ...written(own.default?.text)]);
}

/** What the library's Python cannot do by itself. */
export const primitives = natives({
  _dedent: ([text]) => (typeof text === "string" ? dedent(text) : undefined),
  _cleandoc: ([text]) =>
    typeof text === "string" ? cleanDocstring(text, { file: "", line: 1, column: 1 }).text : undefined,
  _import: ([name], run) => (typeof name === "string" ? moduleAt(name, run) : undefined),
  _kind: ([value]) => (typeof value !== "object" || !value ? "" : value.kind === "unknown" ? undefined : value.kind),
  _unknown: () => undefined,
  partial: ([inner], _, { positional, keywords }) => ({
    kind: "bound",
    attributes: new Map(),
    inner: known(inner),
    given: { positional: positional.slice(1), keywords },
  }),
  /** Each parameter's name, kind and, if it has one, default. */
  _parameters([value], run) {
    const isMethod = is(value, "bound") && value.isMethod === true;
    const all = parametersOf(isMethod ? value.inner : value, run)?.slice(Number(isMethod));
    run.budget.spend(all?.length ?? 0);
    return all && list(all.map((parts) => list(parts)));
  },
  /** Up to `most` matches, each as its groups' names, starts and ends. An anchored search tries only `start`. */
  _matches([source, flags, text, options], { budget }) {
    const [start, most, isAnchored] = isSequence(options) ? options.items : [];
    if (typeof source !== "string" || typeof flags !== "number" || typeof text !== "string") return undefined;
    if (typeof start !== "number" || typeof most !== "number") return undefined;
    const letters = flagBits.flatMap(([letter, bit]) => (flags & bit ? letter : [])).join("");
    const { program, groups } = compilePattern(source, letters, budget);
    const matches: Value[] = [];
    for (
      let at = Math.max(0, start);
      at <= (isAnchored ? start : text.length) && matches.length < (most || Infinity);
    ) {
      const spans = matchAt(program, text, at, budget);
      budget.spend(spans ? groups.length : 0);
      if (spans) matches.push(list(groups.map((name, n) => list([name, spans[2 * n] ?? -1, spans[2 * n + 1] ?? -1]))));
      at = Math.max(at + 1, spans?.[1] ?? 0);
    }
    return list(matches);
  },
});

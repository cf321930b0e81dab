import type { Collector } from "@repydoc/collector";
import type { Expression, ExpressionTree, Parameter, PyClass, PyFunction } from "@repydoc/model";

/** The parameters that a method gains from one that it overrides. */
export interface Gained {
  from: PyFunction;
  base: PyClass;
  parameters: Parameter[];
}

const keywordsOf = ({ parameters }: PyFunction) => parameters.find(({ kind }) => kind === "variadic keyword");

/** The arguments of the call whose opening bracket is at `start`. */
function argumentsAt(collector: Collector, code: string, start: number): ExpressionTree[] {
  let depth = 0;
  for (const { 0: token, index } of code.slice(start).matchAll(/#.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()]/g)) {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (depth > 0) continue;
    const call = collector.expression(`f${code.slice(start, start + index + 1)}`);
    return call.type === "call" ? call.items : [];
  }
  return [];
}

/** The method to which this one hands its `**kwargs`, and the arguments that it gives by itself. */
function handedOn(collector: Collector, method: PyFunction, line: PyClass[]) {
  const keywords = keywordsOf(method)?.name;
  const code = (keywords && collector.source(method)) || "";
  const later = line.slice(line.findIndex(({ members }) => members.some(({ path }) => path === method.path)) + 1);
  // `super().run(`, `super(Cart, self).run(` or `Base.run(`
  for (const call of code.matchAll(/\b(?:super\([\w., ]*\)|(\w+))\.(\w+)(?=\()/g)) {
    const [written, className, name] = call;
    const named = className ? later.find((base) => base.name === className) : undefined;
    if (name !== method.name || (className && !named)) continue;
    const given = argumentsAt(collector, code, call.index + written.length);
    const isKeywords = (it: ExpressionTree) =>
      it.type === "unary" && it.operator === "**" && it.value.type === "name" && it.value.name === keywords;
    const base = (named ? collector.mro(named) : later).find(({ members }) => members.some((it) => it.name === name));
    const from = base?.members.find((it) => it.name === name);
    if (!base || from?.kind !== "function" || !given.some(isKeywords)) continue;
    const positional = given.filter(({ type }) => type !== "keyword" && type !== "unary").length;
    // `super()` fills in `self`.
    const filled = positional + Number(!named && !from.labels.includes("staticmethod"));
    const byName = given.flatMap((it) => (it.type === "keyword" ? it.name : []));
    const byPlace = from.parameters.slice(0, filled).filter(({ kind }) => kind.startsWith("positional"));
    return { base, from, taken: [...byName, ...byPlace.map((it) => it.name)] };
  }
  return undefined;
}

/**
 * A method's parameters with those of the methods that it passes `**kwargs` on to, as far up as they are passed.
 * `**kwargs` itself stays if the last one takes any keyword.
 */
export function withPassedOn(
  collector: Collector,
  method: PyFunction,
  owner: PyClass,
): { parameters: Parameter[]; gained: Gained[] } | undefined {
  const line = collector.mro(owner);
  const gained: Gained[] = [];
  const names = new Set(method.parameters.map(({ name }) => name));
  let last = method;
  for (
    let next = handedOn(collector, last, line);
    next && gained.length < line.length;
    next = handedOn(collector, last, line)
  ) {
    const { base, from, taken } = next;
    const scoped = (expression?: Expression) => expression && { scope: base.path, ...expression };
    for (const name of taken) names.add(name);
    const parameters = from.parameters
      .filter(({ name, kind }) => /or keyword|keyword-only/.test(kind) && !names.has(name))
      .map(
        (it): Parameter => ({
          ...it,
          kind: "keyword-only",
          annotation: scoped(it.annotation),
          default: scoped(it.default),
        }),
      );
    for (const { name } of parameters) names.add(name);
    gained.push({ base, from, parameters });
    last = from;
  }
  const added = gained.flatMap(({ parameters }) => parameters);
  if (added.length === 0) return undefined;
  const rest = keywordsOf(last) ? method.parameters.slice(-1) : [];
  return { parameters: [...method.parameters.slice(0, -1), ...added, ...rest], gained };
}

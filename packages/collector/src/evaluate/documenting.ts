import type { Statement } from "../syntax/scan.ts";
import { ancestry } from "./attributes.ts";
import { standInFor } from "./library/index.ts";
import type { Run } from "./run.ts";
import { type Code, remembered, stringStart, within } from "./syntax/code.ts";
import { is, type Value } from "./values.ts";

/** How much a piece of code has to do with docstrings, judged by its text. Code that has none is never followed. */
export const Concern = {
  none: 0,
  /** It makes a function or a property that may carry one. */
  wraps: 1,
  mentions: 2,
  writes: 3,
};

const writing = /__doc__["']?\s*(?:[+%]?=(?!=)|,)/;
const mentioning = /doc(?!k|tor|test|ument[^\w(])|__signature__/i;
const wrapping = /\b(?:wraps|update_wrapper|property\()/;
const strings = /"""[^"]*"""|"(?!__)[^"\n]*"|'(?!__)[^'\n]*'|#.*/g;
const calledName = /\b\w+(?=[(,)])/g;
const mostDefinitions = 50;

/** What a statement's own text shows, and the names that it calls or passes on. */
function survey(statement: Statement, code: Code): { concern: number; names: string[] } {
  const isProse = (own: Statement) => own.equals < 0 && stringStart.test(code.text.slice(own.start, own.start + 40));
  const all = within([statement]);
  const text = all.map((own) => (isProse(own) ? "" : code.textOf(own))).join("\n");
  const bare = text.replace(strings, "");
  const hasDocstring = ({ keyword, body: [first] }: Statement) => keyword === "def" && first && isProse(first);
  const makesFunction = statement.keyword === "def" && statement.body.some(hasDocstring);
  const found = [true, makesFunction || wrapping.test(bare), mentioning.test(bare), writing.test(bare)];
  return { concern: found.lastIndexOf(true), names: [...new Set(bare.match(calledName))] };
}

const concernsIn = remembered((code: Code) => {
  const { entries } = code.outline(code.statements);
  const classes = entries.filter(({ statement }) => statement.keyword === "class");
  // What a method is called on is not known here, so only a private one is taken to be this module's.
  const methods = classes
    .flatMap(({ statement }) => code.outline(statement.body).entries)
    .filter(({ names: [name] }) => /^_[^_]/.test(name ?? ""));
  const definitions = [...methods, ...entries].filter(({ statement }) => statement.keyword === "def");
  const functions = new Map(definitions.map(({ names: [name], statement }) => [name, statement]));
  const definitionOf = (name: string) => functions.get(name) ?? [];
  const surveyOf = remembered((statement: Statement) => {
    const { concern, names } = survey(statement, code);
    return { concern, called: names.flatMap(definitionOf).slice(0, mostDefinitions) };
  });
  return remembered((start: Statement) => {
    const reached = new Set([start]);
    for (const statement of reached)
      for (const other of surveyOf(statement).called) if (reached.size < mostDefinitions) reached.add(other);
    return Math.max(...[...reached].map((statement) => surveyOf(statement).concern));
  });
});

/** Of a statement with its blocks, and of the functions of its module that it calls. */
export function concernIn(statement: Statement, code: Code): number {
  return concernsIn(code)(statement);
}

/** Of calling a value. `name` is what the source calls it. */
export function concernOf(value: Value, run: Run, name = ""): number {
  return run.budget.descend(() => {
    if (standInFor(value, run)) return Concern.writes;
    if (is(value, "function")) {
      const { definition, scope } = value;
      const own = "keyword" in definition ? concernIn(definition, scope.code) : Concern.mentions;
      // What it was made with, such as a helper that it was passed, is not in its text.
      return scope.kind === "frame" || /doc/i.test(name) ? Math.max(own, Concern.mentions) : own;
    }
    if (is(value, "bound")) {
      const [self] = value.isMethod ? value.given.positional : [];
      return Math.max(concernOf(value.inner, run, name), is(self, "instance") ? concernOf(self, run) : 0);
    }
    if (is(value, "native")) return /^(?:setattr|partial)$/.test(value.name) ? Concern.wraps : Concern.none;
    if (!is(value, "class", "instance")) return Concern.none;
    const classes = ancestry(value.kind === "class" ? value : value.type, run).filter((own) => is(own, "class"));
    run.budget.spend(classes.length);
    return classes.reduce((most, own) => Math.max(most, concernIn(own.definition, own.namespace.code)), 0);
  });
}

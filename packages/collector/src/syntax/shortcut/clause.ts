import type { Expression, Parameter, PyClass } from "@repydoc/model";
import type { Clause, Excerpt } from "../clauses.ts";
import { expression, expressionList, targetList } from "./expression.ts";
import { advance, attemptReading, dottedName, giveUp, listOf, skip, type Tokens, take } from "./tokens.ts";

function expressionIn(tokens: Tokens, excerpt: Excerpt): Expression {
  const startIndex = tokens.start;
  expression(tokens);
  return excerpt.expression({ startIndex, endIndex: tokens.taken });
}

/** The colon of a header, and the body that stands in for the real one. */
function takeBody(tokens: Tokens): void {
  take(tokens, ":");
  take(tokens, "number");
}

function functionClause(tokens: Tokens, excerpt: Excerpt): Clause {
  const name = take(tokens, "name");
  const parameters: Parameter[] = [];
  let kind: Parameter["kind"] = "positional or keyword";
  take(tokens, "(");
  listOf(tokens, ")", () => {
    if (skip(tokens, "/")) {
      for (const parameter of parameters) parameter.kind = "positional-only";
      return;
    }
    const variadic = skip(tokens, "**") ? "variadic keyword" : skip(tokens, "*") ? "variadic positional" : undefined;
    if (variadic) kind = "keyword-only";
    if (variadic === "variadic positional" && tokens.kind === ",") return;
    const parameter: Parameter = { name: take(tokens, "name"), kind: variadic ?? kind };
    if (skip(tokens, ":")) parameter.annotation = expressionIn(tokens, excerpt);
    if (!variadic && skip(tokens, "=")) parameter.default = expressionIn(tokens, excerpt);
    parameters.push(parameter);
  });
  const returns = skip(tokens, "->") ? expressionIn(tokens, excerpt) : undefined;
  takeBody(tokens);
  return { type: "function", name, parameters, returns, typeParameters: excerpt.typeParameters };
}

function classClause(tokens: Tokens, excerpt: Excerpt): Clause {
  const name = take(tokens, "name");
  const bases: Expression[] = [];
  const keywords: PyClass["keywords"] = [];
  if (skip(tokens, "(")) {
    listOf(tokens, ")", () => {
      const first = expressionIn(tokens, excerpt);
      if (/^\w+$/.test(first.text) && skip(tokens, "="))
        keywords.push({ name: first.text, value: expressionIn(tokens, excerpt) });
      else bases.push(first);
    });
  }
  takeBody(tokens);
  return { type: "class", name, bases, typeParameters: excerpt.typeParameters, ...(keywords[0] && { keywords }) };
}

function importedNames(tokens: Tokens, closer: string): { name: string; as?: string }[] {
  const names = listOf(tokens, closer, () => ({
    name: dottedName(tokens),
    as: skip(tokens, "as") ? take(tokens, "name") : undefined,
  }));
  return names.length > 0 ? names : giveUp();
}

function fromClause(tokens: Tokens): Clause {
  let from = "";
  while (tokens.kind === "." || tokens.kind === "...") from += take(tokens, tokens.kind);
  if (!from || tokens.kind === "name") from += dottedName(tokens);
  take(tokens, "import");
  if (skip(tokens, "*")) return { type: "import", from, names: [{ name: "*" }] };
  return { type: "import", from, names: importedNames(tokens, skip(tokens, "(") ? ")" : "end") };
}

/** `a, b = …`, unless the value is written out, so that each name would get its part. */
function unpackingClause(tokens: Tokens): Clause {
  const names = targetList(tokens, "=");
  const { type } = expression(tokens);
  if (names.length < 2 || type === "tuple" || type === "list") giveUp();
  return { type: "assignment", targets: names.map((text) => ({ text })) };
}

function assignmentClause(tokens: Tokens, excerpt: Excerpt): Clause {
  const targets: { text: string; value?: Expression }[] = [];
  let annotation: Expression | undefined;
  for (;;) {
    const { start, kind } = tokens;
    const { type } = expressionList(tokens);
    if (tokens.kind === "end") break;
    if (kind === "(" || annotation || (type !== "name" && type !== "attribute" && type !== "subscript")) giveUp();
    targets.push({ text: tokens.text.slice(start, tokens.taken), value: excerpt.value });
    if (targets.length === 1 && skip(tokens, ":")) annotation = expressionIn(tokens, excerpt);
    if (!skip(tokens, "=")) break;
  }
  return targets.length > 0 ? { type: "assignment", targets, annotation } : { type: "other" };
}

/** A statement that binds nothing, after its keyword. */
function otherClause(tokens: Tokens): Clause {
  const keyword = tokens.kind;
  advance(tokens);
  if (keyword === "raise" && tokens.kind !== "end" && expression(tokens) && skip(tokens, "from")) expression(tokens);
  if (keyword === "del" || keyword === "assert") expressionList(tokens);
  return { type: "other" };
}

const unpacking = /^\(?\s*[\w.]+,[\w\s.,()]*=(?!=)/;

/** The clause that tree-sitter would lead to, in a fraction of the time; or nothing if the text is not everyday Python. */
export function quickClause(excerpt: Excerpt): Clause | undefined {
  return attemptReading(excerpt.text, (tokens): Clause => {
    if (skip(tokens, "async") && tokens.kind !== "def") giveUp();
    if (skip(tokens, "def")) return functionClause(tokens, excerpt);
    if (skip(tokens, "class")) return classClause(tokens, excerpt);
    if (skip(tokens, "from")) return fromClause(tokens);
    if (skip(tokens, "import")) return { type: "import", names: importedNames(tokens, "end") };
    if (/^(?:pass|break|continue|raise|del|assert)$/.test(tokens.kind)) return otherClause(tokens);
    return unpacking.test(tokens.text) ? unpackingClause(tokens) : assignmentClause(tokens, excerpt);
  });
}

import { limits } from "../limits.ts";
import { sourceText } from "../syntax/source-text.ts";
import { readString } from "../syntax/strings.ts";
import { rewordCdef } from "./cdef.ts";
import { cimportsOf } from "./cimports.ts";
import { classContext, rewordFunction } from "./definitions.ts";
import { pythonExpression } from "./expressions.ts";
import { type Facts, noFacts } from "./facts.ts";
import { type Context, type State, withLines } from "./state.ts";
import { type CythonStatement, cythonStatements } from "./statements.ts";

/** A `property x:` block is reworded as a class with this base, since a decorator would need a line of its own. */
export const propertyBase = "cython.property";

const cStatement = /^(?:cdef|cpdef|ctypedef)\b/;
const compileTimeBranch = /^(?:IF|ELIF|ELSE)\b/;
const functionKeyword = /^(?:async\s+)?def\b/;
const namedBlock = /^(class|property)[\s\\]+(\p{ID_Continue}+)/u;

function rewordBlock(statement: CythonStatement, text: string, context: Context, state: State): void {
  const keyword = functionKeyword.exec(text)?.[0];
  const [, kind, name = ""] = namedBlock.exec(text) ?? [];
  if (keyword) rewordFunction(statement, keyword, text.slice(keyword.length), context, state);
  else if (kind) {
    if (kind === "property") state.write(statement, `class ${name}(${propertyBase})`);
    state.block(statement.body, classContext(name, "class", context));
  } else {
    state.write(statement, pythonExpression(text.replace(compileTimeBranch, (word) => word.toLowerCase())));
    state.block(statement.body, context);
  }
}

function rewordSimple(statement: CythonStatement, text: string, context: Context, state: State): void {
  const included = /^include\b/.test(text) ? readString(text.slice("include".length).trim())?.value : undefined;
  const cimports = cimportsOf(text);
  if (included !== undefined && context.within !== "init")
    state.facts.includes.push({ name: included, owner: context.owner, line: state.source.lineOf(statement.start) });
  for (const cimport of cimports ?? []) state.facts.cimports.push(cimport);
  if (included !== undefined || cimports || /^DEF\s+\w/.test(text)) state.drop(statement);
  else if (context.modifiers.length > 0 && !readString(text)) rewordCdef(statement, context, state);
  else state.write(statement, pythonExpression(text));
}

function rewordStatement(statement: CythonStatement, context: Context, state: State): void {
  // The Python reader reports these two.
  if (statement.isOpen || context.depth > limits.blocks) return;
  const text = state.textOf(statement);
  const isInCdef = context.modifiers.length > 0 && statement.body && !compileTimeBranch.test(text);
  if (cStatement.test(text) || isInCdef) rewordCdef(statement, context, state);
  else if (statement.body) rewordBlock(statement, text, context, state);
  else rewordSimple(statement, text, context, state);
}

/** Python that defines what a Cython file gives to Python, each thing on the lines where the file has it. */
export function reword(text: string): { python: string; facts: Facts } {
  let python = "";
  let copied = 0;
  const state: State = {
    source: sourceText("", text),
    facts: noFacts(),
    textOf: ({ start, end }) => text.slice(start, end),
    write({ start, end }, words) {
      const original = text.slice(start, end);
      if (words === original) return;
      python += text.slice(copied, start) + withLines(words, original);
      copied = end;
    },
    drop: (first, last = first) => state.write({ start: first.start, end: last.last }, "()"),
    block(statements = [], context) {
      const inner = { ...context, depth: context.depth + 1 };
      for (const statement of statements) rewordStatement(statement, inner, state);
    },
  };
  state.block(cythonStatements(text), { within: "module", owner: "", modifiers: [], depth: 0 });
  return { python: python + text.slice(copied), facts: state.facts };
}

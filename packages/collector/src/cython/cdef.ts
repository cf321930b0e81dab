import { anyType, declaratorOf, typeOf, variablesOf } from "./declarations.ts";
import { rewordClass, rewordEnum, rewordFunction } from "./definitions.ts";
import type { Context, State } from "./state.ts";
import type { CythonStatement } from "./statements.ts";
import { isName, tokensOf, wordsOf } from "./tokens.ts";

const modifier = /^(?:cdef|cpdef|ctypedef|public|readonly|api|extern|inline|static|packed|nogil)$/;
/** What Cython converts a value of each kind of type to. */
const conversions = new Map([
  ["enum", "int"],
  ["struct", "dict"],
  ["union", "dict"],
  ["cppclass", anyType],
]);

/** Notes the type that a statement names, if it does. `words` follow its modifiers. */
function noteType(statement: CythonStatement, words: string[], isTypedef: boolean, state: State): void {
  const [kind = "", ...rest] = words;
  const name = rest.find((word) => word !== "class");
  const converted = conversions.get(kind);
  if (name && isName(name) && kind === "fused") {
    const choices = (statement.body ?? []).map((line) => typeOf(wordsOf(state.textOf(line))));
    state.facts.types.push({ name, type: choices.join(" | ") || anyType });
  } else if (name && converted) state.facts.types.push({ name, type: converted });
  else if (isTypedef && !statement.body && !words.at(-1)?.startsWith("(")) {
    const declarator = declaratorOf(words.join(" "));
    if (declarator) state.facts.types.push({ name: declarator.name, type: typeOf(declarator.type) });
  }
}

/** A statement that starts with `cdef`, `cpdef` or `ctypedef`, or stands in a block that does. */
export function rewordCdef(statement: CythonStatement, context: Context, state: State): void {
  const text = state.textOf(statement);
  const tokens = tokensOf(text);
  const found = tokens.findIndex((token) => !modifier.test(token.text));
  const count = found < 0 ? tokens.length : found;
  const words = tokens.slice(count).map((token) => token.text);
  const modifiers = [...new Set([...context.modifiers, ...tokens.slice(0, count).map((token) => token.text)])];
  const has = (word: string) => modifiers.includes(word);
  const textFrom = (index: number) => text.slice(tokens[index]?.start ?? text.length);
  const [kind] = words;
  const { body } = statement;

  if (body && (kind === undefined || kind === "from")) {
    state.write(statement, "if (True)");
    state.block(body, { ...context, modifiers });
  } else if (body && kind === "class" && !has("extern")) rewordClass(statement, textFrom(count + 1), context, state);
  else if (body && kind === "enum" && has("cpdef")) rewordEnum(statement, textFrom(count + 1), has("extern"), state);
  else if (kind === "class" || conversions.has(kind ?? "") || has("ctypedef")) {
    if (kind !== "class") noteType(statement, words, has("ctypedef"), state);
    state.drop(statement);
  } else if (has("cpdef") && (body || has("extern")) && words.some((word) => word[0] === "("))
    rewordFunction(statement, "def", textFrom(count), context, state);
  else {
    const variables = body ? [] : variablesOf(textFrom(count));
    const isField = context.within === "cdef class" && (has("public") || has("readonly"));
    if (context.within === "module" && !has("extern"))
      for (const { name } of variables) state.facts.variables.push(name);
    if (isField && variables.length > 0)
      state.write(statement, variables.map(({ name, type }) => `${name}: ${type}`).join("; "));
    else state.drop(statement);
  }
}

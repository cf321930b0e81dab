import { oneLine } from "../syntax/one-line.ts";
import { readString } from "../syntax/strings.ts";
import { signatureOf } from "./declarations.ts";
import { pythonExpression } from "./expressions.ts";
import type { Context, State } from "./state.ts";
import type { CythonStatement } from "./statements.ts";
import { isName, itemsOf, splitAt, wordsOf } from "./tokens.ts";

const isString = (statement: CythonStatement, state: State) => readString(state.textOf(statement)) !== undefined;

/** Of a body only the docstring is kept, and the first statement that has a mistake for the Python reader to report. */
function dropBody(body: CythonStatement[], state: State): void {
  const rest = body[0] && isString(body[0], state) ? body.slice(1) : body;
  const pending = [...rest];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.isOpen) return;
    for (const inner of next.body ?? []) pending.push(inner);
  }
  if (rest[0]) state.drop(rest[0], rest.at(-1));
}

/** A `def` or a `cpdef`. `header` is what follows the keyword. */
export function rewordFunction(
  statement: CythonStatement,
  keyword: string,
  header: string,
  context: Context,
  state: State,
): void {
  const signature = signatureOf(header);
  if (signature) {
    const { name, parameters, returns } = signature;
    state.write(
      statement,
      `${keyword} ${name}(${parameters})${returns && ` -> ${returns}`}${statement.body ? "" : ":"}`,
    );
  }
  // In a `cdef class`, what `__init__` assigns to are C's fields.
  if (signature?.name === "__init__" && context.within === "class")
    state.block(statement.body, { ...context, within: "init" });
  else dropBody(statement.body ?? [], state);
}

export function classContext(name: string, within: Context["within"], outer: Context): Context {
  return { ...outer, within, owner: outer.owner ? `${outer.owner}.${name}` : name, modifiers: [] };
}

/** `header` is what follows `cdef class`: `Shape(Base) [object ShapeObject, type ShapeType]`. */
export function rewordClass(statement: CythonStatement, header: string, context: Context, state: State): void {
  const [name = "", ...rest] = wordsOf(header);
  state.write(statement, `class ${name}${oneLine(rest.find((word) => word[0] === "(") ?? "()")}`);
  state.block(statement.body, classContext(name, "cdef class", context));
}

/** `header` is what follows `cpdef enum`. One without a name gives the module its items. */
export function rewordEnum(statement: CythonStatement, header: string, isExtern: boolean, state: State): void {
  const words = wordsOf(header);
  const isScoped = words[0] === "class" || words[0] === "struct";
  const name = words[isScoped ? 1 : 0];
  state.write(statement, isName(name) ? `class ${name}(enum.${isScoped ? "IntEnum" : "IntFlag"})` : "if (True)");
  state.facts.cimports.push({ name: "enum", target: "enum" });
  // The values of an external one are in a C header.
  let next = isExtern ? Number.NaN : 0;
  for (const line of statement.body ?? []) {
    if (isString(line, state) || state.textOf(line) === "pass") continue;
    const items = itemsOf(state.textOf(line)).map((item) => {
      const [declared, given] = splitAt(oneLine(item), "=");
      const value = given ? pythonExpression(given) : Number.isSafeInteger(next) ? String(next) : "...";
      next = Number(value) + 1;
      return `${wordsOf(declared)[0]} = ${value}`;
    });
    state.write(line, items.join("; "));
  }
}

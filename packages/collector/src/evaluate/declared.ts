import { type Docstring, holderPath, lastPart, type PyClass, type PyObject } from "@repydoc/model";
import type { Lookup } from "../names/lookup.ts";
import { countLines } from "../syntax/strings.ts";
import type { Run } from "./run.ts";
import type { Unknown } from "./values.ts";

/** A docstring as `__doc__` has it: with the line breaks next to its quotes, which matter when texts are joined. */
export function rawText(docstring: Docstring | undefined): string | undefined {
  if (!docstring) return undefined;
  const { text, line, span: [first, last] = [line, line] } = docstring;
  return `${line > first ? "\n" : ""}${text}${last > line + countLines(text) ? "\n" : ""}`;
}

interface Declaration {
  object: PyObject;
  /** For a member: the class that it was asked of, which may only inherit it. */
  holder?: PyClass;
  path: string;
}

/** What a stub or a source in another language says that an unknown value is. */
export function declarationOf({ paths = [] }: Unknown, lookup: Lookup): Declaration | undefined {
  for (const path of paths) {
    const object = /^\w+(?:\.\w+){0,30}$/.test(path) ? lookup.find(path) : undefined;
    if (!object || object.kind === "miss") continue;
    const holder = object.kind === "module" ? undefined : lookup.find(holderPath(path));
    if (holder?.kind !== "class") return { object, path: object.path };
    return { object, holder, path: `${holder.path}.${lastPart(path)}` };
  }
  return undefined;
}

/** While docstrings are being attached, an object has none until it is given one. */
export function declaredDocstring(value: Unknown, { reader }: Run): string | null | undefined {
  const declared = declarationOf(value, reader.lookup);
  if (!declared) return undefined;
  const { object, holder } = declared;
  return (
    rawText(object.docstring) ??
    (reader.attached ? reader.attached(holder ?? object, holder && object.name)?.text : null)
  );
}

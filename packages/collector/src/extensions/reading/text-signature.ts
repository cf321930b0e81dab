import type { Docstring, Expression, Parameter } from "@repydoc/model";
import { findOutsideBrackets } from "../../syntax/scan.ts";
import { countLines } from "../../syntax/strings.ts";

export interface TextSignature {
  parameters: Parameter[];
  returns?: Expression;
}

/** `name(`, `a.name(` or `Class.name(self`. */
const opening = /(?:[\p{ID_Continue}.]+\.)?(\p{ID_Continue}+)\(/uy;
const ending = /\)[ \t]*(?:->[ \t]*(.*\S))?[ \t]*(?:\n|$)/y;
/** `x`, `*rest`, `x: int = 1`, and Cython's `int x=1`. */
const parameterText = /^(\*{0,2})(?:[\w.]+ )*?\$?([\p{ID_Start}_]\p{ID_Continue}*)\s*(?::([^=]+))?(?:=(.+))?$/su;
const longest = 4000;

/** Takes away the brackets that mark parameters as optional, as in `x[, y[, z]]`, and says where they started. */
function withoutOptionalMarks(list: string): { plain: string; optionalFrom: number } {
  const optionalFrom = list.search(/(?:^|,\s*)\[|\[\s*,/);
  if (optionalFrom < 0 || /["']/.test(list.slice(0, optionalFrom).replace(/(["']).*?\1/g, "")))
    return { plain: list, optionalFrom: list.length };
  return { plain: list.slice(0, optionalFrom) + list.slice(optionalFrom).replace(/[[\]]/g, " "), optionalFrom };
}

function parametersOf(list: string, at: (text: string) => Expression): Parameter[] | undefined {
  const { plain, optionalFrom } = withoutOptionalMarks(list);
  const parameters: Parameter[] = [];
  let kind: Parameter["kind"] = "positional or keyword";
  for (let start = 0, end = 0; start < plain.length; start = end + 1) {
    end = findOutsideBrackets(plain, start, ",");
    const text = plain.slice(start, end).trim().replaceAll("\\*", "*");
    if (text === "/") for (const parameter of parameters) parameter.kind = "positional-only";
    else if (text === "*") kind = "keyword-only";
    else if (text) {
      const [, stars, name, type, value = start > optionalFrom || optionalFrom === 0 ? "..." : undefined] =
        parameterText.exec(text) ?? [];
      if (!name || parameters.some((other) => other.name === name)) return undefined;
      const own = stars === "*" ? "variadic positional" : stars ? "variadic keyword" : kind;
      const annotation = type ? at(type) : undefined;
      parameters.push({ name, kind: own, annotation, default: value && !stars ? at(value) : undefined });
      if (stars) kind = "keyword-only";
    }
  }
  return parameters;
}

/** The docstring from a later offset on, which is at the start of a line. */
function tailOf(docstring: Docstring, offset: number): Docstring {
  const skipped = countLines(docstring.text.slice(0, offset));
  const lines = docstring.lines?.slice(skipped);
  const line = lines?.[0] ?? docstring.line + skipped;
  return { ...docstring, text: docstring.text.slice(offset), line, lines, column: docstring.indent + 1 };
}

/** The signatures of `name` that a docstring opens with, each on lines of its own, and the rest of it. */
export function textSignatures(
  docstring: Docstring,
  name: string,
): { signatures: TextSignature[]; rest: Docstring } | undefined {
  const head = docstring.text.slice(0, longest);
  const at = (text: string): Expression => ({ text: text.trim(), line: docstring.line, column: docstring.column });
  const signatures: TextSignature[] = [];
  let offset = 0;
  for (opening.lastIndex = 0; opening.exec(head)?.[1] === name; opening.lastIndex = offset) {
    const close = findOutsideBrackets(head, opening.lastIndex, ")");
    ending.lastIndex = close;
    const end = ending.exec(head);
    const parameters = end && parametersOf(head.slice(opening.lastIndex, close), at);
    if (!end || !parameters) break;
    signatures.push({ parameters, returns: end[1] ? at(end[1]) : undefined });
    offset = ending.lastIndex;
  }
  // A call that the next line goes on from is the start of a sentence. CPython puts `--` below a signature.
  const gap = /^(?:--\n)?(?:[ \t]*\n)+|^(?:--)?\s*$|^(?=\p{Lu})/u.exec(head.slice(offset));
  return signatures.length > 0 && gap ? { signatures, rest: tailOf(docstring, offset + gap[0].length) } : undefined;
}

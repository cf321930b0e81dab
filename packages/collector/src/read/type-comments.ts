import type { Expression, PyFunction } from "@repydoc/model";
import type { Statement } from "../syntax/scan.ts";
import type { SourceText } from "../syntax/source-text.ts";

/** `# type: int`, up to the line's end or the next comment. `# type: ignore` is no type. */
const typeComment = /#[ \t]*type:[ \t]*(?![ \t]|ignore\b)([^#\n]+)/y;
const gapInLine = /[ \t]*/y;

function typeCommentAt(offset: number, source: SourceText): Expression | undefined {
  typeComment.lastIndex = offset;
  const text = typeComment.exec(source.text)?.[1];
  return text ? source.expression(typeComment.lastIndex - text.length, typeComment.lastIndex) : undefined;
}

/** The type comment that follows on the same line. */
export function typeCommentAfter(offset: number, source: SourceText): Expression | undefined {
  gapInLine.lastIndex = offset;
  gapInLine.test(source.text);
  return typeCommentAt(gapInLine.lastIndex, source);
}

/** Notes the type comments of a function: one before its body, and one on the line of each parameter. */
export function noteTypeComments(defined: PyFunction, { start, end, body }: Statement, source: SourceText): void {
  const head = source.text.slice(start, body[0]?.start ?? end);
  if (!head.includes("type:")) return;
  for (const { index } of head.matchAll(/#/g)) {
    const comment = typeCommentAt(start + index, source);
    if (!comment) continue;
    if (start + index > end) {
      if (comment.text.startsWith("(")) defined.typeComment ??= comment;
      continue;
    }
    const name = /^(?:.*\bdef\s[^(]*\()?\s*\**(\p{ID_Continue}+)/u.exec(source.lineText(comment.line))?.[1];
    const parameter = defined.parameters.find((own) => own.name === name);
    if (parameter) parameter.typeComment = comment;
  }
}

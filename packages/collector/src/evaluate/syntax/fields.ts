import { findOutsideBrackets } from "../../syntax/scan.ts";
import type { Field } from "./tree.ts";

function endOfSource(template: string, start: number): number {
  let end = findOutsideBrackets(template, start, "}:!");
  while (template.startsWith("!=", end)) end = findOutsideBrackets(template, end + 2, "}:!");
  return end;
}

/** What follows a field's source, as `!r:>{width}}` does. */
const fieldEnd = /(?:!([rsa]))?(?::((?:[^{}]|\{[^{}]*\}){0,100}))?\}/y;

/** The text and the fields of an f-string or a template for `str.format`. Nothing if a field is never closed. */
export function splitFields(template: string): (string | Field<string>)[] | undefined {
  const parts: (string | Field<string>)[] = [];
  const brace = /\{\{|\}\}|\{/g;
  let at = 0;
  for (let found = brace.exec(template); found; found = brace.exec(template)) {
    parts.push(template.slice(at, found.index) + found[0].slice(1));
    at = brace.lastIndex;
    if (found[0] !== "{") continue;
    const end = endOfSource(template, at);
    fieldEnd.lastIndex = end;
    const [whole, conversion = "", spec = ""] = fieldEnd.exec(template) ?? [];
    if (!whole) return undefined;
    parts.push({ source: template.slice(at, end), conversion, spec });
    at = brace.lastIndex = end + whole.length;
  }
  return [...parts, template.slice(at)];
}

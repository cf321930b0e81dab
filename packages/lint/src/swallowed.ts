import type { Place } from "@repydoc/model";
import { at, documentedParameters, type Subject } from "./subject.ts";

/** Entries for parameters that lack their colon, and so read as more of the entry above. */
export function swallowedEntries(subject: Subject): ({ name: string } & Required<Place>)[] {
  const listed = documentedParameters(subject).flat();
  const missing = subject.callable?.parameters.filter(({ name }) => !listed.some((it) => it.name === name)) ?? [];
  return listed.flatMap(({ item, docs }) => {
    const { line, text } = item.description;
    const written = docs.docstring.text.split("\n").slice(item.line, line + text.split("\n").length - 1);
    return written.flatMap((each, index) => {
      const [, indent = "", name = ""] = /^( *)\**(\w+)(?: \(| [A-Z])/.exec(each) ?? [];
      const isEntry = indent.length === item.column - 1 && missing.some((it) => it.name === name);
      return isEntry ? { name, ...at(docs, { line: item.line + index + 1, column: item.column }) } : [];
    });
  });
}

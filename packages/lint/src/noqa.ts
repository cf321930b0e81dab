import type { PyObject } from "@repydoc/model";
import { rules } from "./rules/index.ts";
import type { Mistake, Subject } from "./subject.ts";

/** `# noqa: a-rule, DOC201`. Ruff warns of a name in its own comment, so `# repydoc: noqa: a-rule` is read too. */
const comment = /#\s*(?:repydoc:\s*)?noqa:\s*([\w-]+(?:[,\s]+[\w-]+)*)/gi;

const wordsIn = (line = "") => Array.from(line.matchAll(comment), ([, words = ""]) => words.split(/[,\s]+/)).flat();

/** The lines of a definition that stand before its docstring or its body, and the one that ends its docstring. */
function linesAround(object: PyObject, { collector }: Subject): string[] {
  const lines = collector.source(object)?.split("\n") ?? [];
  if (!lines.some((line) => /noqa/i.test(line))) return [];
  const own = object.docstring?.file === object.file ? object.docstring.span : undefined;
  const start = own?.[0] ?? collector.body(object)?.[0]?.line ?? object.endLine + 1;
  const head = lines.slice(0, Math.max(1, start - object.line));
  return own ? [...head, lines[own[1] - object.line] ?? ""] : head;
}

/** Tells whether a comment turns a rule off for an object, or for the line of one of its mistakes. */
export function excuses(subject: Subject): (ruleId: string, mistake?: Mistake) => boolean {
  const owners = [...new Set([subject.object, ...subject.docs.map(({ owner }) => owner)])];
  let words: string[] | undefined;
  return (ruleId, mistake) => {
    words ??= owners.flatMap((owner) => linesAround(owner, subject).flatMap(wordsIn));
    const holder = owners.find(
      ({ file, line, endLine }) => mistake?.file === file && mistake.line >= line && mistake.line <= endLine,
    );
    const line = holder && mistake && subject.collector.source(holder)?.split("\n")[mistake.line - holder.line];
    return [...words, ...wordsIn(line)].some((word) => word === ruleId || rules[ruleId]?.codes?.includes(word));
  };
}

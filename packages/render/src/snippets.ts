import type { Prose } from "@repydoc/docstrings";
import { placeInDocstring } from "@repydoc/model";
import type { Docs } from "./outline/entry.ts";
import type { State } from "./state.ts";

/** A piece of a docstring with its `--8<--` lines replaced. All of a snippet counts as the line that names it. */
export function withSnippets(piece: Prose, docs: Docs, state: State): { piece: Prose; docs: Docs } {
  const expanded = piece.text.includes("8<-") ? state.expandSnippets?.(piece.text) : undefined;
  if (!expanded) return { piece, docs };
  const placeOf = (line: number) => placeInDocstring(docs.docstring, piece.line + line - 1);
  for (const problem of expanded.problems)
    state.problems.push(problem.file ? problem : { ...problem, ...placeOf(problem.line ?? 1) });
  const above = Array.from({ length: piece.line - 1 }, (_, index) => placeInDocstring(docs.docstring, index + 1).line);
  const lines = [...above, ...expanded.lines.map(({ pageLine }) => placeOf(pageLine).line)];
  return {
    piece: { ...piece, text: expanded.lines.map(({ text }) => text).join("\n") },
    docs: { ...docs, docstring: { ...docs.docstring, lines } },
  };
}

import { relative, sep } from "node:path";
import type { Block } from "@repydoc/docstrings";
import { lexPython } from "../code/lexer.ts";
import { codeBlock } from "../code/pieces.ts";
import { section } from "../nodes.ts";
import type { Entry } from "../outline/entry.ts";
import type { State } from "../state.ts";

/** The definition's lines, folded. A module's are its members'. */
export function source({ object }: Entry, state: State): Block[] {
  const code = object.kind === "module" ? undefined : state.collector.source(object);
  if (!code) return [];
  // The path starts at the search path, so that the page does not depend on where it was built.
  const [file] = state.collector.paths
    .map((root) => relative(root, object.file))
    .sort((a, b) => +a.startsWith("..") - +b.startsWith("..") || a.length - b.length);
  const title = `${state.title("source")}: ${file?.replaceAll(sep, "/")}:${object.line}`;
  return [section("source", title, [codeBlock("source", "python", lexPython(code.trimEnd()))], true)];
}

import { relative, sep } from "node:path";
import type { Block } from "@repydoc/docstrings";
import type { PyObject } from "@repydoc/model";
import { lexPython } from "../code/lexer.ts";
import { codeBlock } from "../code/pieces.ts";
import { section } from "../nodes.ts";
import type { Entry } from "../outline/entry.ts";
import type { State } from "../state.ts";

/** What an entry shows the source of. A module's is its members'. */
function definitionOf({ object, options }: Entry, { collector }: State): PyObject | undefined {
  if (object.kind === "module") return undefined;
  if (options.show_whole_source || object.kind === "function") return object;
  if (object.kind !== "class") return undefined;
  return options.merge_init_into_class ? collector.initializer(object) : object;
}

/** The definition's lines, folded. */
export function source(entry: Entry, state: State): Block[] {
  const object = definitionOf(entry, state);
  const code = object && state.collector.source(object);
  if (!object || !code) return [];
  // The path starts at the search path, so that the page does not depend on where it was built.
  const [file] = state.collector.paths
    .map((root) => relative(root, object.file))
    .sort((a, b) => +a.startsWith("..") - +b.startsWith("..") || a.length - b.length);
  const title = `${state.title("source")}: ${file?.replaceAll(sep, "/")}:${object.line}`;
  return [section("source", title, [codeBlock("source", "python", lexPython(code.trimEnd()))], true)];
}

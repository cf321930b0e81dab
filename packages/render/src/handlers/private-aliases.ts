import { anchor } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import { paragraph, section } from "../nodes.ts";
import type { Entry } from "../outline/entry.ts";
import { firstParagraph } from "../sections/opening.ts";
import type { State } from "../state.ts";
import { signature } from "./signature.ts";

/** What the aliases in the signatures above stand for. They have no headings, since users cannot import them. */
export function privateAliases(root: Entry, state: State): Block[] {
  const options = { ...root.options, signature_name: "short", show_attribute_values: true } as const;
  const blocks = root.aliases.flatMap(({ object, id }) => {
    const { name, path } = object;
    const own: State = { ...state, options, entry: { ...root, object, name, path } };
    if (!id) return [];
    return [
      paragraph([anchor(id)], "anchor"),
      ...signature(undefined, own),
      ...firstParagraph({ name, path, object }, own),
    ];
  });
  return blocks.length > 0 ? [section("private_aliases", state.title("private_aliases"), blocks)] : [];
}

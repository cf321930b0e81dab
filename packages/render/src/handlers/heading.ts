import { anchor } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import type { Properties } from "hast";
import { plainText } from "../code/pieces.ts";
import { signaturePieces } from "../code/signature.ts";
import { heading as headingNode, inlineCode, paragraph, text } from "../nodes.ts";
import { type Entry, hasHeading } from "../outline/entry.ts";
import { roleOf } from "../outline/targets.ts";
import type { State } from "../state.ts";

function shownName({ depth, path, name, options, object }: Entry): string {
  const isFull =
    depth === 0
      ? options.show_root_full_path
      : (depth === 1 && options.show_root_members_full_path) || options.show_object_full_path;
  return isFull || (depth > 0 && object.kind === "module") ? path : name;
}

/** Badges are classes for the stylesheet to draw, since hosts copy a heading's text into their contents. */
export function heading(entry: Entry, state: State): Block[] {
  const { id, options } = entry;
  const kind = roleOf(entry);
  const name = shownName(entry);
  const contents: Properties = { dataTocKind: options.show_symbol_type_toc ? kind : undefined };
  if (!hasHeading(entry)) {
    if (!id) return [];
    const spot = anchor(id);
    Object.assign(spot.data?.hProperties ?? {}, contents, {
      dataTocLabel: options.toc_label || name,
      dataTocLevel: entry.level,
    });
    return [paragraph([spot], "anchor")];
  }
  const isInline = !options.separate_signature && entry.object.kind !== "type alias";
  const title = options.heading
    ? text(options.heading)
    : inlineCode(name + (isInline ? plainText(signaturePieces(state)) : ""));
  return [
    headingNode(entry.level, [title], {
      id,
      className: options.show_symbol_type_heading ? ["rp-heading", `rp-kind-${kind}`] : ["rp-heading"],
      dataTocLabel: options.toc_label || (isInline && !options.heading ? name : undefined),
      ...contents,
    }),
  ];
}

import type { Autoref, Reference } from "@repydoc/inventory";
import type { Info, Options, State } from "mdast-util-to-markdown";
import type { Anchor } from "./anchor.ts";

function tailOf({ identifier, literal, inventory, domain, role }: Reference): string {
  if (literal) return literal;
  const external = inventory && (inventory === "*" ? "external" : `external+${inventory}`);
  const filters = [external, domain, role].filter(Boolean).map((filter) => `:${filter}`);
  return filters.length > 0 ? `(${filters.join("")}:\`${identifier}\`)` : `[${identifier}]`;
}

function writeAutoref(node: Autoref, _parent: unknown, state: State, info: Info): string {
  if (node.reference.optional && !node.reference.literal) return state.containerPhrasing(node, info);
  const exit = state.enter("label");
  const title = state.containerPhrasing(node, { ...info, before: "[", after: "]" });
  exit();
  return `[${title}]${tailOf(node.reference)}`;
}

function writeAnchor({ id }: Anchor): string {
  return `<a id="${id.replace(/[&<>"|]/g, (character) => `&#${character.charCodeAt(0)};`)}"></a>`;
}

/** Writes a placeholder that no final pass has resolved as the reference it was, and an anchor as `<a id>`. */
export function referenceToMarkdown(): Options {
  return { handlers: { autoref: writeAutoref, anchor: writeAnchor } };
}

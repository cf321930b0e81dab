import {
  type Anchor,
  type Autoref,
  anchor,
  headingId,
  headingSlugs,
  headingTitle,
  type Reference,
} from "@repydoc/autorefs";
import type { Heading, Parents } from "mdast";
import { defaultHandlers, type Info, type Options, type State } from "mdast-util-to-markdown";

function tailOf({ identifier, literal, inventory, domain, role }: Reference): string {
  if (literal) return literal;
  const external = inventory && (inventory === "*" ? "external" : `external+${inventory}`);
  const filters = [external, domain, role].filter(Boolean).map((filter) => `:${filter}`);
  return filters.length > 0 ? `(${filters.join("")}:\`${identifier}\`)` : `[${identifier}]`;
}

function writeAutoref(node: Autoref, _parent: unknown, state: State, info: Info): string {
  const { reference, written } = node;
  if (reference.optional && !reference.literal) return state.containerPhrasing(node, info);
  const exit = state.enter("label");
  const title = written?.title ?? state.containerPhrasing(node, { ...info, before: "[", after: "]" });
  exit();
  return `[${title}]${written?.tail ?? tailOf(reference)}`;
}

function writeAnchor({ id, written }: Anchor): string {
  return written ?? `<a id="${id.replace(/[&<>"|\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)}"></a>`;
}

function writeHeading(node: Heading, parent: Parents | undefined, state: State, info: Info): string {
  const { writtenId, isEcho } = node.data ?? {};
  const id = headingId(node);
  if (isEcho) return "";
  const children = [...node.children];
  if (writtenId) children.push({ type: "html", value: ` ${writtenId}` });
  // Plain Markdown has no ids, but most of its readers make one of the title.
  else if (id !== undefined && id !== headingSlugs([])(headingTitle(node))) children.unshift(anchor(id));
  return defaultHandlers.heading({ ...node, children }, parent, state, info);
}

/** Writes references, anchors and heading ids as the page wrote them; after the final pass, an anchor or id as `<a id>`. */
export function referenceToMarkdown(): Options {
  return { handlers: { autoref: writeAutoref, anchor: writeAnchor, heading: writeHeading } };
}

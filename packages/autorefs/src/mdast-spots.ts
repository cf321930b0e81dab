import type { Heading, Nodes, Parents, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { aliasesOf, type Spots } from "./headings.ts";
import { idsInHtml } from "./html.ts";

type WithId = { hProperties?: { id?: unknown } };

declare module "mdast" {
  interface HeadingData {
    /** The `{#id}` at its end, as it was written. The final pass takes this away. */
    writtenId?: string;
    /** It repeats an object's heading for a table of contents. The final pass takes it away. */
    isEcho?: boolean;
  }
}

/** The id of a heading's element, or another node's. */
export function headingId(node: Nodes): string | undefined {
  const id = (node.data as WithId | undefined)?.hProperties?.id;
  return id === undefined ? undefined : String(id);
}

export function setHeadingId(heading: Heading, id: string): void {
  const data = heading.data as WithId | undefined;
  heading.data = { ...data, hProperties: { ...data?.hProperties, id } } as Heading["data"];
}

export const headingTitle = (node: Heading): string => textOf(node, { includeHtml: false, includeImageAlt: false });

function anchorsIn(node: Nodes | undefined): (string | undefined)[] | undefined {
  if (node?.type !== "paragraph") return undefined;
  const filled = node.children.filter((child) => child.type !== "text" || child.value.trim());
  return filled.map((child) => (child.type === "anchor" ? child.id : undefined));
}

/** The headings and ids of a Markdown tree. */
export function mdastSpots(tree: Root): Spots<Heading> {
  const spots: Spots<Heading> = { headings: [], ids: [] };
  function read(node: Nodes, index: number, parent: Parents): void {
    const id = headingId(node);
    if (node.type === "heading") {
      const aliases = aliasesOf((distance) => anchorsIn(parent.children[index - distance]));
      spots.headings.push({ node, id, title: headingTitle(node), aliases });
    } else if (id !== undefined) spots.ids.push(id);
    else if (node.type === "html") spots.ids.push(...idsInHtml(node.value));
    if ("children" in node)
      for (let at = 0; at < node.children.length; at++) read(node.children[at] as Nodes, at, node);
  }
  read(tree, 0, tree);
  return spots;
}

import type { Node, Parent, PhrasingContent, RootContent } from "mdast";
import type { BoxOpening, SlashOpening, TabOpening } from "../openings.ts";
import type { Piece } from "./pieces.ts";

/** What only has a meaning together with its neighbours. The constructs make these, and none is left in a finished tree. */
export type Mark =
  | { kind: "box"; opening: BoxOpening }
  | { kind: "tab"; opening: TabOpening }
  | { kind: "title" }
  | { kind: "definition" }
  | { kind: "slashes"; opening: SlashOpening; options: string[] }
  | { kind: "slashesEnd"; source: string }
  | { kind: "tag"; name: string; closes: boolean; source: string }
  | { kind: "abbreviation"; term: string; meaning: string; source: string }
  | { kind: "space"; source: string }
  | { kind: "attributes"; source: string }
  | { kind: "delimiter"; source: string; opens: boolean; closes: boolean }
  | { kind: "shortcode"; name: string };

export interface MarkNode<Kind extends Mark["kind"] = Mark["kind"]> extends Parent {
  type: "mkdocsMark";
  mark: Mark & { kind: Kind };
  children: RootContent[];
}

declare module "mdast" {
  interface RootContentMap {
    mkdocsMark: MarkNode;
  }
}

export const markNode = (mark: Mark): MarkNode => ({ type: "mkdocsMark", mark, children: [] });

export const marked = (mark: Mark, ...pieces: Piece[]): Piece => ({ node: markNode(mark), pieces });

export function isMark<Kind extends Mark["kind"]>(node: Node | undefined, kind: Kind): node is MarkNode<Kind> {
  return node?.type === "mkdocsMark" && (node as MarkNode).mark.kind === kind;
}

/** The pieces of an opening line. Its title becomes the mark's first child. */
export function titledLine(line: string, title: string | undefined): Piece[] {
  if (!title) return [line.length];
  const start = line.lastIndexOf(title);
  const words = marked({ kind: "title" }, { text: title.length });
  return [start, words, line.length - start - title.length];
}

/** A titled mark's children, as its title and the rest. */
export function splitTitle({ children }: MarkNode, title: string | undefined) {
  const [first] = children;
  if (!isMark(first, "title")) return { title: title === "" ? [] : undefined, body: children };
  return { title: first.children as PhrasingContent[], body: children.slice(1) };
}

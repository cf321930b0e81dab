import type { Data, Node } from "mdast";

/** A spot in a page that references can point at: `[](){#id}`. */
export interface Anchor extends Node {
  type: "anchor";
  id: string;
  /** As a page wrote it. The final pass takes this away. */
  written?: string;
  children: [];
  data?: Data & { hName?: string; hProperties?: { id?: string } };
}

declare module "mdast" {
  interface PhrasingContentMap {
    anchor: Anchor;
  }
  interface RootContentMap {
    anchor: Anchor;
  }
}

export function anchor(id: string): Anchor {
  return { type: "anchor", id, children: [], data: { hName: "a", hProperties: { id } } };
}

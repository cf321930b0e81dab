import { anchor, headingId, linkedIds, mdastSpots } from "@repydoc/autorefs";
import type { Root } from "mdast";

/**
 * A MkDocs project's headings have that tool's ids. Sites that repydoc 0.1 built of it had GitHub's, so those stay as
 * anchors. Call it before the headings are named, and what it returns after.
 */
export function keepEarlierIds(tree: Root): () => void {
  const spots = mdastSpots(tree);
  const earlier = linkedIds(spots);
  return () => {
    const now = new Set([...spots.ids, ...spots.headings.map(({ node }) => headingId(node))]);
    for (const [index, id] of earlier.entries())
      if (!now.has(id)) spots.headings[index]?.node.children.unshift(anchor(id));
  };
}

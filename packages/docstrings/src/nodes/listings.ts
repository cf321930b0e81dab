import { annotate, framed, readFenceInfo, readListing } from "@repydoc/remark-mkdocs";
import type { RootContent } from "mdast";

/** Gives fences what MkDocs does: a title, numbered and marked lines, and annotations. One that is run is left alone. */
export function withListings(blocks: RootContent[]): RootContent[] {
  return blocks.map((node, index) => {
    if (node.type !== "code" || !node.lang || node.data?.example || node.data?.listing) return node;
    annotate(node, blocks[index + 1]);
    const listing = node.meta && readListing(node.value, readFenceInfo(`${node.lang} ${node.meta}`).attributes);
    return listing ? framed(node, listing) : node;
  });
}

import { anchor, headingId } from "@repydoc/host";
import type { Root } from "mdast";
import { EXIT, visit } from "unist-util-visit";

/** Starlight shows a page's title, which stands for the `h1` of an object that opens the page. */
export function dropTitle(tree: Root): void {
  const opening = tree.children.find((node) => !/^(yaml|mdxjsEsm)$/.test(node.type));
  visit(tree, "apiObject", ({ children, position }) => {
    const [first] = children;
    if (position === opening?.position && first?.type === "heading" && first.depth === 1) {
      const data = { hProperties: { className: ["rp-anchor"] } };
      children[0] = { type: "paragraph", children: [anchor(headingId(first) ?? "")], data };
    }
    return EXIT;
  });
}

import { admonition } from "@repydoc/docstrings";
import { headingSlugs, type RegisteredPage } from "@repydoc/inventory";
import { headingId, setHeadingId } from "@repydoc/remark-autorefs";
import { pythonExample } from "@repydoc/render";
import type { Blockquote, Code, Parents, Root, RootContent } from "mdast";
import type { InlineMath, Math as MathBlock } from "mdast-util-math";
import { toString as textOf } from "mdast-util-to-string";
import type { Linker } from "./links.ts";

/** The nodes that need a library, which is loaded only if there are any. */
export interface Pending {
  code: Code[];
  math: (MathBlock | InlineMath | Code)[];
}

/** GitHub's `> [!NOTE]`. */
function alert(node: Blockquote): RootContent {
  const [first] = node.children;
  const opening = first?.type === "paragraph" ? first.children[0] : undefined;
  if (opening?.type !== "text") return node;
  const [marker, label] = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\r?\n|$)/i.exec(opening.value) ?? [];
  if (!marker || !label) return node;
  opening.value = opening.value.slice(marker.length);
  return admonition({ label: label.toLowerCase(), children: node.children });
}

/** Gives headings the slugs that the scan gave them, which step aside for every chosen id. */
function createSlugger(page: RegisteredPage | undefined) {
  const chosen = (page?.targets ?? []).filter(({ standing }) => standing !== "heading" && standing !== "title");
  return headingSlugs(chosen.flatMap(({ domain, name, id = "" }) => (domain === "std" ? name : id)));
}

/** Readies an expanded page for its HTML and its Markdown: every reference is settled, and every heading has an id. */
export function finishTree(tree: Root, linker: Linker, page: RegisteredPage | undefined, linksExamples: boolean) {
  const pending: Pending = { code: [], math: [] };
  const bindings = linksExamples ? new Map<string, string[]>() : undefined;
  let slug: ReturnType<typeof createSlugger> | undefined;

  function finishChildren(parent: Parents, inLink: boolean): void {
    const children: RootContent[] = [];
    for (const child of parent.children) {
      if (child.type === "text" || child.type === "apiToken") {
        children.push(child);
        continue;
      }
      const node = child.type === "code" ? (pythonExample(child, bindings) ?? child) : child;
      const { type } = node;
      if (type === "heading" && !headingId(node)) {
        slug ??= createSlugger(page);
        setHeadingId(node, slug(textOf(node, { includeHtml: false, includeImageAlt: false })));
      }
      if ("children" in node)
        finishChildren(node, inLink || type === "link" || type === "linkReference" || type === "autoref");

      if (type === "link" || type === "image" || type === "definition") linker.address(node);
      else if (type === "html") node.value = linker.html(node.value);
      else if (type === "math" || type === "inlineMath") pending.math.push(node);
      else if (type === "code" && node.lang) (node.lang === "math" ? pending.math : pending.code).push(node);

      if (type === "autoref") children.push(...linker.reference(node, inLink));
      else children.push(type === "blockquote" ? alert(node) : node);
    }
    parent.children = children as Parents["children"];
  }

  finishChildren(tree, false);
  return pending;
}

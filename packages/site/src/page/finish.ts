import { anchor } from "@repydoc/autorefs";
import { admonition } from "@repydoc/docstrings";
import type { HostProject } from "@repydoc/project";
import { pythonExample } from "@repydoc/render";
import type { Blockquote, Code, Definition, FootnoteDefinition, InlineCode, Parents, Root, RootContent } from "mdast";
import type { InlineMath, Math as MathBlock } from "mdast-util-math";
import type { Linker } from "./links.ts";

/** The nodes that later steps ask for. Code and formulas need a library, which is loaded only if there are any. */
export interface Pending {
  definitions: (Definition | FootnoteDefinition)[];
  code: (Code | InlineCode)[];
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

/** The site's own work on an expanded page: examples are linked, alerts are boxes, and addresses lead into the site. */
export function finishTree(tree: Root, linker: Linker, { options, config }: HostProject): Pending {
  const isMkdocs = Boolean(config.mkdocs);
  const pending: Pending = { definitions: [], code: [], math: [] };
  const bindings = options.example_crossrefs ? new Map<string, string[]>() : undefined;

  function finish(child: RootContent): RootContent {
    const node = child.type === "code" ? (pythonExample(child, bindings) ?? child) : child;
    const { type } = node;
    if (type === "apiCode") return node;
    if (type === "definition" || type === "footnoteDefinition") pending.definitions.push(node);
    if ("children" in node) finishChildren(node);
    // MkDocs' id for a footnote.
    if (type === "footnoteDefinition" && isMkdocs && node.children[0]?.type === "paragraph")
      node.children[0].children.unshift(anchor(`fn:${node.label ?? node.identifier}`));
    if (type === "link" || type === "image" || type === "definition") linker.address(node);
    else if (type === "math" || type === "inlineMath") pending.math.push(node);
    else if (type === "code" && node.lang) (node.lang === "math" ? pending.math : pending.code).push(node);
    else if (type === "inlineCode" && node.lang) pending.code.push(node);
    return type === "blockquote" ? alert(node) : node;
  }

  function finishChildren(parent: Parents): void {
    parent.children = parent.children.map(finish) as Parents["children"];
  }

  finishChildren(tree);
  return pending;
}

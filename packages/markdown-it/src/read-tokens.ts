import { type Anchor, type Autoref, type Reference, setHeadingId, updateAutoref } from "@repydoc/autorefs";
import { isExample } from "@repydoc/remark-execute";
import type { BlockContent, Blockquote, Code, Heading, PhrasingContent, Root } from "mdast";
import type { Token } from "./host-types.ts";
import type { Locate } from "./places.ts";

/** As much of a page as the pipeline needs: its directives, examples, headings, anchors, references and HTML, in their order. */
export interface PageTree {
  tree: Root;
  /** The node around each directive's and each example's, which later holds what that shows. */
  holders: Map<Token, Blockquote>;
  headings: Map<Heading, { open: Token; inline: Token }>;
}

const isText = /^(text|text_special|code_inline|emoji|math_inline)$/;

const codeOf = ({ info, content }: Token): Code => ({ type: "code", lang: info, value: content.replace(/\n$/, "") });

/** `origin` is added to every reference. */
export function readTokens(tokens: Token[], locate: Locate, origin: Partial<Reference>): PageTree {
  const page: PageTree = { tree: { type: "root", children: [] }, holders: new Map(), headings: new Map() };
  // The tokens of a table's cells have no lines of their own.
  let line = 0;

  function phrasing(inline: Token[]): PhrasingContent[] {
    const nodes: PhrasingContent[] = [];
    let into = nodes;
    for (const { type, content, info, meta } of inline) {
      if (isText.test(type)) into.push({ type: "text", value: content });
      else if (type === "softbreak") into.push({ type: "text", value: "\n" });
      else if (type === "html_inline") into.push({ type: "html", value: content });
      else if (type === "image") into.push({ type: "image", url: "" });
      else if (type === "repydoc_reference_end") into = nodes;
      else if (type === "repydoc_reference") {
        const node = meta as Autoref | Anchor;
        into.push(node);
        if (node.type === "anchor") continue;
        updateAutoref(node, { ...origin, line: undefined, column: undefined, ...locate(info, line) });
        into = node.children = [];
      }
    }
    return nodes;
  }

  function held(token: Token, node: BlockContent): Blockquote {
    const { line: first, column = 1 } = locate(token.info, line);
    const start = { line: first ?? line + 1, column };
    const holder: Blockquote = {
      type: "blockquote",
      children: [{ ...node, position: { start, end: start } }],
    };
    page.holders.set(token, holder);
    return holder;
  }

  function heading(open: Token, inline: Token): Heading {
    const depth = Number(open.tag.slice(1)) as Heading["depth"];
    const node: Heading = { type: "heading", depth, children: phrasing(inline.children ?? []) };
    const id = open.attrGet("id");
    if (id) setHeadingId(node, id);
    page.headings.set(node, { open, inline });
    return node;
  }

  const blocks = page.tree.children;
  for (const [index, token] of tokens.entries()) {
    line = token.map?.[0] ?? line;
    const previous = tokens[index - 1];
    if (token.type === "repydoc_directive") blocks.push(held(token, token.meta as BlockContent));
    else if (token.type === "fence" && isExample(codeOf(token))) blocks.push(held(token, codeOf(token)));
    else if (token.type === "html_block") blocks.push({ type: "html", value: token.content });
    else if (token.type === "inline")
      blocks.push(
        previous?.type === "heading_open"
          ? heading(previous, token)
          : { type: "paragraph", children: phrasing(token.children ?? []) },
      );
    // Any other block stands between an anchor and the next heading.
    else if (!/^(paragraph|heading)_/.test(token.type) && blocks.at(-1)?.type === "paragraph")
      blocks.push({ type: "thematicBreak" });
  }
  return page;
}

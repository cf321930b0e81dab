import type { Element, ElementContent, Nodes } from "hast";
import { raw } from "hast-util-raw";
import { toHtml } from "hast-util-to-html";
import type { Code, RootContent } from "mdast";
import { toHast } from "mdast-util-to-hast";
import { SKIP, visit } from "unist-util-visit";
import type { CoreState, Token } from "./host-types.ts";

/** Where the HTML is cut for other tokens. No user's text can hold it: `<` is escaped in text, and `"` in attributes. */
const cut = '<"cut">';
const languagePattern = /^[\w+#.-]+$/;

const textOf = (node: Nodes): string =>
  node.type === "text" ? node.value : "children" in node ? node.children.map(textOf).join("") : "";

const hasRaw = (node: Nodes): boolean => node.type === "raw" || ("children" in node && node.children.some(hasRaw));

/** An author's HTML as a browser would read it. A host may compile it as a template, which takes no open tag. */
const wellFormed = (tree: Nodes): Nodes => (hasRaw(tree) ? raw(tree) : tree);

/**
 * What a directive shows, as tokens. Its headings and code blocks are markdown-it's own, so that the host's plugins
 * give them permalinks, list them and colour them. The rest is HTML.
 */
export function writeTokens(
  children: RootContent[],
  directive: Pick<Token, "level" | "map">,
  state: CoreState,
): Token[] {
  const make = (type: string, fields: Partial<Token> = {}, nesting = 0): Token =>
    Object.assign(new state.Token(type, "", nesting), fields);
  const block = (type: string, fields: Partial<Token> = {}, nesting = 0): Token =>
    Object.assign(make(type, fields, nesting), { block: true, level: directive.level, map: directive.map });

  function inline(node: ElementContent): Token[] {
    if (node.type === "comment") return [];
    if (node.type !== "element") return [make("text", { content: textOf(node) })];
    const isPlainCode =
      node.tagName === "code" && !node.properties.className && node.children.every(({ type }) => type === "text");
    if (isPlainCode) return [make("code_inline", { tag: "code", content: textOf(node) })];
    const [open, close] = toHtml(
      { ...node, children: [{ type: "raw", value: cut }] },
      { allowDangerousHtml: true },
    ).split(cut);
    return [
      make("html_inline", { content: open }),
      ...node.children.flatMap(inline),
      make("html_inline", { content: close ?? "" }),
    ];
  }

  function heading(node: Element): Token[] {
    const open = block("heading_open", { tag: node.tagName }, 1);
    for (const [property, value] of Object.entries(node.properties)) {
      const name =
        property === "className" ? "class" : property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      if (value !== undefined) open.attrSet(name, [value].flat().join(" "));
    }
    const title = block("inline", { content: textOf(node), children: node.children.flatMap(inline) });
    return [open, title, block("heading_close", { tag: node.tagName }, -1)];
  }

  const fences: Token[] = [];
  function code(_: unknown, { lang, value, data }: Code): Element {
    const spot: Element = { type: "element", tagName: "pre", properties: { dataRpFence: fences.length }, children: [] };
    // An adapter may give the whole first line.
    const { info = lang && languagePattern.test(lang) ? lang : "" } = (data ?? {}) as { info?: string };
    fences.push(block("fence", { tag: "code", info, content: `${value}\n` }));
    return spot;
  }

  const tree = wellFormed(toHast({ type: "root", children }, { handlers: { code }, allowDangerousHtml: true }));
  const between: Token[][] = [];
  visit(tree, "element", (node, index = 0, parent) => {
    const fence = fences[Number(node.properties.dataRpFence)];
    // A heading with no id shows an object again, and is to get none.
    if (!fence && !(/^h[1-6]$/.test(node.tagName) && node.properties.id)) return undefined;
    between.push(fence ? [fence] : heading(node));
    parent?.children.splice(index, 1, { type: "raw", value: cut });
    return SKIP;
  });
  const pieces = `${toHtml(tree, { allowDangerousHtml: true })}\n`.split(cut);
  return [
    block("repydoc_open"),
    ...pieces.flatMap((content, index) => [block("html_block", { content }), ...(between[index] ?? [])]),
    block("repydoc_close"),
  ];
}

import { withFragment } from "@repydoc/autorefs";
import type { Element, ElementContent, Nodes as HastNodes, Properties } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Code, InlineCode, List, ListItem, Nodes, Root } from "mdast";
import type { InlineMath, Math as MathBlock } from "mdast-util-math";
import { defaultHandlers, type Handler, type Handlers, toHast } from "mdast-util-to-hast";
import { type PluggableList, unified } from "unified";
import type { VFile } from "vfile";
import type { Pending } from "./finish.ts";
import type { MemberNode } from "./members.ts";
import { withUserPlugins } from "./pipeline.ts";

const element = (tagName: string, properties: Properties, ...children: ElementContent[]): Element => ({
  type: "element",
  tagName,
  properties,
  children,
});

/** What may scroll sideways must be reachable from the keyboard. */
const scrolling = (className: string, child: ElementContent) =>
  element("div", { className: [className], tabIndex: 0 }, child);

/** Our own nodes say what they become. The library's way with those copies every node's properties, which is slow. */
const byHtmlForm: Handler = (state, node) => {
  const { hName, hProperties = {}, hChildren } = node.data ?? {};
  if (!hName && "value" in node) return { type: "text", value: node.value };
  const children =
    hChildren ?? ("value" in node && !node.children ? [{ type: "text", value: node.value }] : state.all(node));
  const result: Element = { type: "element", tagName: hName ?? "div", properties: hProperties, children };
  if (hName === "pre") result.properties = { ...hProperties, tabIndex: 0 };
  return hName === "table" ? scrolling("rp-scroll", result) : result;
};

const summaries = new WeakMap<List, List>();

/** A list with no items that is as loose or tight as this one. */
function summaryOf(list: List): List {
  const isLoose = ({ spread, children }: ListItem) => spread ?? children.length > 1;
  const summary = summaries.get(list) ?? {
    type: "list",
    spread: list.spread || list.children.some(isLoose),
    children: [],
  };
  summaries.set(list, summary);
  return summary;
}

function handlersFor(typeset: Map<Nodes, string>): Handlers {
  const content = (node: Code | InlineCode | MathBlock | InlineMath): ElementContent => {
    const html = typeset.get(node);
    return html ? { type: "raw", value: html } : { type: "text", value: node.value };
  };
  const block = (_: unknown, node: Code | MathBlock) => {
    const language = node.type === "math" ? "math" : node.lang;
    if (language === "math" && typeset.has(node)) return scrolling("rp-math", content(node));
    const code = element("code", { className: language ? [`language-${language}`] : undefined }, content(node));
    return element("div", { className: ["rp-code", "rp-listing"] }, element("pre", { tabIndex: 0 }, code));
  };
  return {
    apiMember: (_, { written }: MemberNode) => ({ type: "raw", value: written?.html ?? "" }),
    code: block,
    math: block,
    inlineCode: (state, node) =>
      typeset.has(node)
        ? element("code", node.data?.hProperties ?? {}, content(node))
        : defaultHandlers.inlineCode(state, node),
    inlineMath: (_, node) => (typeset.has(node) ? content(node) : element("code", {}, content(node))),
    // The library would go through the whole list again for each item.
    listItem: (state, node, list) =>
      defaultHandlers.listItem(state, node, list?.type === "list" ? summaryOf(list) : list),
    table: (state, node) => scrolling("rp-scroll", defaultHandlers.table(state, node)),
    link(state, node) {
      if (!node.data?.hProperties) return defaultHandlers.link(state, node);
      const properties = { href: node.url, title: node.title, ...node.data.hProperties };
      return { ...element("a", properties), children: state.all(node) };
    },
    heading(state, node) {
      const properties = node.data?.hProperties ?? {};
      const href = withFragment("", String(properties.id));
      const permalink = element("a", { className: ["rp-permalink"], href, ariaHidden: "true", tabIndex: -1 });
      return element(`h${node.depth}`, properties, ...state.all(node), permalink);
    },
  };
}

/** A finished tree, with the definitions in it and the HTML of its code and formulas. */
interface Finished {
  tree: Root;
  definitions: Pending["definitions"];
  typeset: Map<Nodes, string>;
}

/** The library's search of a tree for definitions takes as long as its real work, so it is given those alone to search. */
function toTree({ tree, definitions, typeset }: Finished): HastNodes {
  const root: Handler = (state) => defaultHandlers.root(state, tree) as Element;
  const handlers = { ...handlersFor(typeset), root };
  const options = { allowDangerousHtml: true, handlers, unknownHandler: byHtmlForm };
  return toHast({ type: "root", children: definitions }, options);
}

const toText = (tree: HastNodes) =>
  toHtml(tree, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });

/** Only a page's own Markdown has raw HTML: a docstring's has become nodes or text. */
export const htmlOf = (finished: Finished): string => toText(toTree(finished));

/** The same, after some rehype plugins. */
export async function writeHtml(finished: Finished, file: VFile, plugins: PluggableList): Promise<string> {
  const hast = toTree(finished);
  return toText((await withUserPlugins(plugins, file, () => unified().use(plugins).run(hast, file))) as HastNodes);
}

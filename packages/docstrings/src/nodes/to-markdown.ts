import type { Nodes, PhrasingContent, RootContent, TableRow } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import type { Info, Options, State } from "mdast-util-to-markdown";
import { inertToMarkdown } from "../inert-markdown.ts";
import type { Block } from "../types.ts";
import { inlineCode, paragraph, text } from "./build.ts";
import type {
  Admonition,
  BlockElement,
  BlockTitle,
  DefinitionDetails,
  DefinitionList,
  DefinitionTerm,
  InlineElement,
  VersionNote,
} from "./types.ts";

const githubAlerts = new Set(["note", "tip", "important", "warning", "caution"]);
const blockTypes = new Set(
  `paragraph heading code math list blockquote table thematicBreak admonition blockElement blockTitle definitionList
   versionNote`.split(/\s+/),
);

/** Blocks, with each run of phrasing among them made a paragraph. */
function asBlocks(children: RootContent[]): Block[] {
  const blocks: Block[] = [];
  let run: PhrasingContent[] | undefined;
  for (const child of children) {
    if (blockTypes.has(child.type)) {
      blocks.push(child as Block);
      run = undefined;
    } else if (run) run.push(child as PhrasingContent);
    else {
      run = [child as PhrasingContent];
      blocks.push(paragraph(run));
    }
  }
  return blocks;
}

/** Blocks on one line, as a cell of a GFM table must be. */
function flattened(node: RootContent): PhrasingContent[] {
  if (node.type === "code" || node.type === "math") return [inlineCode(node.value.replaceAll("\n", " ")), text(" ")];
  if (node.type === "thematicBreak") return [];
  const isBlock = blockTypes.has(node.type) || /^(?:listItem|definition|table)/.test(node.type);
  if (!isBlock || !("children" in node)) return [node as PhrasingContent];
  return [...node.children.flatMap(flattened), ...(node.type === "paragraph" ? [text(" ")] : [])];
}

function rowsOf(node: RootContent): TableRow[] {
  if (node.type !== "blockElement") return [];
  if (node.data.hName !== "tr") return node.children.flatMap(rowsOf);
  const cells = node.children.map((cell) => {
    const children = flattened(cell);
    const last = children.at(-1);
    if (last?.type === "text" && last.value === " ") children.pop();
    return { type: "tableCell" as const, children };
  });
  return [{ type: "tableRow", children: cells }];
}

function holdsHeader(node: RootContent): boolean {
  return node.type === "blockElement" && (node.data.hName === "th" || node.children.some(holdsHeader));
}

function blockElement(node: BlockElement): Nodes {
  const { hName } = node.data;
  const rows = hName === "table" ? rowsOf(node) : [];
  if (rows.length > 0) {
    const header: TableRow[] = holdsHeader(node) ? [] : [{ type: "tableRow", children: [] }];
    const captions = node.children.filter((child) => rowsOf(child).length === 0);
    return { type: "root", children: [...asBlocks(captions), { type: "table", children: [...header, ...rows] }] };
  }
  const children = asBlocks(node.children);
  if (hName === "blockquote") return { type: "blockquote", children };
  if (hName !== "ul" && hName !== "ol") return { type: "root", children };
  const items = children.map((child) => ({ type: "listItem" as const, children: [child] }));
  return { type: "list", ordered: hName === "ol", spread: false, children: items };
}

function admonition({ label, children }: Admonition): Nodes {
  if (!githubAlerts.has(label)) return { type: "blockquote", children };
  const [first] = children;
  const [words, more] = first?.type === "blockTitle" ? first.children : [];
  const saysLabel = !more && words?.type === "text" && words.value.toLowerCase() === label;
  const marker: Block = { type: "html", value: `[!${label.toUpperCase()}]` };
  return { type: "blockquote", children: [marker, ...children.slice(saysLabel ? 1 : 0)] };
}

function definitionList({ children }: DefinitionList): Nodes {
  const items: { type: "listItem"; spread: boolean; children: Block[] }[] = [];
  for (const child of children) {
    if (child.type === "definitionTerm" || items.length === 0)
      items.push({ type: "listItem", spread: true, children: [] });
    const blocks = child.type === "definitionTerm" ? [paragraph(child.children)] : child.children;
    if (child.children.length > 0) items.at(-1)?.children.push(...blocks);
  }
  return { type: "list", spread: true, children: items };
}

/** Writes a node as the plain nodes that `convert` gives for it. */
function through<Node>(convert: (node: Node) => Nodes) {
  return (node: Node, parent: Parameters<State["handle"]>[1], state: State, info: Info): string => {
    const plain = convert(node);
    return plain.type === "root" ? state.containerFlow(plain, info) : state.handle(plain, parent, state, info);
  };
}

/** GitHub keeps these tags; of any other only the content is written. */
const keptTags = new Set(["sub", "sup", "kbd", "ins", "samp", "var", "q"]);

function inlineElement(node: InlineElement, _: unknown, state: State, info: Info): string {
  const { hName, hProperties, written } = node.data;
  // An icon has nothing but its name.
  if (written && node.children.length === 0) return written;
  const id = hName === "a" && hProperties.id ? ` id="${String(hProperties.id).replace(/["&<>]/g, "-")}"` : "";
  if (!id && !keptTags.has(hName)) return state.containerPhrasing(node, info);
  return `<${hName}${id}>${state.containerPhrasing(node, { ...info, before: ">", after: "<" })}</${hName}>`;
}

/** An extension for mdast-util-to-markdown that writes the nodes of docstring prose as GitHub's Markdown. */
export function proseToMarkdown(): Options {
  return {
    extensions: [gfmToMarkdown(), inertToMarkdown()],
    handlers: {
      admonition: through(admonition),
      blockElement: through(blockElement),
      blockTitle: through(({ children }: BlockTitle) => paragraph([{ type: "strong", children }])),
      definitionDetails: through(({ children }: DefinitionDetails) => ({ type: "root", children })),
      definitionList: through(definitionList),
      definitionTerm: through(({ children }: DefinitionTerm) => paragraph(children)),
      inlineElement,
      versionNote: through(({ children }: VersionNote) => ({ type: "blockquote", children })),
    },
    // An alert's marker stands right above its text.
    join: [(left) => (left.type === "html" && /^\[![A-Z]+\]$/.test(left.value) ? 0 : undefined)],
  };
}

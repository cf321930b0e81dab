import { headingId, isExample } from "@repydoc/host";
import type { Heading, Html, Nodes, Parent, Root, RootContent } from "mdast";
import { SKIP, visit } from "unist-util-visit";

/** A page for a parser that cannot learn our syntax: that is swapped for marks, with what belongs at each. */
export interface MarkedPage {
  /** It has the lines of the source. */
  text: string;
  /**
   * An inline mark is a link, known by its address; its text goes where the nodes have `titleSlot`. A directive's or an example's mark is
   * a heading, known by its line.
   */
  nodes: Map<string | number, RootContent[]>;
  /** The marks that have got their nodes. */
  filled: Set<string | number>;
  /** What the author's headings gain, by their lines. */
  headings: Map<number, { id?: string; anchors: RootContent[] }>;
  /** The HTML whose `<autoref>` tags have become links, in order. */
  html: { written: string; value: string }[];
  /** Whether one mark stands for the whole page. */
  isWhole?: boolean;
}

export const titleSlot = { type: "titleSlot" } as unknown as RootContent;

type Edit = [start: number, end: number, text: string];

/** Keeps the place of one of our nodes while the pipeline replaces it. */
interface Holder extends Parent {
  held: RootContent;
  /** The held node's children, if they are the author's own Markdown. */
  title: RootContent[];
}

const startOf = (node: Nodes | Holder | undefined) => node?.position?.start.offset ?? 0;
const endOf = (node: Nodes | Holder | undefined) => node?.position?.end.offset ?? 0;
const lineOf = (node: Nodes | Holder) => node.position?.start.line ?? 0;

const isOurs = (node: Nodes) =>
  node.type === "autoref" ||
  node.type === "anchor" ||
  isExample(node) ||
  (node.type === "leafDirective" && node.name === "autodoc");

function titleOf(node: RootContent): RootContent[] {
  const isAsWritten = node.type === "autoref" && node.children.every((child) => child.position && !isOurs(child));
  return isAsWritten ? [...node.children] : [];
}

function withSlot(nodes: RootContent[], title: RootContent[]): RootContent[] {
  return nodes.flatMap((node) => {
    if (title.includes(node)) return node === title[0] ? titleSlot : [];
    return node.type === "link" ? ({ ...node, children: withSlot(node.children, title) } as RootContent) : node;
  });
}

/** A heading can end a paragraph and needs no blank line after it, as a directive. The lines below stay in their quote. */
function blockMark(holder: Holder, source: string): string {
  const [, ...below] = source.slice(startOf(holder), endOf(holder)).split(/\r\n?|\n/);
  const indent = (holder.position?.start.column ?? 1) - 1;
  return ["###### repydoc", ...below.map((line) => /^[\s>]*/.exec(line.slice(0, indent))?.[0])].join("\n");
}

/** The edit that takes `{#id}` off a heading. Its source may have escapes that the tree has not. */
function withoutWrittenId(heading: Heading, source: string): Edit {
  const start = startOf(heading);
  const written = source.slice(start, endOf(heading));
  const opening = written.lastIndexOf("{");
  return [
    start + written.slice(0, opening).replace(/[ \t]*\\?$/, "").length,
    start + written.indexOf("}", opening) + 1,
    "",
  ];
}

/** A page of which the parser is to read nothing. */
export function markWhole({ children }: Root): MarkedPage {
  const nodes = new Map([[1, children]]);
  return { text: "###### repydoc", nodes, filled: new Set(), headings: new Map(), html: [], isWhole: true };
}

/** `run` is the pipeline, which changes `tree` in place. */
export function markPage(source: string, tree: Root, run: () => void): MarkedPage {
  const page: MarkedPage = { text: "", nodes: new Map(), filled: new Set(), headings: new Map(), html: [] };
  const edits: Edit[] = [];
  const holders: Holder[] = [];
  const headings: Heading[] = [];
  const html = new Map<Html, string>();
  visit(tree, (node, index = 0, parent) => {
    if (node.type === "html") html.set(node, node.value);
    if (node.type === "heading") headings.push(node);
    if (node.type === "heading" && node.data?.writtenId) edits.push(withoutWrittenId(node, source));
    if (!parent || node.type === "root" || !isOurs(node)) return undefined;
    const holder = { type: "holder", children: [node], position: node.position, held: node, title: titleOf(node) };
    (parent.children as unknown[])[index] = holder;
    holders.push(holder);
    return SKIP;
  });

  run();

  for (const holder of holders) {
    const { held, title, children } = holder;
    if (held.type === "leafDirective" || held.type === "code") {
      page.nodes.set(lineOf(holder), children);
      edits.push([startOf(holder), endOf(holder), blockMark(holder, source)]);
    } else {
      const address = `repydoc:${page.nodes.size}`;
      page.nodes.set(address, withSlot(children, title));
      const kept = title.length > 0 ? source.slice(startOf(holder), endOf(title.at(-1))) : "[…";
      edits.push([startOf(holder), endOf(holder), `${kept}](${address})`]);
    }
  }
  for (const heading of headings) {
    const [id, anchors] = [headingId(heading), heading.children.filter((child) => child.type === "anchor")];
    if (id !== undefined || anchors.length > 0) page.headings.set(lineOf(heading), { id, anchors });
  }

  for (const [{ value }, written] of html) if (value !== written) page.html.push({ written, value });

  let done = 0;
  for (const [start, end, text] of edits.sort(([a], [b]) => a - b)) {
    page.text += source.slice(done, start) + text;
    done = end;
  }
  page.text += source.slice(done);
  return page;
}

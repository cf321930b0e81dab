import { splitUrl } from "@repydoc/autorefs";
import type { ApiObject } from "@repydoc/render";
import type { Properties } from "hast";
import type { Nodes, Parents, Root } from "mdast";

/** What stands between two headings: an entry in the table of contents, a search result and a hover card. */
export interface Passage {
  /** Empty for the text above the first heading. */
  id: string;
  /** A heading's words, or an object's dotted path. */
  title: string;
  /** Its name in the table of contents, the level of its heading, and its badge there. */
  label: string;
  level: number;
  badge?: string;
  /** An object's. */
  kind?: string;
  signature?: string;
  /** Whether it is a heading within an object, such as "Methods". */
  isInObject?: boolean;
  /** Its first paragraph. */
  summary: string;
  /** All its prose, a paragraph or a term in each. */
  lines: string[];
  /** What an object's anchors add to its id, `(sep)` or `.coef_`, and the bare names of its other parameters. */
  parts: string[];
  /** The ids that its paragraphs link to. */
  links: string[];
}

/** These repeat what other passages say. */
const unsearched = new Set(["summary", "backlinks", "source"]);

/** What follows an object's id in that of a parameter, or of an attribute that its docstring lists. */
const partSuffix = /^(\([^()]+\)|\.[^.(]+)$/;

const tagOrScript = /<(script|style)\b[\s\S]*?(<\/\1|$)|<!--[\s\S]*?(-->|$)|<[^<>]*>|&#?\w+;/gi;

function plainText(node: Nodes): string {
  if ("children" in node) return node.children.map(plainText).join("");
  return node.type === "break" ? " " : node.type !== "html" && "value" in node ? node.value : "";
}

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();
const line = (node: Nodes) => oneLine(plainText(node));

const propertiesOf = (node: Nodes | undefined): Properties => node?.data?.hProperties ?? {};

function startPassage(properties: Properties, words: string, level: number, object?: ApiObject): Passage {
  const { id, dataTocLabel, dataTocKind } = properties;
  const badge = dataTocKind ? String(dataTocKind) : undefined;
  const kind = object && (badge ?? object.kind);
  const label = String(dataTocLabel ?? words);
  const title = object?.path ?? label;
  return { id: String(id ?? ""), title, label, level, badge, kind, summary: "", lines: [], parts: [], links: [] };
}

function parameterNames(signature: Parents): string[] {
  return (signature.children as Nodes[])
    .filter((node) => String(propertiesOf(node).className) === "rp-parameter")
    .map((node) => plainText(node).replace(/^\*+/, ""));
}

/** Whether a node holds words, and no blocks. */
const isLine = (node: Parents) =>
  /^(paragraph|definitionTerm|tableCell)$/.test(node.type) ||
  node.children.some(({ type }) => type === "text" || type === "inlineCode");

/** The passages of a finished tree, in order. `isMember` says that it lies within an object. */
export function readPassages(tree: Root, isMember = false): Passage[] {
  let current = startPassage({}, "", 0);
  const passages = [current];
  /** How many objects lie around the node that is read. */
  let depth = Number(isMember);

  function start(passage: Passage): void {
    current = passage;
    passage.isInObject = depth > 0;
    passages.push(passage);
  }

  function addLine(text: string): void {
    if (text) current.lines.push(text);
  }

  function read(node: Nodes, parent?: Nodes): void {
    const isObject = parent?.type === "apiObject" && parent.kind !== "readme";
    const object = isObject && parent.children[0] === node ? parent : undefined;
    const spot = node.type === "paragraph" ? propertiesOf(node.children[0]) : undefined;
    if (node.type === "apiMember") passages.push(...(node.written?.passages ?? []));
    else if (node.type === "heading") start(startPassage(propertiesOf(node), line(node), node.depth, object));
    else if (spot?.dataTocLabel) start(startPassage(spot, "", Number(spot.dataTocLevel), object));
    else if (node.type === "apiCode" && node.kind === "signature") {
      current.signature ??= node.value;
      current.parts.push(...parameterNames(node));
    } else if (node.type === "apiCode" || node.type === "code") {
      // A guide's code holds what readers look for, such as the key of a setting. An object's examples repeat its names.
      if (!current.kind) addLine(oneLine(node.value));
    } else if (node.type === "html") addLine(oneLine(node.value.replace(tagOrScript, " ")));
    else if ("children" in node && isLine(node)) {
      // A paragraph with such a class is a line of labels, and a section's title is the same everywhere.
      const isLabel = node.type === "paragraph" ? /^rp-/.test(String(propertiesOf(node).className)) : false;
      if (isLabel || (node.type === "blockTitle" && current.kind)) return;
      const text = line(node);
      const isOpening = parent?.type === "root" || parent?.type === "apiObject" || !current.kind;
      if (node.type === "paragraph" && isOpening) current.summary ||= text;
      addLine(text);
      for (const child of node.children) {
        if (child.type === "link" && child.url.includes("#")) current.links.push(splitUrl(child.url).fragment);
        const isOwn = current.kind && child.type === "anchor" && child.id.startsWith(current.id);
        const suffix = isOwn ? child.id.slice(current.id.length) : "";
        if (partSuffix.test(suffix)) current.parts.push(suffix);
      }
    } else if ("children" in node && !(node.type === "apiSection" && unsearched.has(node.kind))) {
      const above = current;
      const step = Number(node.type === "apiObject");
      depth += step;
      for (const child of node.children) read(child, node);
      depth -= step;
      // Prose below a directive belongs to the heading above it.
      if (node.type === "apiObject") current = above;
    }
  }

  read(tree);
  return passages.filter((passage) => passage.id || passage.lines.length > 0);
}

import type { ApiObject } from "@repydoc/render";
import type { Properties } from "hast";
import type { Nodes, Root } from "mdast";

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
  /** Its first paragraph. */
  summary: string;
  /** All its prose. */
  text: string;
}

/** These repeat what other passages say. */
const unsearched = new Set(["summary", "backlinks", "source"]);

function plainText(node: Nodes): string {
  if ("children" in node) return node.children.map(plainText).join("");
  return node.type === "break" ? " " : node.type !== "html" && "value" in node ? node.value : "";
}

const line = (node: Nodes) => plainText(node).replace(/\s+/g, " ").trim();

const propertiesOf = (node: Nodes | undefined): Properties => node?.data?.hProperties ?? {};

function startPassage(properties: Properties, words: string, level: number, object?: ApiObject): Passage {
  const { id, dataTocLabel, dataTocKind } = properties;
  const badge = dataTocKind ? String(dataTocKind) : undefined;
  const kind = object && (badge ?? object.kind);
  const label = String(dataTocLabel ?? words);
  return { id: String(id ?? ""), title: object?.path ?? label, label, level, badge, kind, summary: "", text: "" };
}

/** The passages of a finished tree, in order. */
export function readPassages(tree: Root): Passage[] {
  let current = startPassage({}, "", 0);
  const passages = [current];

  function start(passage: Passage): void {
    current = passage;
    passages.push(passage);
  }

  function read(node: Nodes, parent?: Nodes): void {
    const object = parent?.type === "apiObject" && parent.children[0] === node ? parent : undefined;
    const spot = node.type === "paragraph" ? propertiesOf(node.children[0]) : undefined;
    if (node.type === "heading") start(startPassage(propertiesOf(node), line(node), node.depth, object));
    else if (spot?.dataTocLabel) start(startPassage(spot, "", Number(spot.dataTocLevel), object));
    else if (node.type === "apiCode") {
      if (node.kind === "signature") current.signature ??= node.value;
    } else if (node.type === "paragraph" || node.type === "definitionTerm" || node.type === "tableCell") {
      // A paragraph with a class is a line of labels.
      if (node.type === "paragraph" && propertiesOf(node).className) return;
      const text = line(node);
      const isOpening = parent?.type === "root" || parent?.type === "apiObject" || !current.kind;
      if (node.type === "paragraph" && isOpening) current.summary ||= text;
      if (text) current.text += current.text ? ` ${text}` : text;
    } else if ("children" in node && !(node.type === "apiSection" && unsearched.has(node.kind))) {
      const above = current;
      for (const child of node.children) read(child, node);
      // Prose below a directive belongs to the heading above it.
      if (node.type === "apiObject") current = above;
    }
  }

  read(tree);
  return passages.filter((passage) => passage.id || passage.text);
}

import type { Blockquote, Paragraph, PhrasingContent } from "mdast";
import { admonition } from "../nodes/build.ts";
import type { Block } from "../nodes/types.ts";
import { type Page, spanning } from "./page.ts";

/** Takes away the start of a paragraph's text, and any line break after it. */
function dropStart({ children }: Paragraph, length = 0): void {
  const [first] = children;
  if (first?.type === "text") first.value = first.value.slice(length).trimStart();
  if (first?.type === "text" && !first.value) children.shift();
  if (children[0]?.type === "break") children.shift();
}

/** Bold words at the start are the title. */
function takeTitle(opening: Paragraph, keepsPeriod: boolean): PhrasingContent[] | undefined {
  const [first] = opening.children;
  if (first?.type !== "strong") return undefined;
  opening.children.shift();
  dropStart(opening);
  const last = first.children.at(-1);
  if (last?.type === "text" && !keepsPeriod) last.value = last.value.replace(/\.$/, "");
  return first.children;
}

/** markdown-callouts' `NOTE: **Title.** Text`, alone or in a quotation that `>?` folds; and GitHub's `> [!NOTE]`. */
export function callout(node: Paragraph | Blockquote, { extensions }: Page): Block {
  const blocks = node.type === "paragraph" ? [node] : node.children;
  const [opening] = blocks;
  const first = opening?.type === "paragraph" ? opening.children[0] : undefined;
  if (opening?.type !== "paragraph" || first?.type !== "text") return node;
  const isQuoted = node.type === "blockquote";
  const settings = extensions.get("callouts");
  const alert = isQuoted && extensions.has("github-callouts") ? /^\[!()([a-z]+)\](?:\r?\n|$)/i.exec(first.value) : null;
  const plain = settings && (isQuoted ? /^([?!]?) ?([A-Z]{2,}):(?:\s|$)/ : /^()([A-Z]{2,}):\s/).exec(first.value);
  const [marker, fold, label = ""] = alert ?? plain ?? [];
  if (!marker) return node;
  dropStart(opening, marker.length);
  const isFirstLine = !marker.endsWith("\n");
  const title = !alert && isFirstLine ? takeTitle(opening, settings?.strip_period === false) : undefined;
  const children = opening.children.length > 0 ? blocks : blocks.slice(1);
  const folding = fold === "?" ? "closed" : fold === "!" ? "open" : undefined;
  return spanning(admonition({ label: label.toLowerCase(), title, children, folding }), node);
}

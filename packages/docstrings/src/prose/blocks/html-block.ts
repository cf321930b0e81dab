import { after, type Line } from "../../lines.ts";
import { blockElement, blockTitle } from "../../nodes/build.ts";
import type { BlockElement } from "../../nodes/types.ts";
import type { Block } from "../../types.ts";
import { blockTags, type Tag, tagAt } from "../html.ts";
import type { BlockReader, State } from "../state.ts";
import { code } from "./code.ts";

/** Where a closing tag or the end of a comment is: the line's index, and the columns before and after it. */
interface Closing {
  index: number;
  start: number;
  end: number;
}

/** The closing of each opening tag and comment, by the opening's line index and column. */
function pair(lines: Line[]): Map<string, Closing> {
  const closings = new Map<string, Closing>();
  const open = new Map<string, string[]>();
  for (const [index, { text, column }] of lines.entries()) {
    for (const { 0: mark, index: offset } of text.matchAll(/<!--|-->|</g)) {
      const tag = mark === "<" ? tagAt(text, offset) : { name: "!", closes: mark === "-->", length: mark.length };
      if (!tag) continue;
      const start = column + offset;
      const stack = open.get(tag.name) ?? [];
      open.set(tag.name, stack);
      if (!tag.closes) stack.push(`${index}:${start}`);
      else closings.set(stack.pop() ?? "", { index, start, end: start + tag.length });
    }
  }
  return closings;
}

function element({ name, properties }: Tag, body: Line[], state: State): Block {
  if (name === "pre")
    return code(
      body.map((line) => ({ ...line, text: line.text.replace(/<\/?code>/g, "") })),
      undefined,
      state,
    );
  // Indentation means nothing in HTML, so only a block's own is kept.
  const isMarkup = body.every((line, at) => !line.text || body[at - 1]?.text || at < 2 || line.text.startsWith("<"));
  const blocks = state.blocks(isMarkup && name !== "details" ? body.map((line) => ({ ...line, indent: 0 })) : body);
  const [only, more] = blocks;
  const content = only?.type === "paragraph" && !more ? only.children : undefined;
  if (name === "summary" && content) return blockTitle(name, "rp-summary", content);
  const children: BlockElement["children"] = content ?? blocks;
  const isLoose = name === "center" || (name === "p" && !content);
  const isRow = (node: (typeof children)[number]) => node.type === "blockElement" && node.data.hName === "tr";
  // React refuses a row right inside a table.
  const wrapped = name === "table" && children.every(isRow) ? [blockElement("tbody", {}, children)] : children;
  return blockElement(isLoose ? "div" : name, properties, wrapped);
}

/** A reader, for one list of lines, of allowed elements and comments that start a line and are closed. */
export function htmlReader(): BlockReader {
  let closings: Map<string, Closing> | undefined;
  return (lines, at, state) => {
    const line = lines[at] as Line;
    const tag = line.text[0] === "<" ? tagAt(line.text, 0) : undefined;
    if (!(tag && blockTags.has(tag.name)) && !line.text.startsWith("<!--")) return undefined;
    closings ??= pair(lines);
    const closing = closings.get(`${at}:${line.column}`);
    if (!closing) return undefined;
    const last = lines[closing.index] as Line;
    const body = [
      ...lines.slice(at, closing.index),
      { ...last, text: last.text.slice(0, closing.start - last.column).trimEnd() },
    ];
    const opening = after(body[0] as Line, tag?.length ?? 0);
    body[0] = { ...opening, indent: body.slice(1).find((each) => each.text)?.indent ?? opening.indent };
    lines[closing.index] = { ...after(last, closing.end - last.column), indent: line.indent };
    return { nodes: tag ? [element(tag, body, state)] : [], end: closing.index };
  };
}

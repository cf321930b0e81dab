import { anchor } from "@repydoc/autorefs";
import { after, hanging, indentedEnd, type Line, nextFilled, runEnd } from "../../lines.ts";
import { definitionList, inlineElement, paragraph, text } from "../../nodes/build.ts";
import type { BlockReader } from "../state.ts";
import { definitionIn, footnotePattern, targetAt } from "../targets.ts";
import { startsBlock, startsList } from "./starts.ts";

/** Footnotes and citations stay where they are written, as a list of their marks and texts. */
export const footnotes: BlockReader = (lines, start, state) => {
  const entries: Parameters<typeof definitionList>[0] = [];
  let end = start;
  for (let at = start; at < lines.length; at = nextFilled(lines, end)) {
    const line = lines[at] as Line;
    const match = footnotePattern.exec(line.text);
    if (!match) break;
    const wrapped = runEnd(lines, at + 1, (next) => !startsBlock(next.text) && !startsList(next.text));
    end = indentedEnd(lines, wrapped, line.indent);
    const note = state.targets().footnoteAtLine.get(line.line);
    const mark = text(`[${note?.mark ?? match[1] ?? match[2]}]`);
    const below = lines.slice(wrapped, end);
    const indent = below.find((each) => each.text)?.indent ?? 0;
    const rest = [...lines.slice(at + 1, wrapped).map((each) => ({ ...each, indent })), ...below];
    entries.push({
      term: note ? [inlineElement("a", { id: note.id }, []), mark] : [mark],
      details: state.blocks(hanging(after(line, match[0].length), rest)),
    });
  }
  return entries.length > 0 ? { nodes: [definitionList(entries, "rp-footnotes")], end } : undefined;
};

/** A target shows nothing. One without a URL is a label. */
export const target: BlockReader = (lines, at) => {
  const found = targetAt(lines, at);
  if (!found) return undefined;
  return { nodes: found.url || found.name === "_" ? [] : [paragraph([anchor(found.name)])], end: found.end };
};

/** Definitions of links and substitutions are applied where they are used. */
export const definition: BlockReader = (lines, at) => {
  const line = lines[at] as Line;
  if (definitionIn(line.text)) return { nodes: [], end: at + 1 };
  return /^\.\. +\|[^|]+\| +[\w-]+::/.test(line.text)
    ? { nodes: [], end: indentedEnd(lines, at + 1, line.indent) }
    : undefined;
};

/** A comment of reStructuredText. What looks like a failed directive, footnote or target is left to be read as text. */
export const comment: BlockReader = (lines, at) => {
  const line = lines[at] as Line;
  if (!/^\.\.(?: |$)/.test(line.text) || /^\.\. +[_[|]|::/.test(line.text)) return undefined;
  const isEmpty = line.text === ".." && !lines[at + 1]?.text;
  return { nodes: [], end: isEmpty ? at + 1 : indentedEnd(lines, at + 1, line.indent) };
};

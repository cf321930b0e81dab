import { ownTitle, readBoxOpening, readTabOpening, type Tab, type TabOpening } from "@repydoc/remark-mkdocs";
import type { PhrasingContent } from "mdast";
import { after, indentedEnd, type Line, nextFilled, runEnd } from "../../lines.ts";
import { admonition, paragraph, tabs, text } from "../../nodes/build.ts";
import { phrasing } from "../inline/phrasing.ts";
import type { BlockReader, State } from "../state.ts";
import { interrupts } from "./paragraph.ts";

/** The body of the marker at `at`. On a docstring's first line, Python has taken its indentation away. */
export function bodyBelow(lines: Line[], at: number): { body: Line[]; end: number } {
  const line = lines[at] as Line;
  const indented = indentedEnd(lines, at + 1, line.indent);
  const end = indented === at + 1 && line.line === 1 ? runEnd(lines, at + 1) : indented;
  return { body: lines.slice(at + 1, end), end };
}

function titleIn(line: Line, title: string, state: State): PhrasingContent[] {
  return phrasing([{ ...line, text: title, column: line.column + line.text.lastIndexOf(title) }], state);
}

/** MkDocs' `!!! note "Title"`, and `???` for one that folds. */
export const markdownAdmonition: BlockReader = (lines, at, state) => {
  const line = lines[at] as Line;
  const opening = readBoxOpening(line.text);
  if (!opening) return undefined;
  const { body, end } = bodyBelow(lines, at);
  const title = opening.title === undefined ? undefined : titleIn(line, opening.title, state);
  const node = admonition({ ...opening, title, children: state.blocks(body) });
  return { nodes: [node], end };
};

const fencedLabels = "note|tip|info|hint|important|warning|caution|attention|danger|error|check|example|details";
const colonPattern = new RegExp(String.raw`^(:{3,}) ?\{?(${fencedLabels})\}?(?: \| |\[| |$)(.*)`);
/** `/// kind | Title`, where a project may add kinds of its own. */
const slashPattern = /^(\/{3,}) ?([A-Za-z][\w-]*)(?: ?\| ?| |$)(.*)/;
/** Pandoc's `::: {.callout-note title="Title"}`, with any classes and attributes. */
const divPattern = /^(:{3,}) ?\{([.#][^{}]*)\}$/;

interface Opening {
  marks: string;
  /** Nothing for a block that only styles its content. */
  label?: string;
  title?: string;
  folds: boolean;
}

function openingOf(text: string): Opening | undefined {
  const [, marks, label, rest] = colonPattern.exec(text) ?? slashPattern.exec(text) ?? [];
  if (marks) return { marks, label, title: rest?.replace(/^([^[]*)\]$/, "$1"), folds: label === "details" };
  const [, colons, attributes = ""] = divPattern.exec(text) ?? [];
  if (!colons) return undefined;
  const callout = /\.callout(?:-(\w+))?/.exec(attributes);
  return {
    marks: colons,
    label: callout ? (callout[1] ?? "note") : undefined,
    title: /\btitle="([^"]*)"/.exec(attributes)?.[1],
    folds: /\bcollapse="?true/.test(attributes),
  };
}

/** The line that closes the block at `start`, past those of blocks inside it. */
function closingOf(lines: Line[], start: number, marks: string, longest: number): number {
  let depth = 1;
  for (let at = start + 1; at < lines.length && at - start < longest; at++) {
    const { text } = lines[at] as Line;
    if (!text.startsWith(marks)) continue;
    if (text === marks && --depth === 0) return at;
    if (openingOf(text)?.marks === marks) depth++;
  }
  return lines.length;
}

/** Three slashes before any word may be a comment in another language, so such a block must be closed soon. */
const mostOwnLines = 200;

/** A `///` block's content, less the options that are indented right below its first line: `open: true`. */
function withOptions(lines: Line[], at: number, close: number): { options: Map<string, string>; body: Line[] } {
  const { indent, text } = lines[at] as Line;
  const isOption = (line: Line) => line.indent >= indent + 4 && /^(type|open|new|select|attrs): /.test(line.text);
  const end = text.startsWith("///") ? runEnd(lines, at + 1, isOption) : at + 1;
  const pairs = lines.slice(at + 1, end).map(({ text }) => text.toLowerCase().split(/: +/) as [string, string]);
  return { options: new Map(pairs), body: lines.slice(end, close) };
}

/** pymdown-extensions' `/// note | Title`, the `:::note` of Docusaurus and MyST, and Quarto's callouts. */
export const fencedAdmonition: BlockReader = (lines, at, state) => {
  const line = lines[at] as Line;
  const opening = openingOf(line.text);
  if (!opening) return undefined;
  const { marks, label, title, folds } = opening;
  const isOwnKind = label !== undefined && !fencedLabels.split("|").includes(label);
  const close = closingOf(lines, at, marks, isOwnKind ? mostOwnLines : lines.length);
  if (close === lines.length && isOwnKind) return undefined;
  const { options, body } = withOptions(lines, at, close);
  const children = state.blocks(body);
  if (!label) return { nodes: children, end: close + 1 };
  const words = title ? titleIn(line, title, state) : undefined;
  const node = admonition({
    label: options.get("type") ?? (label === "admonition" ? "note" : label.toLowerCase()),
    title: isOwnKind && label !== "admonition" ? ownTitle(label, words) : words,
    children,
    folding: folds ? (options.get("open") === "true" ? "open" : "closed") : undefined,
  });
  return { nodes: [node], end: close + 1 };
};

/** The tab that starts at a line: `=== "Title"` with its body indented, or `/// tab | Title` up to its `///`. */
function tabAt(lines: Line[], at: number): (TabOpening & { body: Line[]; end: number }) | undefined {
  const line = lines[at] as Line;
  const opening = readTabOpening(line.text);
  if (opening) {
    const end = indentedEnd(lines, at + 1, line.indent);
    return { ...opening, body: lines.slice(at + 1, end), end };
  }
  const { marks = "", label, title = "" } = (line.text.startsWith("///") && openingOf(line.text)) || {};
  const close = label === "tab" ? closingOf(lines, at, marks, mostOwnLines) : lines.length;
  if (close === lines.length) return undefined;
  const { options, body } = withOptions(lines, at, close);
  const [isFirst, isSelected] = [options.get("new") === "true", options.get("select") === "true"];
  return { title, isFirst, isSelected, body, end: close + 1 };
}

export const contentTabs: BlockReader = (lines, start, state) => {
  const first = lines[start] as Line;
  const entries: Tab[] = [];
  let end = start;
  for (let at = start; lines[at]?.indent === first.indent; at = nextFilled(lines, end)) {
    const tab = tabAt(lines, at);
    if (!tab || (at > start && tab.isFirst)) break;
    end = tab.end;
    const title = titleIn(lines[at] as Line, tab.title, state);
    entries.push({ title, children: state.blocks(tab.body), isSelected: tab.isSelected });
  }
  return entries.length > 0 ? { nodes: [tabs(`${state.idPrefix}--tabs-${first.line}`, entries)], end } : undefined;
};

const isQuoted = (line: Line) => /^>(?:$|[ [>])/.test(line.text) && !line.text.startsWith(">>>");

/** A quotation, or GitHub's `> [!NOTE]`. */
export const alertOrQuote: BlockReader = (lines, at, state) => {
  if (!isQuoted(lines[at] as Line)) return undefined;
  const end = runEnd(lines, at + 1, (line, index) => isQuoted(line) || !interrupts(lines, index, state));
  const margin = (lines[at] as Line).indent + 2;
  const body = lines.slice(at, end).map((line) => (isQuoted(line) ? after(line, 1) : { ...line, indent: margin }));
  const first = body[0] as Line;
  const alert = /^\[!(\w+)\]/.exec(first.text);
  if (!alert) return { nodes: [{ type: "blockquote", children: state.blocks(body) }], end };
  const title = after(first, alert[0].length);
  const label = (alert[1] as string).toLowerCase();
  const children = state.blocks(body.slice(1));
  return { nodes: [admonition({ label, title: title.text ? phrasing([title], state) : undefined, children })], end };
};

const startsLine = (line: Line) => /^\|(?: |$)/.test(line.text);

/** reStructuredText's lines that keep their breaks. */
export const lineBlock: BlockReader = (lines, start, state) => {
  const { indent } = lines[start] as Line;
  const children: PhrasingContent[] = [];
  let at = start;
  while (lines[at] && startsLine(lines[at] as Line)) {
    const end = runEnd(lines, at + 1, (line) => line.indent > indent && !startsLine(line));
    const first = after(lines[at] as Line, 1);
    if (at > start) children.push({ type: "break" });
    if (first.indent > indent + 2) children.push(text("\u00A0".repeat(first.indent - indent - 2)));
    for (const node of phrasing([first, ...lines.slice(at + 1, end)], state)) children.push(node);
    at = end;
  }
  return at > start ? { nodes: children.length > 0 ? [paragraph(children)] : [], end: at } : undefined;
};

import type { RootContent } from "mdast";
import { blockTags } from "../html-tags.ts";
import { paragraph, text } from "../nodes/build.ts";
import { isMark, type MarkNode } from "../syntax/marks.ts";
import { groupBlocks } from "./groups.ts";
import { htmlElement, withoutMarkdownAttribute } from "./html.ts";
import { mostNesting, type Page, spanning, warn } from "./page.ts";
import { slashBlock } from "./slashes.ts";

/** A block whose end has not come yet. */
interface Open {
  start?: MarkNode<"slashes"> | MarkNode<"tag">;
  /** What closes it: its slashes, or its element's name. */
  closer?: string;
  children: RootContent[];
  /** How many elements of each name the raw HTML in it has left open. */
  raw: Map<string, number>;
}

function asWritten({ mark, position }: MarkNode): RootContent {
  if (mark.kind === "tag") return { type: "html", value: withoutMarkdownAttribute(mark.source), position };
  const { marks, name, argument } = mark.kind === "slashes" ? mark.opening : { marks: "", name: "", argument: "" };
  const source = "source" in mark ? mark.source : `${marks} ${name}${argument ? ` | ${argument}` : ""}`;
  return { ...paragraph([text(source)]), position };
}

/** The closing tags that end a paragraph, as in `text</div>`, taken off it. */
function takeClosingTags(node: RootContent, isOpen: (name: string) => boolean): string[] {
  const names: string[] = [];
  while (node.type === "paragraph") {
    const last = node.children.at(-1);
    const tag = last?.type === "html" ? blockTags(last.value)[0] : undefined;
    const opensToo = (it: RootContent) => it.type === "html" && it.value.startsWith(`<${tag?.name}`);
    if (!tag?.closes || !isOpen(tag.name) || names.length >= mostNesting || node.children.some(opensToo)) break;
    node.children.pop();
    names.unshift(tag.name);
  }
  return names;
}

/** Makes one node of what stands between an opening line and its closing line: `///` blocks, and Markdown in HTML. */
export function joinPairs(siblings: RootContent[], page: Page): RootContent[] {
  const open: Open[] = [{ children: [], raw: new Map() }];
  const top = () => open.at(-1) as Open;
  const depthOf = (closer: string) => open.findLastIndex((it) => it.closer === closer);

  function closeTop(end?: RootContent): void {
    const { start, children } = open.pop() as Open;
    const into = top().children;
    const last = end ?? children.at(-1) ?? start;
    if (isMark(start, "slashes")) {
      if (!end) warn(page, start, "unclosed-block", `This block is not closed by \`${start.mark.opening.marks}\``);
      into.push(spanning(slashBlock(start, groupBlocks(children, page), into, page), start, last));
    } else if (start && end) into.push(spanning(htmlElement(start, groupBlocks(children, page), page), start, last));
    // Its closing tag is somewhere else in the tree, where a browser will find it.
    else if (start) for (const node of [asWritten(start), ...children]) into.push(node);
  }

  function close(closer: string, end: RootContent): boolean {
    const { raw } = top();
    const depth = raw.get(closer) ? -1 : depthOf(closer);
    if (depth < 0) raw.set(closer, Math.max(0, (raw.get(closer) ?? 0) - 1));
    while (depth > 0 && open.length > depth) closeTop(open.length === depth + 1 ? end : undefined);
    return depth > 0;
  }

  for (const node of siblings) {
    if (isMark(node, "slashesEnd") || (isMark(node, "tag") && node.mark.closes)) {
      if (!close("name" in node.mark ? node.mark.name : node.mark.source, node)) top().children.push(asWritten(node));
    } else if (isMark(node, "slashes") || isMark(node, "tag")) {
      const closer = "name" in node.mark ? node.mark.name : node.mark.opening.marks;
      if (open.length <= mostNesting) open.push({ start: node, closer, children: [], raw: new Map() });
      else {
        warn(page, node, "limit", `Blocks may be nested ${mostNesting} deep`);
        top().children.push(asWritten(node));
      }
    } else {
      const { children, raw } = top();
      children.push(node);
      if (open.length === 1) continue;
      for (const { name, closes } of node.type === "html" ? blockTags(node.value) : [])
        raw.set(name, Math.max(0, (raw.get(name) ?? 0) + (closes ? -1 : 1)));
      for (const name of takeClosingTags(node, (name) => !raw.get(name) && depthOf(name) > 0)) close(name, node);
    }
  }
  while (open.length > 1) closeTop();
  return groupBlocks(top().children, page);
}

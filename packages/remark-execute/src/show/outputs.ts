import type { Block } from "@repydoc/docstrings";
import type { Problem } from "@repydoc/model";
import { type BlockElement, blockElement, math } from "@repydoc/remark-mkdocs";
import type { Image } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Cell } from "../cells/cell.ts";
import type { Output } from "../kept/format.ts";
import { allowedHtml, wholeHtml } from "./html.ts";
import { sourceBlocks } from "./layout.ts";
import { svgUrl } from "./svg.ts";
import { terminalBlock, withoutColours } from "./terminal.ts";

/** What showing a result needs from the page or the docstring that it stands in. */
export interface Setting {
  /** A page may hold any HTML, and a docstring only what is allowed. */
  isPage: boolean;
  markdown(text: string): Block[];
  /** A kept image, by its name. */
  image(name: string): Pick<Image, "url" | "data">;
  /** Takes those with no place for the cell's. */
  problems: Problem[];
}

const boxed = (children: BlockElement["children"], kind: string) =>
  blockElement("div", { className: ["rp-result", `rp-result-${kind}`] }, children);

function htmlBlock(html: string, isPrinted: boolean, { isPage, problems }: Setting): Block {
  const allowed = isPage && isPrinted ? undefined : allowedHtml(html);
  if (!allowed || (isPage && allowed.refused.length > 0)) return boxed(wholeHtml(html), "html");
  if (allowed.refused.length > 0) {
    const tags = allowed.refused.map((name) => `\`<${name}>\``).join(", ");
    const message = `The result of an example in a docstring is shown without its ${tags}; only a page may have that`;
    problems.push({ ruleId: "example-html", severity: "note", message });
  }
  return boxed(allowed.nodes, "html");
}

function picture(image: Pick<Image, "url" | "data">, alt: string, width?: number): Block {
  const node: Image = { type: "image", alt, ...image, data: { ...image.data, hProperties: { width } } };
  return boxed([{ type: "paragraph", children: [node] }], "figure");
}

/** `$x$`, `$$x$$` and `\[x\]` are all the formula `x`. */
const formulaOf = (latex: string) => latex.trim().replace(/^(?:\$\$?|\\\[)([\s\S]*?)(?:\$\$?|\\\])$/, "$1");

function blocksOf(output: Output, cell: Cell, alt: string, setting: Setting): Block[] {
  if (output.kind === "image") return [picture(setting.image(output.file), alt, output.width)];
  const { kind, text } = output;
  const form = kind === "printed" ? cell.printed : kind;
  if (!text.trim()) return [];
  if (form === "markdown") return setting.markdown(withoutColours(text));
  if (form === "html") return [htmlBlock(text, kind === "printed", setting)];
  if (form === "latex") return [math(formulaOf(text))];
  if (form === "svg") return [picture({ url: svgUrl(text) }, alt)];
  return [
    boxed([terminalBlock(text, typeof form === "object" ? form.lang : "text")], form === "stderr" ? "error" : "text"),
  ];
}

/** A cell's outputs as blocks. Its captions go to its figures and tables, in order. */
export function showOutputs(outputs: Output[], cell: Cell, setting: Setting): Block[] {
  const captions = [...(cell.captions ?? [])];
  const isFigure = ({ kind }: Output) => kind === "image" || kind === "svg" || kind === "html";
  return outputs.flatMap((output, index) => {
    const takesCaption = outputs.some(isFigure) ? isFigure(output) : index === outputs.length - 1;
    const caption = takesCaption ? captions.shift() : undefined;
    const content = caption ? setting.markdown(caption) : [];
    const blocks = blocksOf(output, cell, cell.alt ?? (textOf(content) || "The example's figure"), setting);
    if (!caption) return blocks;
    const words = blockElement("figcaption", { className: ["rp-caption"] }, content);
    return [blockElement("figure", { className: ["rp-figure"] }, [...blocks, words])];
  });
}

/** A shell's or Python's session: the code with what it printed, in one block. */
export function showConsole(outputs: Output[], cell: Cell, setting: Setting): Block[] {
  const isText = (output: Output) => output.kind === "printed" || output.kind === "text";
  const printed = outputs.map((output) => (isText(output) && "text" in output ? output.text : "")).join("");
  const lang = typeof cell.printed === "object" ? cell.printed.lang : (cell.source.lang ?? "text");
  const others = outputs.filter((output) => !isText(output));
  return [
    ...sourceBlocks(terminalBlock(`${cell.source.value}\n${printed}`, lang), cell),
    ...showOutputs(others, cell, setting),
  ];
}

/** The same for two results that a reader could not tell apart, or only by an object's address in memory. */
export function comparable(outputs: Output[]): string[] {
  return outputs.flatMap((output) => {
    if (output.kind === "image") return output.file;
    const text = output.text.replace(/\bat 0x[\da-f]+/gi, "at 0x");
    // Tables and drawings get random ids.
    const ids = output.kind === "text" ? [] : Array.from(text.matchAll(/\bid="([\w-]{5,})"/g), (match) => match[1]);
    const numbers = new Map(ids.map((id, index) => [id, `id${index}`]));
    return (ids.length > 0 ? text.replace(/[\w-]{5,}/g, (word) => numbers.get(word) ?? word) : text).split("\n");
  });
}

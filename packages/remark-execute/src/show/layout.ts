import { anchor } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import { blockElement, blockTitle, framed, tabs } from "@repydoc/remark-mkdocs";
import type { Cell } from "../cells/cell.ts";
import type { PlacedCell } from "../cells/sessions.ts";

const words = (value: string) => [{ type: "text" as const, value }];

/** Code with the cell's title above it, and folded if the cell says so. */
export function sourceBlocks(code: Block, { listing, fold }: Cell): Block[] {
  const title = listing?.title ? [blockTitle("p", "rp-caption", words(listing.title))] : [];
  const blocks = listing && code.type === "code" ? [framed(code, listing)] : [...title, code];
  if (!fold) return blocks;
  const summary = blockTitle("summary", "rp-summary", words(fold.summary));
  return [blockElement("details", { className: ["rp-fold"], open: fold.isOpen }, [summary, ...blocks])];
}

/** A cell's code and its result, laid out as it asks. */
export function layOut(cell: PlacedCell, result: Block[]): Block[] {
  const { layout, tabs: [sourceTitle = "Source", resultTitle = "Result"] = [] } = cell;
  const source = layout && cell.source.value ? sourceBlocks({ ...cell.source }, cell) : [];
  const label: Block[] = cell.id ? [{ type: "paragraph", children: [anchor(cell.id)] }] : [];
  if (layout === "below") return [...result, ...source];
  if (!layout?.startsWith("tabbed")) return [...label, ...source, ...result];
  const both = [
    { title: words(sourceTitle), children: source },
    { title: words(resultTitle), children: result },
  ];
  return [tabs(`example-${cell.step?.key ?? ""}-${cell.line}`, layout === "tabbed-left" ? both : both.reverse())];
}

import { dirname, relative } from "node:path";
import type { Code, Nodes, Parents, Root } from "mdast";
import type { Cell } from "./cell.ts";
import { readFence } from "./fence.ts";
import { type CellOptions, readNotebookCell } from "./notebook.ts";
import type { PlacedCell } from "./sessions.ts";

export interface PageCell extends PlacedCell {
  node: Code;
  parent: Parents;
}

type Defaults = () => CellOptions | undefined;

export function readCell(info: string, value: string, defaults?: Defaults): Cell | undefined {
  if (!info.startsWith("{python") && !info.includes("exec=")) return undefined;
  const text = value.replace(/\r\n?/g, "\n");
  return readNotebookCell(info, text, defaults?.()) ?? readFence(info, text);
}

const infoOf = ({ lang, meta }: Code) => [lang, meta].filter(Boolean).join(" ").trim();

/** Whether a node of a page is one that this plugin replaces. */
export const isExample = (node: Nodes): boolean => node.type === "code" && readCell(infoOf(node), "") !== undefined;

/** A page's cells, in order. `root` is the folder that examples run in. */
export function cellsInPage(tree: Root, path: string, root: string, defaults: Defaults): PageCell[] {
  const cells: PageCell[] = [];
  function search(parent: Parents): void {
    for (const node of parent.children) {
      const cell = node.type === "code" && readCell(infoOf(node), node.value, defaults);
      const { file, line = node.position?.start.line ?? 1 } = node.data?.place ?? {};
      if (cell) cells.push({ ...cell, node, parent, file, line, codeLine: line + 1 });
      else if ("children" in node && (node.type !== "paragraph" || node.data?.hName)) search(node);
    }
  }
  search(tree);
  // Quarto runs a page in the page's own folder.
  const folder = path.endsWith(".qmd") && relative(root, dirname(path)).replaceAll("\\", "/");
  for (const { run } of cells) if (run && folder) run.workdir ??= folder;
  return cells;
}

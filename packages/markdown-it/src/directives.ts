import { foreignLines, readOpening } from "@repydoc/remark-autodoc";
import type { BlockState } from "./host-types.ts";
import type { Pipeline } from "./pipeline.ts";

const foreignOf = new WeakMap<BlockState, Set<number>>();

/** A block rule for a directive and its options. Its token holds the node that remark-autodoc reads from those lines. */
export function readDirective(
  state: BlockState,
  start: number,
  end: number,
  silent: boolean,
  pipeline: Pipeline,
): boolean {
  const indent = state.sCount[start] ?? 0;
  const opening = state.getLines(start, start + 1, indent, false);
  const isModule = (name: string) => pipeline.project.collector.hasPackage(name);
  if (!readOpening(opening.replaceAll("\t", " "), isModule)) return false;
  if (!foreignOf.has(state)) foreignOf.set(state, foreignLines(state.src, isModule));
  if (foreignOf.get(state)?.has(start + 1)) return false;
  if (silent) return true;

  let last = start + 1;
  while (last < end && (state.isEmpty(last) || (state.sCount[last] ?? 0) > indent)) last++;
  const node = pipeline.parse(state.getLines(start, last, indent, false));
  if (node?.type !== "leafDirective" || !node.position) return false;
  state.line = start + node.position.end.line;
  Object.assign(state.push("repydoc_directive", "", 0), { meta: node, info: opening, map: [start, state.line] });
  return true;
}

import type { Problem } from "@repydoc/model";
import type { Node } from "mdast";
import { type Attribute, isUnsafe, withAttributes } from "../attributes.ts";
import type { Dialect } from "../dialect.ts";
import type { MarkNode } from "../syntax/marks.ts";

/** What the steps that finish one page's tree share. */
export interface Page extends Dialect {
  problems: Problem[];
  abbreviations: MarkNode<"abbreviation">[];
  /** How many it has had so far of each thing that is counted, such as sets of tabs. */
  counts: Map<string, number>;
}

/** Marks that are nested deeper than this stay text, since later steps walk the tree by recursion. */
export const mostNesting = 64;

/** A search for blocks need not enter these, which hold most of a page's nodes. */
export const holdsOnlyText = ({ type }: Node): boolean => type === "paragraph" || type === "table";

export function tell(page: Page, { position }: Node, problem: Problem): void {
  page.problems.push({ ...problem, line: position?.start.line, column: position?.start.column });
}

export function warn(page: Page, at: Node, ruleId: string, message: string): void {
  tell(page, at, { ruleId, severity: "warning", message });
}

export function nextNumber({ counts }: Page, name: string): number {
  const number = (counts.get(name) ?? 0) + 1;
  counts.set(name, number);
  return number;
}

/** Gives a node the position that runs from one node to another. */
export function spanning<Made extends Node>(node: Made, first: Node, last = first): Made {
  if (first.position && last.position) node.position = { start: first.position.start, end: last.position.end };
  return node;
}

/** Puts attributes on a node's element, but none that could run a script. */
export function addAttributes(page: Page, node: Node, attributes: Attribute[], at = node): void {
  for (const [name] of attributes.filter(isUnsafe))
    warn(page, at, "unsafe-attribute", `The attribute \`${name}\` could run a script, and is left out`);
  const safe = attributes.filter((attribute) => !isUnsafe(attribute));
  node.data = { ...node.data, hProperties: withAttributes(node.data?.hProperties, safe) };
}

import { ProblemError } from "@repydoc/model";
import type { Nodes, Root } from "mdast";

const maxNesting = 200;

function tooDeep(file: string, line?: number): ProblemError {
  const message = `The Markdown is nested more than ${maxNesting} deep`;
  return new ProblemError({ ruleId: "limit", severity: "error", message, file, line });
}

/** Every later step walks a page's tree by recursion. */
export function checkNesting(tree: Root, file: string): void {
  let level: Nodes[] = [tree];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > maxNesting) throw tooDeep(file, level[0]?.position?.start.line);
    level = level.flatMap((node): Nodes[] => ("children" in node ? node.children : []));
  }
}

/** Far past the limit, the parser itself runs out of stack before the tree can be checked. */
export function withinNestingLimit<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError && error.message.includes("call stack") ? tooDeep(file) : error;
  }
}

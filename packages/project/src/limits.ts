import { ProblemError } from "@repydoc/model";
import type { Nodes, Root } from "mdast";

const maxNesting = 200;

function tooDeep(file: string, line?: number): ProblemError {
  const message = `The Markdown is nested more than ${maxNesting} deep`;
  return new ProblemError({ ruleId: "limit", severity: "error", message, file, line });
}

function checkNesting(tree: Root, file: string): Root {
  let level: Nodes[] = [tree];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > maxNesting) throw tooDeep(file, level[0]?.position?.start.line);
    level = level.flatMap((node): Nodes[] => ("children" in node ? node.children : []));
  }
  return tree;
}

/** A page's tree, unless it is too deep for the later steps, which all walk it by recursion. */
export function parseWithinLimit(file: string, parse: () => Root): Root {
  try {
    return checkNesting(parse(), file);
  } catch (error) {
    // Far past the limit, the parser itself runs out of stack.
    throw error instanceof RangeError && error.message.includes("call stack") ? tooDeep(file) : error;
  }
}

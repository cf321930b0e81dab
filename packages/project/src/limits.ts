import { ProblemError } from "@repydoc/model";
import { withinTime } from "@repydoc/sources";
import type { Nodes, Root } from "mdast";

const maxNesting = 200;

const mostCells = 250_000;
const mostAddressCharacters = 10_000_000;

function refusal(message: string, file: string, line?: number): ProblemError {
  return new ProblemError({ ruleId: "limit", severity: "error", message, file, line });
}

const tooDeep = (file: string, line?: number) =>
  refusal(`The Markdown is nested more than ${maxNesting} deep`, file, line);

/** Refuses a tree that is too deep, or that would be far larger once it is written. */
function checkTree(tree: Root, file: string): Root {
  const [lengths, uses] = [new Map<string, number>(), [] as string[]];
  let cells = 0;
  let level: Nodes[] = [tree];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > maxNesting) throw tooDeep(file, level[0]?.position?.start.line);
    for (const node of level) {
      if (node.type === "definition")
        lengths.set(
          node.identifier,
          Math.max(lengths.get(node.identifier) ?? 0, node.url.length + (node.title?.length ?? 0)),
        );
      else if (node.type === "linkReference" || node.type === "imageReference") uses.push(node.identifier);
      // A short row is filled up with empty cells.
      else if (node.type === "table")
        cells += node.children.length * node.children.reduce((most, row) => Math.max(most, row.children.length), 0);
      if (cells > mostCells)
        throw refusal(
          `The tables have more than ${mostCells.toLocaleString("en")} cells`,
          file,
          node.position?.start.line,
        );
    }
    level = level.flatMap((node): Nodes[] => ("children" in node ? node.children : []));
  }
  if (uses.reduce((sum, name) => sum + (lengths.get(name) ?? 0), 0) > mostAddressCharacters)
    throw refusal(
      `The links' addresses add up to more than ${mostAddressCharacters.toLocaleString("en")} characters`,
      file,
    );
  return tree;
}

/** The marks of quotes and list items that a line starts with, and the space among them: `> - 1. `. */
const containerMark = /[ \t]*(?:>|(?:[-+*:]|\d{1,9}[.)]|\[\^[^\s\]]{1,99}\]:)(?=[ \t]))/y;
const thematicBreak = /^[-*\s]*$/;

/** A line that is plainly far past the limit. The parser's time grows with the square of the depth. */
function refuseDeepLines(markdown: string, file: string): void {
  const far = 5 * maxNesting;
  for (const [index, line] of markdown.split(/\r\n?|\n/).entries()) {
    if (line.length < far || thematicBreak.test(line)) continue;
    let [marks, end] = [0, 0];
    for (containerMark.lastIndex = 0; containerMark.test(line); marks++) end = containerMark.lastIndex;
    if (marks >= far || end >= 2 * far) throw tooDeep(file, index + 1);
  }
}

/** A page that is shorter than this is quick whatever it holds. */
const shortestTimed = 2000;

function parseInTime(markdown: string, file: string, parse: () => Root): Root {
  // What snippets bring in is not known before they are read.
  const length = markdown.length + (markdown.includes("8<-") ? 1_000_000 : 0);
  if (length < shortestTimed) return parse();
  refuseDeepLines(markdown, file);
  const milliseconds = 3000 + length / 25;
  const parsed = withinTime(milliseconds, parse);
  if (parsed) return parsed.result;
  const message = `The Markdown is not read after ${Math.round(milliseconds / 1000)} seconds; look for a paragraph, list or table with thousands of marks`;
  throw refusal(message, file);
}

/** A page's tree, unless it takes the parser too long, or is too deep for the later steps, which walk it by recursion. */
export function parseWithinLimit(file: string, parse: () => Root, markdown = ""): Root {
  try {
    return checkTree(parseInTime(markdown, file, parse), file);
  } catch (error) {
    // Far past the limit, the parser itself runs out of stack.
    throw error instanceof RangeError && error.message.includes("call stack") ? tooDeep(file) : error;
  }
}

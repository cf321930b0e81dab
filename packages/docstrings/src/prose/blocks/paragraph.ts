import { fenceAt } from "../../code-lines.ts";
import { indentedEnd, joined, type Line, nextFilled, runEnd } from "../../lines.ts";
import { definitionList, paragraph, text } from "../../nodes/build.ts";
import { readsAsSentence } from "../../sections/type-text.ts";
import type { Block } from "../../types.ts";
import { phrasing } from "../inline/phrasing.ts";
import type { Read, State } from "../state.ts";
import { definitionIn } from "../targets.ts";
import { literal } from "./code.ts";
import { assignsCall, looksAligned, looksLikeCode, looksLikeListing } from "./looks.ts";
import { bulletPattern, startsBlock, startsList } from "./starts.ts";
import { isDelimiterRow } from "./table.ts";

/** Lines as text, with no markup read. */
export function plainParagraphs(lines: Line[]): Block[] {
  const words = joined(lines);
  return words ? [paragraph([text(words)])] : [];
}

/** Lines of code that are indented right below words, with no colon and no blank line to set them off. */
function startsIndentedCode(lines: Line[], at: number): boolean {
  const [above, line] = [lines[at - 1] as Line, lines[at] as Line];
  if (line.indent < above.indent + 2 || /[,(]$/.test(above.text)) return false;
  const body = lines.slice(
    at,
    runEnd(lines, at, (next, index) => next.indent > above.indent && index < at + 20),
  );
  return body.length > 1 && looksLikeCode(body) && looksLikeListing(body);
}

/** Whether the line at `at` starts a new block although it touches the text above it. */
export function interrupts(lines: Line[], at: number, state: State): boolean {
  const [above, line, below] = [lines[at - 1] as Line, lines[at] as Line, lines[at + 1]];
  if (startsBlock(line.text) || definitionIn(line.text)) return true;
  if (line.text.startsWith("~~~") && fenceAt(lines, at)) return true;
  if (line.indent > above.indent && above.text.endsWith(":")) return true;
  if (startsIndentedCode(lines, at)) return true;
  if (line.text.includes("|") && isDelimiterRow(below?.text ?? "")) return true;
  if (state.flavour !== "rest" && /^(?:#{2,6}|>) /.test(line.text)) return true;
  if (!startsList(line.text)) return /^<\/?(?:details|div|table|[ou]l|p|pre|summary)[ >]/.test(line.text);
  // A wrapped formula may well start with a minus or a star.
  const isFollowed =
    below?.text && (bulletPattern.test(below.text) || below.indent > line.indent || /^2[.)]/.test(below.text));
  return state.flavour !== "rest" || /[:.]$/.test(above.text) || line.indent > above.indent || Boolean(isFollowed);
}

/** Whether a line is a term with its definition indented below it, and not a sentence with a hanging indent. */
function isTerm(lines: Line[], at: number, state: State): boolean {
  const [line, next] = [lines[at], lines[at + 1]];
  if (!line?.text || !next?.text || startsBlock(line.text) || startsList(line.text)) return false;
  if (/^: +\S/.test(next.text)) return true;
  if (next.indent <= line.indent + 1 || /(?:,|::)$/.test(line.text) || startsList(next.text)) return false;
  if (line.text.includes(" ") && !line.text.includes(" : ") && startsIndentedCode(lines, at + 1)) return false;
  const words = line.text.replace(/`[^`]+`/g, "code").split(/ +/).length;
  if (line.text.endsWith(":"))
    return state.flavour === "rest" && words <= 5 && !startsBlock(next.text) && !looksLikeCode([next]);
  const [, classifier] = line.text.split(" : ");
  if (classifier) return !readsAsSentence(classifier, next.text);
  if (/\S: /.test(line.text)) return false;
  return words <= 3 || (state.flavour === "rest" && /^.{0,58}[^.]$/.test(line.text) && /^[A-Z]/.test(next.text));
}

function terms(lines: Line[], start: number, state: State): Read {
  const { indent } = lines[start] as Line;
  const entries: Parameters<typeof definitionList>[0] = [];
  let end = start;
  for (let at = start; lines[at]?.indent === indent && isTerm(lines, at, state); at = nextFilled(lines, end)) {
    const first = lines[at + 1] as Line;
    end = indentedEnd(lines, at + 2, indent);
    // Markdown marks the definition with a colon.
    const skipped = /^: +/.exec(first.text)?.[0].length ?? 0;
    const opening = {
      ...first,
      text: first.text.slice(skipped),
      indent: first.indent + skipped,
      column: first.column + skipped,
    };
    entries.push({
      term: phrasing([lines[at] as Line], state),
      details: state.blocks([opening, ...lines.slice(at + 2, end)]),
    });
  }
  return { nodes: [definitionList(entries)], end };
}

/** Lines that each start `name: `, as in a list typed without bullets, keep their breaks. */
const startsEntry = (line: Line | undefined) =>
  /^(?::\w+:`[^`]+`|[`"'*]*[\w.-]+[`"'*]*(?: \([^()]*\))?) ?: \S/.test(line?.text ?? "");

function content(body: Line[], state: State): Block[] {
  const starts = body.flatMap((line, at) => (line.indent === body[0]?.indent && startsEntry(line) ? [at] : []));
  const cuts =
    starts.length > 1 && (starts[0] === 0 || body[(starts[0] as number) - 1]?.text.endsWith(":")) ? starts : [];
  const parts = [0, ...cuts]
    .map((start, at) => phrasing(body.slice(start, cuts[at]), state))
    .filter((part) => part.length > 0);
  const children = parts.flatMap((part, at) => (at > 0 ? [{ type: "break" as const }, ...part] : part));
  return children.length > 0 ? [paragraph(children)] : [];
}

/** What no other reader takes: a paragraph with the literal block that it announces, definitions, or bare code. */
export function paragraphOrTerms(lines: Line[], at: number, state: State): Read {
  const first = lines[at] as Line;
  const touching = runEnd(
    lines,
    at + 1,
    (line, index) => !startsBlock(line.text) && (index > at + 1 || !startsList(line.text)) && index < at + 200,
  );
  if ((touching > at + 1 || state.inExample || assignsCall(first)) && looksLikeCode(lines.slice(at, touching))) {
    let end = indentedEnd(lines, touching, first.indent);
    for (let next = nextFilled(lines, end); next < lines.length; next = nextFilled(lines, end)) {
      const last = runEnd(lines, next + 1);
      if (!looksLikeCode(lines.slice(next, last))) break;
      end = indentedEnd(lines, last, first.indent);
    }
    return { nodes: [literal(lines.slice(at, end), state)], end };
  }
  if (isTerm(lines, at, state)) return terms(lines, at, state);

  const end = runEnd(lines, at + 1, (_, index) => !interrupts(lines, index, state));
  const body = lines.slice(at, end);
  if (looksAligned(body)) return { nodes: [literal(body, state)], end };
  const last = body.at(-1) as Line;
  if (!last.text.endsWith("::")) return { nodes: content(body, state), end };
  const shown = /(?:^| )::$/.test(last.text) ? last.text.slice(0, -2).trimEnd() : last.text.slice(0, -1);
  const nodes = content([...body.slice(0, -1), { ...last, text: shown }], state);
  const codeEnd = indentedEnd(lines, end, Math.min(first.indent, last.indent));
  return codeEnd > end
    ? { nodes: [...nodes, literal(lines.slice(end, codeEnd), state)], end: codeEnd }
    : { nodes, end };
}

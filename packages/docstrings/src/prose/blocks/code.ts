import type { Code } from "mdast";
import { doctestEnd, fenceAt, isDoctest } from "../../code-lines.ts";
import { indentedEnd, type Line, nextFilled, runEnd, verbatim } from "../../lines.ts";
import { math } from "../../nodes/build.ts";
import type { WrittenExample } from "../../types.ts";
import type { BlockReader, Read, State } from "../state.ts";
import { hasStatement, looksLikeCode, looksLikeListing, looksLikeProse } from "./looks.ts";
import { startsBlock, startsList } from "./starts.ts";

function withoutFlags(value: string): string {
  const lines = value.split("\n").map((line) => {
    const flags = /# ?doctest: ?[-+]/.exec(line);
    return flags ? line.slice(0, flags.index).trimEnd() : line.trim() === "<BLANKLINE>" ? "" : line;
  });
  return lines.join("\n");
}

/** Python that starts with a prompt is a session. */
export function code(lines: Line[], lang: string | undefined, state: State, meta?: string): Code {
  const value = verbatim(lines);
  const isSession = lang === "pycon" || (isDoctest(value) && (!lang || /^(?:python3?|py|default)$/.test(lang)));
  if (!isSession) return { type: "code", lang: lang || null, meta: meta || null, value };
  return { type: "code", lang: "pycon", meta: meta || null, value: state.trimsDoctests ? withoutFlags(value) : value };
}

/** Code whose language nobody named. */
export function literal(lines: Line[], state: State): Code {
  const isShell = lines.find((line) => line.text)?.text.startsWith("$ ");
  return code(lines, isShell ? "console" : hasStatement(lines) ? "python" : undefined, state);
}

/** Doctests with only blank lines between them are one block. */
export const doctest: BlockReader = (lines, at, state) => {
  const { text, indent } = lines[at] as Line;
  if (!isDoctest(text)) return undefined;
  let end = at;
  for (
    let next = at;
    lines[next]?.indent === indent && isDoctest(lines[next]?.text ?? "");
    next = nextFilled(lines, end)
  ) {
    end = doctestEnd(lines, next);
  }
  return { nodes: [code(lines.slice(at, end), "pycon", state)], end };
};

export function linesOfExample({ line }: Line, code: Line[]): Pick<WrittenExample, "line" | "codeLine"> {
  return { line, codeLine: code.find(({ text }) => text)?.line ?? line };
}

export const fencedCode: BlockReader = (lines, at, state) => {
  const fence = fenceAt(lines, at);
  if (!fence) return undefined;
  const body = lines.slice(at + 1, fence.codeEnd);
  // MkDocs also takes the language in braces: `{.python title="a.py"}`.
  const info = fence.info.replace(/^\{ ?\.?(.*)\}$/, "$1").trim();
  const lang = /^[\w+#.-]+(?![^\s{,])/.exec(info)?.[0] ?? "";
  const node = lang === "math" ? math(verbatim(body)) : code(body, lang, state, info.slice(lang.length).trim());
  if (node.type === "code" && /^\{python|exec=/.test(fence.info))
    node.data = { example: { info: fence.info, ...linesOfExample(lines[at] as Line, body) } };
  return { nodes: [node], end: fence.end };
};

export const mathBlock: BlockReader = (lines, at) => {
  const { text } = lines[at] as Line;
  const closing = text.startsWith("$$") ? "$$" : text === "\\[" ? "\\]" : undefined;
  if (!closing) return undefined;
  const isOneLine = text.includes(closing, 2);
  const last = isOneLine ? at : runEnd(lines, at + 1, (line) => !line.text.includes(closing) && line.text !== "\\[");
  if (!lines[last]?.text.endsWith(closing)) return undefined;
  const value = verbatim(lines.slice(at, last + 1))
    .slice(2, -2)
    .trim();
  return value.includes("$$") ? undefined : { nodes: [math(value)], end: last + 1 };
};

/** Indentation alone makes code in Markdown and a quotation in reStructuredText, so the content has a say. */
export function indentedBlock(lines: Line[], at: number, margin: number, state: State): Read {
  const first = lines[at] as Line;
  const end = Math.max(indentedEnd(lines, at, margin + 1), fenceAt(lines, at)?.end ?? 0);
  const body = lines.slice(at, end);
  if (startsBlock(first.text) || startsList(first.text) || first.text.startsWith("| "))
    return { nodes: state.blocks(body), end };
  const isShallow = first.indent - margin < 4;
  // What opens a container is set off from nothing: the lines after it have merely slipped to the left.
  if (at === nextFilled(lines, 0) && !looksLikeCode(body)) return { nodes: state.blocks(body), end };
  const isProse = state.flavour === "rest" || isShallow || looksLikeProse(body);
  if (looksLikeCode(body) || looksLikeListing(body) || !isProse) return { nodes: [literal(body, state)], end };
  const children = state.blocks(body);
  return { nodes: isShallow && state.flavour !== "rest" ? children : [{ type: "blockquote", children }], end };
}

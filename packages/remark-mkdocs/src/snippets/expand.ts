import type { Problem } from "@repydoc/model";
import { type Found, findSnippet, mostSnippetBytes, type SnippetFiles } from "./files.ts";
import { dedent, linesOf, type SourceLine, sectionMarker, select, splitRequest } from "./select.ts";

export interface SnippetSettings extends SnippetFiles {
  /** Snippets that end every page. */
  appended: string[];
  dedentsParts: boolean;
}

/** `pageLine` is the page's line that it is, or that brought it in. */
export type ExpandedLine = SourceLine & { pageLine: number };

const mostDepth = 32;
const mostSnippets = 2000;
const mostRanges = 32;
const mostNameLength = 1000;

/** `--8<-- "file"`, or the bare `--8<--` above and below a list of files. A semicolon before it escapes it. */
const markerPattern = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?[ \t]*$/;

/** A page's lines, with those of its snippets in place of the lines that name them. */
export function expandSnippets(markdown: string, settings: SnippetSettings) {
  const expanded: ExpandedLine[] = [];
  const problems: Problem[] = [];
  const files = new Map<string, Found>();
  /** The snippets that are being included, from the outermost. */
  const open: string[] = [];
  let [count, room] = [0, mostSnippetBytes * 2];

  function include(request: string, at: SourceLine, indent: string, pageLine: number): undefined {
    const warn = (ruleId: string, message: string) =>
      void problems.push({ ruleId, severity: "warning", message, file: at.file, line: at.line });
    const tooMuch = (what: string) => warn("limit", `The snippet \`${request.slice(0, 200)}\` is left out: ${what}`);
    if (++count > mostSnippets)
      return count === mostSnippets + 1 ? tooMuch(`a page may have ${mostSnippets} snippets`) : undefined;
    if (open.length >= mostDepth) return tooMuch(`snippets may be nested ${mostDepth} deep`);
    if (request.length > mostNameLength) return tooMuch(`its name is longer than ${mostNameLength} characters`);
    const { name, part } = splitRequest(request);
    const ranges = part?.split(",").length ?? 1;
    if (ranges > mostRanges) return tooMuch(`it may have ${mostRanges} ranges of lines`);
    const found = files.get(name) ?? findSnippet(name, settings);
    if (!files.has(name) && "file" in found) problems.push(...found.problems);
    files.set(name, found);
    if (!("file" in found)) return warn(found.ruleId, found.message);
    const key = `${found.file}:${part ?? ""}`;
    if (open.includes(key)) return warn("snippet-cycle", `The snippet \`${request}\` includes itself`);

    const tooLarge = () => tooMuch(`a page's snippets may come to ${(mostSnippetBytes * 2) / 2 ** 20} MB`);
    // The whole file counts for each part of it, since the whole is searched.
    if (found.text.length * ranges > room) return tooLarge();
    room -= found.text.length * ranges;
    const whole = linesOf(found.text, found.file);
    const lines = part === undefined ? whole : select(whole, part);
    if (!lines) return warn("missing-snippet", `The snippet \`${name}\` has no part \`${part}\``);
    if (lines.length * indent.length > room) return tooLarge();
    room -= lines.length * indent.length;
    open.push(key);
    read(part !== undefined && settings.dedentsParts ? dedent(lines) : lines, indent, pageLine);
    open.pop();
  }

  function read(lines: SourceLine[], indent: string, includedAt?: number): void {
    let list: SourceLine | undefined;
    for (const line of lines) {
      const pageLine = includedAt ?? line.line;
      const keep = (text: string) =>
        expanded.push({ ...line, text: text && indent + text, shift: line.shift + indent.length, pageLine });
      const bring = (request: string) =>
        request.startsWith(";") || include(request, line, indent + /^[ \t]*/.exec(line.text)?.[0], pageLine);
      const marker = line.text.includes("8<-") ? markerPattern.exec(line.text) : null;
      const request = marker?.[3] ?? marker?.[4];
      const section = sectionMarker(line.text);
      if (marker?.[2]) keep(line.text.replace(";", ""));
      else if (request) bring(request.trim());
      else if (marker) list = list ? undefined : line;
      else if (list && line.text.trim()) bring(line.text.trim());
      else if (!section || section.unescaped) keep(section?.unescaped ?? line.text);
    }
    const message = "This list of snippets is not closed by a second `--8<--`";
    if (list)
      problems.push({ ruleId: "unclosed-block", severity: "warning", message, file: list.file, line: list.line });
  }

  const page = linesOf(markdown);
  read(page, "");
  const end: SourceLine = { text: "", line: page.length, shift: 0 };
  for (const request of settings.appended) {
    expanded.push({ ...end, pageLine: end.line });
    include(request, end, "", end.line);
  }
  return { lines: expanded, problems };
}

import { basename, dirname, extname, join } from "node:path";
import type { Collector } from "@repydoc/collector";
import { type Docstring, type Problem, placeInDocstring } from "@repydoc/model";
import { readWithin } from "../text-files.ts";

const includeLine = /^( *)\.\. +(include|literalinclude):: +(\S.*)$/;
/** What is indented below such a line is code, in which a directive is only shown. */
const opensCode = /^(?:\.\. +(?:code|code-block|sourcecode)::.*|(?!\.\. ).*::)$/;
const proseFile = /(?:\.(?:md|markdown|rst|rest)|[\\/]README(?:\.txt)?)$/i;
const most = { files: 100, characters: 2_000_000 };

const indentOf = (line: string) => line.search(/\S|$/);

/** The part of a text that an include's options ask for, or the option that does not fit. */
function chosenPart(text: string, options: Map<string, string>): { part: string } | { option: string } {
  const [start, end] = ["start-line", "end-line"].map((name) =>
    options.has(name) ? Number(options.get(name)) : undefined,
  );
  let lines = text.split("\n").slice(start, end);
  const ranges = options
    .get("lines")
    ?.split(",")
    .map((range) => range.split("-").map((it) => it.trim()));
  if (ranges)
    lines = ranges.flatMap(([from, to = from]) => lines.slice(Number(from || 1) - 1, to ? Number(to) : undefined));
  let part = lines.join("\n");
  for (const option of ["start-after", "end-before"]) {
    const mark = options.get(option);
    if (!mark) continue;
    const at = part.indexOf(mark);
    if (at < 0) return { option };
    part = option === "start-after" ? part.slice(at + mark.length) : part.slice(0, at);
  }
  return { part: part.replace(/^\s*\n/, "").trimEnd() };
}

function fenced(code: string, language: string): string {
  const marks = "`".repeat((code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
  return `${marks}${language}\n${code}\n${marks}`;
}

/**
 * A docstring with its `.. include::` lines replaced by the files that they name. All of a file counts as the line that
 * names it. The problems' lines are the new text's.
 */
export function withIncludes(
  collector: Collector,
  docstring: Docstring,
): { docstring: Docstring; problems: Problem[] } {
  const problems: Problem[] = [];
  const top = docstring.text.includes("include::") ? collector.packageOf(docstring.file) : undefined;
  if (top === undefined) return { docstring, problems };
  const isAlone = top === docstring.file;
  const folder = isAlone ? dirname(top) : top;
  // A module that stands alone gets what is right beside it: only prose, where that may be any of a project's files.
  const isBeside = (file: string) => dirname(file) === folder && (basename(folder) === "src" || proseFile.test(file));
  const out = { texts: [] as string[], lines: [] as number[] };
  const used = { files: 0, characters: 0 };

  /** The text to put in a directive's place. `trail` are the files on the way here, the last of which names this one. */
  function contentOf(
    name: string,
    options: Map<string, string>,
    trail: string[],
  ): { file: string; text: string } | undefined {
    const file = join(dirname(trail.at(-1) as string), name);
    const fail = (message: string, severity: Problem["severity"] = "warning") =>
      void problems.push({ ruleId: "bad-include", severity, message, line: out.texts.length + 1 });
    if (trail.indexOf(file) > 0) return fail(`\`${name}\` includes itself`);
    const isElsewhere = name.startsWith("/") || (isAlone && !isBeside(file));
    const read = isElsewhere ? { fault: "refused" } : readWithin(collector, folder, file);
    if ("fault" in read && read.fault === "missing") return fail(`Cannot find \`${name}\` to include`);
    // Sphinx and pdoc would read it, so this is no mistake of the author's.
    if ("fault" in read && read.fault === "refused")
      return fail(`\`${name}\` is not included: only text files within the package are, and no hidden ones`, "note");
    if ("fault" in read || ++used.files > most.files || used.characters + read.text.length > most.characters)
      return fail(`\`${name}\` is not included, since this docstring would include too much`);
    used.characters += read.text.length;
    if (read.isGuessed) fail(`\`${name}\` is not UTF-8, so it is read as Windows-1252; save it as UTF-8`);
    const chosen = chosenPart(read.text, options);
    if ("option" in chosen) return fail(`\`${name}\` does not hold the text of \`:${chosen.option}:\``);
    return { file, text: chosen.part };
  }

  function expand(text: string, margin: string, trail: string[], lineOf: (index: number) => number): void {
    const lines = text.split("\n");
    let fence = "";
    let codeIndent = Number.POSITIVE_INFINITY;
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] as string;
      if (line.trim() && indentOf(line) <= codeIndent) codeIndent = Number.POSITIVE_INFINITY;
      const isCode = fence !== "" || codeIndent < Number.POSITIVE_INFINITY;
      const marks = /^ *(`{3,}(?!.*`)|~{3,}(?=\w))/.exec(line)?.[1];
      if (fence) fence = line.trim().startsWith(fence) ? "" : fence;
      else if (!isCode && marks) fence = marks;
      else if (!isCode && opensCode.test(line.trim())) codeIndent = indentOf(line);

      const [, indent = "", kind, name] = (!isCode && includeLine.exec(line)) || [];
      const options = new Map<string, string>();
      let last = at;
      while (name && indentOf(lines[last + 1] ?? "") > indent.length) {
        const [, option, value = ""] = /^ *:([\w-]+):(.*)$/.exec(lines[last + 1] as string) ?? [];
        if (!option) break;
        options.set(option, value.trim());
        last++;
      }
      const content = name ? contentOf(name.trim(), options, trail) : undefined;
      const place = lineOf(at);
      if (!content) {
        out.texts.push(line && margin + line);
        out.lines.push(place);
        continue;
      }
      const isListing = kind === "literalinclude" || options.has("literal") || options.has("code");
      const language =
        options.get("code") || options.get("language") || (extname(content.file) === ".py" ? "python" : "");
      const shown = isListing ? fenced(content.text, /^[\w+#-]*/.exec(language)?.[0] ?? "") : content.text;
      expand(shown, margin + indent, [...trail, content.file], () => place);
      at = last;
    }
  }

  expand(docstring.text, "", [docstring.file], (index) => placeInDocstring(docstring, index + 1).line);
  return { docstring: { ...docstring, text: out.texts.join("\n"), lines: out.lines }, problems };
}

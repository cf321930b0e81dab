import { type Docstring, placeInDocstring } from "@repydoc/model";
import { cleanDocstring } from "../read/docstring.ts";
import type { Run } from "./run.ts";

/** A line of a string, without its indentation, and where it is written. */
interface Row {
  text: string;
  line: number;
}

interface Template {
  file: string;
  rows: Row[];
}

function rowsOf(text: string, lineAt: (index: number) => number): Row[] {
  const rows = text.split("\n").map((row, index) => ({ text: row.trim(), line: lineAt(index) }));
  return rows.filter((row) => row.text);
}

/** A shorter line, such as a section's title, is in too many strings to tell where it came from. */
const shortestTelling = 12;
const mostOrigins = 20;

/** The strings of the sources that an evaluation has come by, found by their lines. */
function indexLiterals({ literals }: Run): (row: string) => { template: Template; line: number }[] {
  const index = new Map<string, { template: Template; line: number }[]>();
  for (const [{ value, start, lineOffsets }, code] of literals) {
    if (!code.file || value.length < shortestTelling) continue;
    const first = code.source().lineOf(start);
    const template = { file: code.file, rows: rowsOf(value, (at) => first + (lineOffsets[at] ?? 0)) };
    for (const { text, line } of template.rows.filter((row) => row.text.length >= shortestTelling)) {
      const origins = index.get(text) ?? [];
      if (origins.length < mostOrigins) index.set(text, [...origins, { template, line }]);
    }
  }
  return (row) => index.get(row) ?? [];
}

/**
 * Makes docstrings of built texts. A line is placed where it is written, as far as that is in one file: the file of
 * the object's own docstring if any of that is left, or else of the string that gave the most lines. A line from
 * elsewhere is placed at the placeholder that it fills. `start` is for a text of which no line can be found.
 */
export function createPlacer(run: Run) {
  let originsOf: ReturnType<typeof indexLiterals> | undefined;

  function likeliest(rows: string[]): Template | undefined {
    const votes = new Map<Template, number>();
    for (const row of rows)
      for (const { template } of originsOf?.(row) ?? []) votes.set(template, (votes.get(template) ?? 0) + 1);
    return [...votes].sort(([, first], [, second]) => second - first)[0]?.[0];
  }

  return (text: string, own: Docstring | undefined, start: { file: string; line: number }): Docstring => {
    const made = cleanDocstring(text, { ...start, column: 1 });
    const rows = made.text.split("\n").map((row) => row.trim());
    originsOf ??= indexLiterals(run);
    const present = new Set(rows);
    const written = own && { file: own.file, rows: rowsOf(own.text, (at) => placeInDocstring(own, at + 1).line) };
    const isOwn = written?.rows.some((row) => present.has(row.text));
    const template = (isOwn ? written : likeliest(rows)) ?? written;
    if (!template) return made;
    const { file } = template;
    // The first row of the template that is not yet passed, and the first of those that is still in the text.
    let [next, kept] = [0, 0];
    let line = template.rows[0]?.line ?? start.line;
    const lines = rows.map((row) => {
      kept = Math.max(kept, next);
      while (kept < template.rows.length && !present.has(template.rows[kept]?.text ?? "")) kept++;
      const match = template.rows[kept];
      if (match?.text === row) [next, line] = [kept + 1, match.line];
      else if (row) {
        const elsewhere = originsOf?.(row).filter((origin) => origin.template.file === file) ?? [];
        line = elsewhere[0]?.line ?? (kept > next ? template.rows[next]?.line : undefined) ?? line;
      }
      return line;
    });
    const base = template === written && own ? own : { ...made, column: made.indent + 1 };
    return { ...base, text: made.text, file, line: lines[0] ?? line, lines };
  };
}

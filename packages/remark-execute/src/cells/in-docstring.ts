import type { Prose, WrittenExample } from "@repydoc/docstrings";
import { placeInDocstring } from "@repydoc/model";
import { type Docs, type Entry, isBorrowed } from "@repydoc/render";
import { digestOf } from "@repydoc/sources";
import type { Code } from "mdast";
import { visit } from "unist-util-visit";
import { type Cell, hasPrompts, withoutPrompts } from "./cell.ts";
import { readCell } from "./in-page.ts";
import { joinSessions, type PlacedCell, type Session, type Step } from "./sessions.ts";

/** Spares most docstrings the parsing. */
export const mayHoldCells = ({ docstring }: Docs): boolean =>
  /(?:```|~~~) *(?:\{python|.* exec=)|\.\. +plot ?::/.test(docstring.text);

/** The docstrings that an entry and its members show, but for those that they have from other packages. */
export function ownDocs(entry: Entry): Docs[] {
  return [...entry.docs.filter((docs) => !isBorrowed(docs, entry)), ...entry.members.flatMap(ownDocs)];
}

function plotCell(node: Code, { code, showsCode, showsFigures }: NonNullable<WrittenExample["plot"]>): Cell {
  return {
    run: { kind: "plot", code: hasPrompts(code) ? withoutPrompts(code) : code },
    session: "plot",
    source: { ...node, data: undefined },
    layout: showsCode ? "above" : undefined,
    printed: { lang: "text" },
    hidesResult: !showsFigures,
    skipped: 0,
    problems: [],
  };
}

export interface DocstringCells {
  /** By the line of the docstring that each opens on. */
  cells: Map<number, PlacedCell>;
  sessions: Session[];
}

/** Those of hidden sections are among them, so that no option of a directive changes a key. */
export function cellsInDocstring(docs: Docs): DocstringCells {
  const { docstring, parsed, owner } = docs;
  const pieces = parsed.sections.flatMap((section): Prose[] =>
    "items" in section ? section.items.map((item) => item.description) : [section.prose],
  );
  const found: [number, PlacedCell][] = [];
  const inFile = (line: number) => placeInDocstring(docstring, line).line;
  visit({ type: "root", children: pieces.flatMap((piece) => parsed.prose(piece)) }, "code", (node: Code) => {
    const written = node.data?.example;
    const cell = written?.plot ? plotCell(node, written.plot) : readCell(written?.info ?? "", node.value);
    if (!written || !cell) return;
    found.push([
      written.line,
      { ...cell, module: owner.module, line: inFile(written.line), codeLine: inFile(written.codeLine) },
    ]);
  });
  const cells = new Map(found.sort(([a], [b]) => a - b));
  return { cells, sessions: joinSessions([...cells.values()], { file: docstring.file, object: owner.path }) };
}

/** A cell, from its opening marks to the same marks. */
const fencedCell = /^ *(`{3,}|~{3,}) *(?:\{python|.* exec=)[\s\S]*?^ *\1 *$/gm;
/** `.. plot::` and the lines that are indented below it. */
const plotDirective = /^( *)\.\. +plot ?::.*(?:\n+\1 .*)*/gm;

function doctestOf({ docstring, owner }: Docs): Step | undefined {
  // Those in a cell or a plot are checked by its result.
  const blank = (text: string) => text.replace(/.+/g, "");
  const code = docstring.text.replace(fencedCell, blank).replace(plotDirective, blank);
  const { file, line } = docstring;
  const key = digestOf([file, String(line), code]);
  return hasPrompts(code) ? { kind: "doctest", code, key, line, codeLine: line, module: owner.module } : undefined;
}

/** The `>>>` examples of some docstrings, to be checked. Those of one file share a Python. */
export function doctestsOf(all: Docs[]): Session[] {
  const sessions = new Map<string, Session>();
  for (const docs of all) {
    const [step, { file }] = [doctestOf(docs), docs.docstring];
    const session = sessions.get(file) ?? { origin: { file }, sharesNames: false, steps: [] };
    if (!step || session.steps.some(({ key }) => key === step.key)) continue;
    session.steps.push(step);
    sessions.set(file, session);
  }
  return [...sessions.values()];
}

import { anchor } from "@repydoc/autorefs";
import { type Block, definitionList } from "@repydoc/docstrings";
import type { PhrasingContent } from "mdast";
import { heading, htmlForm, joined, paragraph, span, text } from "../nodes.ts";
import type { TitleKey } from "../options/titles.ts";
import { hasHeading } from "../outline/entry.ts";
import type { State } from "../state.ts";

/** An item of a section, ready to be laid out. */
export interface Row<Description = Block[]> {
  names: { content: PhrasingContent; id?: string; labels?: string[] }[];
  type?: PhrasingContent;
  /** A default value, or a word such as "optional". */
  default?: PhrasingContent;
  note?: "optional" | "required";
  badges?: PhrasingContent[];
  description: Description;
}

/** A row whose description may be a bare line, as a table's cell can hold. */
export type Cells = Row<(Block | PhrasingContent)[]>;

const element = (hName: string, children: (Block | PhrasingContent)[], ...classes: string[]): Block => ({
  type: "blockElement",
  children,
  data: htmlForm(hName, ...classes),
});

function namesOf({ names }: Cells): PhrasingContent[] {
  return joined(
    names.map(({ content, id, labels = [] }) => [...[id ?? [], labels].flat().map((it) => anchor(it)), content]),
    ", ",
  );
}

const badgesOf = ({ badges = [] }: Cells) => badges.flatMap((badge) => [text(" "), badge]);

function termOf(row: Row, state: State, names = namesOf(row)): PhrasingContent[] {
  const term = joined([names, row.type ? [row.type] : []], ": ");
  if (row.default) return [...term, text(" = "), row.default];
  return row.note === "optional"
    ? [...term, text(" "), span("span", "note", [text(`(${state.title("optional")})`)])]
    : term;
}

function defaultOf({ default: value, note }: Cells, state: State): PhrasingContent[] {
  return value ? [value] : note ? [span("span", "note", [text(state.title(note))])] : [];
}

function asList(rows: Row[], state: State): Block[] {
  const entries = rows.map((row) => ({ term: [...termOf(row, state), ...badgesOf(row)], details: row.description }));
  if (entries.every(({ term }) => term.length === 0)) return entries.flatMap(({ details }) => details);
  return [definitionList(entries, "rp-items")];
}

function table<Item extends Cells>(
  rows: Item[],
  columns: [TitleKey, (row: Item) => (Block | PhrasingContent)[]][],
  state: State,
): Block[] {
  const filled = columns
    .map(([key, cell]) => ({ key, cells: rows.map(cell) }))
    .filter(({ cells }) => cells.some((cell) => cell.length > 0));
  const head = element(
    "tr",
    filled.map(({ key }) => element("th", [text(state.title(key))])),
  );
  const body = rows.map((_, index) =>
    element(
      "tr",
      filled.map(({ cells }) => element("td", cells[index] ?? [])),
    ),
  );
  return [element("table", [element("thead", [head]), element("tbody", body)], "table")];
}

export function asTable(rows: Cells[], state: State): Block[] {
  return table(
    rows,
    [
      ["name", (row) => [...namesOf(row), ...badgesOf(row)]],
      ["type", (row) => (row.type ? [row.type] : [])],
      ["description", (row) => row.description],
      ["default", (row) => defaultOf(row, state)],
    ],
    state,
  );
}

/** Two columns, with the type and the default below the description. */
function asSpacy(rows: Row[], state: State): Block[] {
  const fact = (key: TitleKey, value: PhrasingContent | undefined) =>
    value ? [text(`${state.title(key)}: `), value] : [];
  const facts = (row: Row) => joined([fact("type", row.names[0] && row.type), fact("default", row.default)], " · ");
  const first = (row: Row) => (row.names[0] ? [...namesOf(row), ...badgesOf(row)] : row.type ? [row.type] : []);
  const details = (row: Row) => [...row.description, ...(facts(row)[0] ? [paragraph(facts(row), "facts")] : [])];
  return table(
    rows,
    [
      [rows.some((row) => row.names[0]) ? "name" : "type", first],
      ["description", details],
    ],
    state,
  );
}

function secondAnchor(id: string | undefined, { entry }: State): Block[] {
  const second = id && entry.secondIds.get(id);
  return second ? [paragraph([anchor(second)], "anchor")] : [];
}

/** Each row under a heading of its own, which puts it in the host's table of contents. */
function asHeadings(rows: Row[], state: State): Block[] {
  const level = state.entry.level + Number(hasHeading(state.entry));
  return rows.flatMap((row) => {
    const title = ({ content, id }: Row["names"][number]) => [
      ...secondAnchor(id, state),
      heading(level, [content], { id, className: ["rp-heading", "rp-parameter-heading"] }),
    ];
    const facts = [...termOf(row, state, []), ...badgesOf(row)];
    return [...row.names.flatMap(title), ...(facts[0] ? [paragraph(facts, "facts")] : []), ...row.description];
  });
}

export function layOutRows(rows: Row[], state: State, withHeadings = false): Block[] {
  const style = state.options.docstring_section_style;
  if (style === "list") return (withHeadings ? asHeadings : asList)(rows, state);
  if (!withHeadings) return (style === "table" ? asTable : asSpacy)(rows, state);
  // A heading within a cell is lost to Markdown and to most tables of contents, so the headings stand above.
  const level = state.entry.level + Number(hasHeading(state.entry));
  const titles = rows.flatMap((row) =>
    row.names.flatMap(({ content, id }) => [
      ...secondAnchor(id, state),
      heading(level, [content], { id, className: ["rp-heading", "rp-hidden"] }),
    ]),
  );
  const plain = rows.map((row) => ({ ...row, names: row.names.map(({ content }) => ({ content: { ...content } })) }));
  return [...titles, ...layOutRows(plain, state)];
}

import { after, hanging, indentedEnd, joined, type Line, runEnd, spotOf } from "../lines.ts";
import type { Item, ItemsKind, Section } from "../types.ts";
import { item } from "./entries.ts";
import { describeType, toNames, withoutMarkup } from "./type-text.ts";

type Meaning = { kind: ItemsKind; givesType?: boolean } | "hidden";

const meanings = new Map<string, Meaning>(
  (
    [
      ["param parameter arg argument arguments key keyword kwarg kwparam", { kind: "parameters" }],
      ["type paramtype kwtype", { kind: "parameters", givesType: true }],
      ["typeparam tparam", { kind: "type parameters" }],
      ["var ivar cvar", { kind: "attributes" }],
      ["vartype", { kind: "attributes", givesType: true }],
      ["return returns", { kind: "returns" }],
      ["rtype", { kind: "returns", givesType: true }],
      ["yield yields", { kind: "yields" }],
      ["ytype", { kind: "yields", givesType: true }],
      ["raise raises except exception throws", { kind: "raises" }],
      ["warn warns", { kind: "warns" }],
      ["meta", "hidden"],
    ] as [string, Meaning][]
  ).flatMap(([tags, meaning]) => tags.split(" ").map((tag) => [tag, meaning] as const)),
);

const isNamed = (kind: ItemsKind) => kind === "parameters" || kind === "attributes" || kind === "type parameters";

interface Field {
  meaning: Meaning;
  /** The names, and the type if it stands before them. */
  fields: Partial<Item>;
  rest: Line;
}

/** The field that a line starts, if it is one of those that describe a Python object. */
export function fieldAt(line: Line): Field | undefined {
  const match = /^:([A-Za-z]+)(?: ((?::[\w:]{1,30}:`[^`]{1,200}`|[^:]){1,300}?))?:(?![\w:]{0,30}:`|`[^`]*$)/.exec(
    line.text,
  );
  const meaning = match && meanings.get((match[1] as string).toLowerCase());
  if (!meaning || (!match[2] && line.text.startsWith(":type:`"))) return undefined;
  const argument = withoutMarkup(match[2]?.trim() ?? "");
  const rest = after(line, match[0].length);
  if (meaning === "hidden") return { meaning, fields: {}, rest };
  if (!isNamed(meaning.kind)) return { meaning, fields: argument ? { type: argument } : {}, rest };
  if (!argument && meaning.givesType) return { meaning, fields: {}, rest };
  const all = toNames(argument);
  if (all && !/ (?:or|and) /.test(argument)) return { meaning, fields: { names: all }, rest };
  const bracketed = /^(\S+) \((.*)\)$/.exec(argument);
  const space = argument.lastIndexOf(" ");
  const names = toNames(bracketed?.[1] ?? argument.slice(space + 1));
  return names && { meaning, fields: { names, ...describeType(bracketed?.[2] ?? argument.slice(0, space)) }, rest };
}

/** Gathers a docstring's fields, wherever they stand, into one section of each kind. */
export class FieldList {
  readonly #sections: Section[];
  readonly #items = new Map<ItemsKind, Item[]>();
  readonly #byName = new Map<string, Item>();

  constructor(sections: Section[]) {
    this.#sections = sections;
  }

  /** Takes the field at `at`, and gives the index of the line after it. */
  read(lines: Line[], at: number, { meaning, fields, rest }: Field): number {
    const line = lines[at] as Line;
    const isWrapped = (next: Line) => next.indent > line.indent || /^[a-z(`]/.test(next.text);
    const givesType = meaning === "hidden" || meaning.givesType;
    const end = indentedEnd(lines, givesType ? at + 1 : runEnd(lines, at + 1, isWrapped), line.indent);
    const body = hanging(rest, lines.slice(at + 1, end));
    if (meaning === "hidden") return end;
    if (!givesType) {
      this.#add(meaning.kind, item(line, fields, body));
      return end;
    }
    const typeEnd = runEnd(body, 0);
    // A lone `:type:` is that of the entry above it, or else of the attribute that the docstring belongs to.
    const isLone = isNamed(meaning.kind) && !fields.names;
    const above = isLone ? this.#items.get(meaning.kind)?.at(-1) : undefined;
    const typed = { ...fields, ...(above && { names: above.names }), ...describeType(joined(body.slice(0, typeEnd))) };
    this.#add(isLone && !above ? "returns" : meaning.kind, item(line, typed, body.slice(typeEnd)));
    return end;
  }

  #add(kind: ItemsKind, added: Item): void {
    const keyOf = (each: ItemsKind) => `${each} ${added.names.join().replaceAll("*", "")}`;
    const isException = kind === "raises" || kind === "warns";
    const typesAttribute = kind === "parameters" && !added.description.text && this.#byName.get(keyOf("attributes"));
    const known = isException ? undefined : (this.#byName.get(keyOf(kind)) ?? (typesAttribute || undefined));
    // Several returned values differ in their types; a name that has two types is still one entry.
    const isOther = added.names.length === 0 && known?.type && added.type;
    if (known && !(known.description.text && added.description.text) && !isOther) {
      Object.assign(known, { ...added, ...known }, added.description.text && { description: added.description });
      return;
    }
    this.#byName.set(keyOf(kind), added);
    const items = this.#items.get(kind) ?? [];
    if (items.push(added) > 1) return;
    this.#items.set(kind, items);
    this.#sections.push({ ...spotOf(added), kind, items });
  }
}

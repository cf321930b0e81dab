import type { Block } from "@repydoc/docstrings";
import { lastPart, type PyClass, type PyObject } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { annotationPieces, valuePieces } from "../code/expression.ts";
import { inlinePieces, type Piece } from "../code/pieces.ts";
import { badge, heading, htmlForm, section, text } from "../nodes.ts";
import type { TitleKey } from "../options/titles.ts";
import { hasTellingValue } from "../outline/bare.ts";
import { categoryOf, type Entry, hasHeading, type Listed } from "../outline/entry.ts";
import { alphabetical, groupSlug, inGroups, isSpecial } from "../outline/groups.ts";
import { firstSentence } from "../sections/opening.ts";
import { asTable, type Cells } from "../sections/rows.ts";
import type { State } from "../state.ts";
import { inheritedLists, otherAttributes } from "./relatives.ts";
import { linkedName, otherModules } from "./summary.ts";

const kinds = {
  module: ["modules", "classes", "exceptions", "functions", "type_aliases", "attributes", "special_methods"],
  class: ["attributes", "methods", "classes", "exceptions", "type_aliases", "modules", "special_methods"],
} satisfies Record<string, TitleKey[]>;

/** So few members are seen at a glance, right below. */
const fewest = { root: 2, inner: 4 };

function isException(object: PyClass, { collector }: State): boolean {
  const builtIn = /^(?:\w*(?:Error|Warning|Exception|ExceptionGroup)|KeyboardInterrupt|SystemExit|StopIteration)$/;
  return collector.mro(object).some(({ bases }) => bases.some((base) => builtIn.test(lastPart(base.text))));
}

function kindOf({ name, object }: Listed, state: State): TitleKey {
  if (object.kind === "class" && isException(object, state)) return "exceptions";
  if (object.kind !== "function") return categoryOf(object);
  return isSpecial(name) ? "special_methods" : state.entry.object.kind === "class" ? "methods" : "functions";
}

const longestValue = 80;

/** What stands in for the words of an attribute or an alias that has none: its type, or a short value. */
function briefSignature(object: PyObject, state: State): Piece[] {
  if (object.kind === "attribute" && object.annotation) return annotationPieces(object.annotation, object, state);
  const hasValue = object.kind === "type alias" || (object.kind === "attribute" && hasTellingValue(object));
  const value = hasValue && state.options.show_attribute_values ? object.value : undefined;
  if (!value || value.text.length > longestValue) return [];
  return [{ kind: "operator", text: "= " }, ...valuePieces(value, object, state)];
}

function description(listed: Listed, state: State): PhrasingContent[] {
  const { object } = listed;
  state.collector.noteShown(object);
  const words = firstSentence(listed, state);
  if (object.deprecated !== undefined || /^\.\. deprecated::/m.test(object.docstring?.text ?? ""))
    return [badge(state.title("deprecated").toLowerCase(), "deprecated"), text(" "), ...words];
  const pieces = words.length > 0 ? [] : briefSignature(object, state);
  return pieces.length > 0 ? [inlinePieces(pieces, state.version)] : words;
}

/** A table is for finding a name, so it is sorted unless the author has chosen an order. */
function sorted(listed: Listed[], { options }: Entry): Listed[] {
  if (Array.isArray(options.members) || [options.members_order].flat().includes("__all__")) return listed;
  return alphabetical(listed, ({ name }) => name);
}

/** The members that an overview lists, by the titles of its tables. */
function tablesOf(entry: Entry, state: State): { key: string; title: string; listed: Listed[] }[] {
  const here = entry.members
    .filter(({ object }) => !object.labels.includes("enum-member"))
    .map(({ name, path, object }): Listed => ({ name, path, object }));
  const away = [...entry.linked, ...otherModules(entry, state)];
  if (away.length === 0 && here.length < (entry.depth === 0 ? fewest.root : fewest.inner)) return [];
  const all = inGroups(sorted([...here, ...away], entry), entry.path, entry.options);
  const groups = [...new Set(all.flatMap(({ group }) => group ?? []))];
  const rest = all.filter(({ group }) => group === undefined).map((it) => ({ it, kind: kindOf(it, state) }));
  return [
    ...groups.map((title) => ({ key: groupSlug(title), title, listed: all.filter(({ group }) => group === title) })),
    ...kinds[entry.object.kind === "class" ? "class" : "module"].map((key) => ({
      key,
      title: state.title(key),
      listed: rest.filter(({ kind }) => kind === key).map(({ it }) => it),
    })),
  ].filter(({ listed }) => listed.length > 0);
}

/** Tables of a module's or a class's members, and what a class inherits. */
export function overview(entry: Entry, state: State): Block[] {
  // Where the members are on other pages, the tables are what this page holds, and belong in its contents.
  const isHeaded = entry.depth === 0 && entry.linked.some(({ object }) => object.kind !== "module");
  const others = otherAttributes(entry, state);
  const tables = tablesOf(entry, state).flatMap(({ key, title, listed }): Block[] => {
    const rows = listed.map((it): Cells => ({ names: linkedName(it, state), description: description(it, state) }));
    const table = section("summary", isHeaded ? undefined : title, asTable(rows, state));
    table.data = htmlForm("div", "section", "section-summary", "overview");
    if (key === "attributes") table.children.push(...others.splice(0));
    const id = entry.id && `${entry.id}-overview-${key}`;
    return isHeaded ? [heading(entry.level + Number(hasHeading(entry)), [text(title)], { id }), table] : [table];
  });
  const lines = [...others, ...inheritedLists(entry, state)];
  return lines.length > 0 ? [...tables, section("summary", undefined, lines)] : tables;
}

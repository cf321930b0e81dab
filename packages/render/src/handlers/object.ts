import type { Block } from "@repydoc/docstrings";
import { heading, htmlForm, paragraph, section, text, withCode } from "../nodes.ts";
import { type Category, categoryOf, type Entry, hasHeading } from "../outline/entry.ts";
import { groupSlug } from "../outline/groups.ts";
import { docstringSections } from "../sections/docstring.ts";
import type { State } from "../state.ts";
import { basesAlone } from "./labels.ts";
import { subclasses } from "./relatives.ts";

export function categoryTitle(category: Category, state: State): string {
  return state.title(category === "functions" && state.entry.object.kind === "class" ? "methods" : category);
}

function members({ members, linked, options }: Entry, state: State): Block[] {
  const hasGroups = [...members, ...linked].some(({ group }) => group !== undefined);
  if (!hasGroups && !(options.show_category_heading && options.group_by_category)) return members.flatMap(state.render);
  const keyOf = ({ group, object }: Entry) => (group === undefined ? categoryOf(object) : groupSlug(group));
  // Each title stands once, although special methods come last.
  return [...new Set(members.map(keyOf))].flatMap((key) => {
    const own = members.filter((member) => keyOf(member) === key);
    const { group, object, level } = own[0] as Entry;
    const title = group ?? categoryTitle(categoryOf(object), state);
    const id = state.entry.id && `${state.entry.id}-${key}`;
    return [heading(level - 1, [text(title)], { id }), ...own.flatMap(state.render)];
  });
}

/** The signature, and the overloads beside it or in its place. */
function signatures(entry: Entry, state: State): Block[] {
  const { options } = entry;
  const callable = entry.object.kind === "function" ? entry.object : entry.initializer;
  const overloads = options.show_overloads && options.show_signature ? (callable?.overloads ?? []) : [];
  const own = options.separate_signature ? () => state.handle("signature", undefined) : () => [];
  if (overloads.length === 0) return own();
  if (options.overloads_only || !callable?.implemented) return state.handle("overloads", overloads);
  const title = `${state.title("overloads")} (${overloads.length})`;
  return [...own(), section("overloads", title, state.handle("overloads", overloads), true)];
}

/** Whether the overloads have shown the function's docstring, which is then only the first one's. */
export function overloadsSpeak({ object, options }: Entry): boolean {
  if (object.kind !== "function" || object.implemented || !options.show_overloads || !options.show_signature)
    return false;
  return new Set(object.overloads.map((overload) => overload.docstring?.text).filter(Boolean)).size > 1;
}

/** One object: its heading, all that is said of it, and its members. */
export function object(entry: Entry, state: State): Block[] {
  const { options, path } = entry;
  const { kind } = entry.object;
  if (entry.distribution) return state.handle("readme", entry);
  if (entry.depth === 0 && options.summary_of.length > 0)
    return [
      {
        type: "apiObject",
        kind: "summaries",
        path,
        children: state.handle("summary", entry),
        data: htmlForm("div", "object", "summaries"),
      },
    ];
  const head = hasHeading(entry)
    ? [...signatures(entry, state), ...state.handle("labels", entry)]
    : basesAlone(entry, state);
  const hasOverview = options.overview && (kind === "module" || kind === "class");
  const children = [
    ...state.handle("heading", entry),
    ...head,
    ...(hasOverview ? subclasses(entry, state) : []),
    ...(options.show_inheritance_diagram ? state.handle("inheritance_diagram", entry) : []),
    ...docstringSections(
      overloadsSpeak(entry) && hasHeading(entry) ? [] : entry.docs,
      state,
      entry.describedParameters.length > 0,
    ),
    ...(entry.gap ? [paragraph(withCode(`${state.title("gap")}: ${entry.gap.reason}.`), "gap")] : []),
    ...state.handle(hasOverview ? "overview" : "summary", entry),
    ...(options.backlinks ? state.handle("backlinks", entry) : []),
    ...(options.show_source ? state.handle("source", entry) : []),
    ...members(entry, state),
    ...(entry.aliases.length > 0 ? state.handle("private_aliases", entry) : []),
  ];
  return [{ type: "apiObject", kind, path, children, data: htmlForm("div", "object", `object-${kind}`) }];
}

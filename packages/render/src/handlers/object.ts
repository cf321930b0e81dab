import type { Block } from "@repydoc/docstrings";
import { heading, htmlForm, paragraph, section, text, withCode } from "../nodes.ts";
import { type Category, categoryOf, type Entry, hasHeading } from "../outline/entry.ts";
import { docstringSections } from "../sections/docstring.ts";
import type { State } from "../state.ts";

export function categoryTitle(category: Category, state: State): string {
  return state.title(category === "functions" && state.entry.object.kind === "class" ? "methods" : category);
}

function members({ members, options }: Entry, state: State): Block[] {
  const isTitled = options.show_category_heading && options.group_by_category;
  return members.flatMap((member, index) => {
    const [category, previous] = [categoryOf(member.object), members[index - 1]];
    if (!isTitled || (previous && categoryOf(previous.object) === category)) return state.render(member);
    const id = state.entry.id && `${state.entry.id}-${category}`;
    return [heading(member.level - 1, [text(categoryTitle(category, state))], { id }), ...state.render(member)];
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
  if (entry.depth === 0 && options.summary_of.length > 0)
    return [
      { type: "blockElement", children: state.handle("summary", entry), data: htmlForm("div", "object", "summaries") },
    ];
  const head = hasHeading(entry) ? [...signatures(entry, state), ...state.handle("labels", entry)] : [];
  const children = [
    ...state.handle("heading", entry),
    ...head,
    ...(options.show_inheritance_diagram ? state.handle("inheritance_diagram", entry) : []),
    ...docstringSections(
      overloadsSpeak(entry) && hasHeading(entry) ? [] : entry.docs,
      state,
      entry.describedParameters.length > 0,
    ),
    ...(entry.gap ? [paragraph(withCode(`${state.title("gap")}: ${entry.gap.reason}.`), "gap")] : []),
    ...state.handle("summary", entry),
    ...(options.backlinks ? state.handle("backlinks", entry) : []),
    ...(options.show_source ? state.handle("source", entry) : []),
    ...members(entry, state),
  ];
  return [{ type: "apiObject", kind, path, children, data: htmlForm("div", "object", `object-${kind}`) }];
}

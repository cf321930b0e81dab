import { autoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import type { List, PhrasingContent } from "mdast";
import { inlineCode, joined, paragraph, section, text } from "../nodes.ts";
import type { Entry } from "../outline/entry.ts";
import type { Backlink, State } from "../state.ts";

const list = (items: Block[][]): List => ({
  type: "list",
  spread: false,
  children: items.map((children) => ({ type: "listItem", spread: false, children })),
});

/** A step on the way to a reference. */
interface Crumb {
  key: string;
  shown: PhrasingContent;
}

function crumbsOf({ page, pageTitle, id, title, isObject, sections = [], below = [] }: Backlink): Crumb[] {
  const spot = (identifier: string | undefined, shown: PhrasingContent): Crumb => ({
    key: `${page}#${identifier}`,
    shown: identifier === undefined ? shown : autoref({ identifier, page, optional: true }, [shown]),
  });
  const own =
    id && title && (isObject || title !== pageTitle) ? [spot(id, isObject ? inlineCode(title) : text(title))] : [];
  return [
    ...sections.map((name) => ({ key: name, shown: text(name) })),
    spot("", text(pageTitle)),
    ...below.map((heading) => spot(heading.id, text(heading.title))),
    ...own,
  ];
}

const line = (crumbs: Crumb[]) =>
  paragraph(
    joined(
      crumbs.map(({ shown }) => [shown]),
      " › ",
    ),
  );

/** Ways that start alike share their start. */
function tree(ways: Crumb[][]): Block[] {
  const groups = new Map<string, Crumb[][]>();
  for (const way of ways) if (way[0] && !groups.get(way[0].key)?.push(way)) groups.set(way[0].key, [way]);
  const items = Array.from(groups.values(), (group) => {
    const [first = []] = group;
    const shared = first.findIndex(({ key }, index) => group.some((way) => way[index]?.key !== key));
    const length = shared < 0 ? first.length : shared;
    return [line(first.slice(0, length)), ...tree(group.map((way) => way.slice(length)))];
  });
  return items.length > 0 ? [list(items)] : [];
}

const relations = ["subclassed_by", "returned_by", "yielded_by", "raised_by", "used_by", "referenced_by"] as const;

/** The objects and the parts of pages that refer to this object, by how they do. */
export function backlinks({ id, options }: Entry, state: State): Block[] {
  const all = id ? (state.backlinks?.(id) ?? []) : [];
  return relations.flatMap((relation) => {
    const found = all.filter((it) => (it.relation ?? "used_by") === relation);
    if (found.length === 0) return [];
    // An object's path says where it is.
    const flat = (it: Backlink) => [line(crumbsOf(it).slice(it.isObject ? -1 : (it.sections?.length ?? 0)))];
    const blocks = options.backlinks === "tree" ? tree(found.map(crumbsOf)) : [list(found.map(flat))];
    return [section("backlinks", state.title(relation), blocks)];
  });
}

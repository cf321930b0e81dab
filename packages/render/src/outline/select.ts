import type { Collector, Member } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";
import { namesKept } from "../options/filters.ts";
import { categories, categoryOf } from "./entry.ts";

export interface Selected {
  member: Member;
  object: PyObject;
  /** It is shown whether or not it is documented. */
  forced: boolean;
}

const isPrivate = (name: string) => name.startsWith("_") && !/^__.+__$/.test(name);

function nameTest(names: string[], options: Options): (member: Member) => boolean {
  const { filters, include_private, include_imports } = options;
  const kept = filters === "public" ? undefined : namesKept(names, filters ?? []);
  return (member) => {
    const { name, origin } = member;
    if (origin === "imported" && !member.public && !include_imports) return false;
    if (kept) return kept.has(name);
    if (isPrivate(name)) return member.public || include_private;
    // `__all__` seldom lists submodules, and never what `include_imports` asks for.
    return member.public || origin === "submodule" || origin === "imported";
  };
}

function isWantedKind({ kind }: PyObject, member: Member, options: Options): boolean {
  if (kind === "module") return options.show_submodules && member.origin === "submodule";
  if (kind === "class") return options.include_classes;
  return kind === "function" ? options.include_functions : options.include_attributes;
}

function sorted(selected: Selected[], exports: string[] | undefined, options: Options): Selected[] {
  const order = [options.members_order].flat().find((it) => it !== "__all__" || exports);
  const places = new Map(exports?.map((name, index) => [name, index]));
  const place = ({ member }: Selected) => places.get(member.name) ?? places.size;
  if (order === "__all__") return selected.toSorted((a, b) => place(a) - place(b));
  if (order !== "alphabetical") return selected;
  return selected.toSorted(({ member: a }, { member: b }) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}

function grouped(selected: Selected[], options: Options): Selected[] {
  const place = ({ object }: Selected) => categories.indexOf(categoryOf(object));
  return options.group_by_category ? selected.toSorted((a, b) => place(a) - place(b)) : selected;
}

/** The members that the options ask for, in order. `missing` are the names in `members` that the object lacks. */
export function selectMembers(
  collector: Collector,
  owner: PyObject,
  options: Options,
): { selected: Selected[]; missing: string[] } {
  const { members, inherited_members: inherited } = options;
  if (members === false || (owner.kind !== "module" && owner.kind !== "class")) return { selected: [], missing: [] };
  const all = collector.members(owner, { inherited: inherited !== false || Array.isArray(members) });
  const isNamedHeir = (member: Member) =>
    member.origin === "inherited" && Array.isArray(inherited) && inherited.includes(member.name);
  const follow = (member: Member, forced: boolean): Selected[] => {
    const object = member.object();
    return object ? [{ member, object, forced }] : [];
  };

  if (Array.isArray(members)) {
    const named = [...new Set(members)].map((name) => {
      const member = all.find((it) => it.name === name);
      return { name, found: member ? follow(member, true) : [] };
    });
    const heirs = all.filter((member) => isNamedHeir(member) && !members.includes(member.name));
    const selected = [...named.flatMap(({ found }) => found), ...heirs.flatMap((member) => follow(member, true))];
    return {
      selected: options.show_category_heading ? grouped(selected, options) : selected,
      missing: named.filter(({ found }) => found.length === 0).map(({ name }) => name),
    };
  }

  const names = all.map((member) => member.name);
  const passes = nameTest(names, members ? { ...options, filters: null } : options);
  const included = namesKept(names, options.include);
  const exports = owner.kind === "module" ? collector.exports(owner) : undefined;
  const exported = new Set(options.show_if_no_docstring === "exported" ? exports : []);
  const selected = all
    .filter((member) => {
      if (member.origin === "submodule" && !options.show_submodules) return false;
      if (member.origin === "inherited" && inherited !== true) return isNamedHeir(member);
      return passes(member) && included.has(member.name) && !options.exclude.includes(member.name);
    })
    .flatMap((member) => follow(member, options.show_if_no_docstring === true || isNamedHeir(member)))
    .filter(({ object, member }) => isWantedKind(object, member, options))
    .map((it) => {
      const isDefinition = it.object.kind === "class" || it.object.kind === "function";
      return isDefinition && exported.has(it.member.name) ? { ...it, forced: true } : it;
    });
  return { selected: grouped(sorted(selected, exports, options), options), missing: [] };
}

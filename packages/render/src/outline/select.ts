import type { Collector, Member } from "@repydoc/collector";
import type { PyClass, PyModule, PyObject } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";
import { namesKept } from "../options/filters.ts";
import { categories, categoryOf, type Meaning } from "./entry.ts";
import { isSpecial } from "./groups.ts";
import { hiddenBases, projectOf } from "./hidden-bases.ts";
import { meaningOf } from "./second-names.ts";

export interface Selected extends Meaning {
  member: Member;
  /** It is shown whether or not it is documented. */
  forced: boolean;
}

const isPrivate = (name: string) => name.startsWith("_") && !isSpecial(name);

function nameTest(names: string[], options: Options): (member: Member) => boolean {
  const { filters, include_private, include_imports } = options;
  const kept = filters === "public" ? undefined : namesKept(names, filters ?? []);
  return (member) => {
    const { name, origin } = member;
    if (origin === "imported" && !member.public && !include_imports) return false;
    if (kept) return kept.has(name);
    if (member.public) return true;
    if (isPrivate(name) || (origin !== "imported" && member.object()?.visibility)) return include_private;
    // `__all__` never lists what `include_imports` asks for.
    return origin === "imported";
  };
}

/** A module that is not shown in full is still listed, if it is exported. */
export const isShownModule = ({ origin }: Member, options: Options): boolean =>
  options.show_submodules && origin === "submodule";

function isWantedKind({ object: { kind }, member }: Selected, isExported: boolean, options: Options): boolean {
  if (kind === "module") return isExported || isShownModule(member, options);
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
  const rank = (it: Selected) => (options.overview && isSpecial(it.member.name) ? categories.length : place(it));
  return options.group_by_category ? selected.toSorted((a, b) => rank(a) - rank(b)) : selected;
}

/** The ancestors whose members a class shows as its own. */
function shownBases(collector: Collector, heir: PyClass, options: Options): Set<PyClass> {
  const { inherited_members: inherited, preload_modules: preloaded } = options;
  if (inherited === "hidden-bases") return hiddenBases(collector, heir);
  const ancestors = inherited ? collector.mro(heir).slice(1) : [];
  if (inherited === true && !preloaded) return new Set(ancestors);
  const others = inherited === true ? (preloaded ?? []) : [];
  const projects = [heir.module, ...others].map((module) => projectOf({ module }));
  return new Set(ancestors.filter((base) => projects.includes(projectOf(base))));
}

/** All that an object has, as far as the options may want it. A bare attribute stands in for a name that cannot be read. */
function candidatesOf(collector: Collector, owner: PyModule | PyClass, options: Options): Member[] {
  const { members, inherited_members: inherited } = options;
  if (owner.kind === "module") {
    const unread = new Map(collector.unread(owner).map((member) => [member.name, member]));
    const bound = collector.members(owner).map((member) => unread.get(member.name) ?? member);
    return unread.size > 0 ? [...new Set([...bound, ...unread.values()])] : bound;
  }
  if (Array.isArray(members) || Array.isArray(inherited)) return collector.members(owner, { inherited: true });
  const bases = shownBases(collector, owner, options);
  return collector
    .members(owner, { inherited: bases.size > 0 })
    .filter(({ inheritedFrom }) => !inheritedFrom || bases.has(inheritedFrom));
}

/** The members that the options ask for, in order. `missing` are the names in `members` that the object lacks. */
export function selectMembers(
  collector: Collector,
  owner: PyObject,
  options: Options,
): { selected: Selected[]; missing: string[] } {
  const { members, inherited_members: inherited } = options;
  const isEmpty = members === false && (owner.kind !== "class" || inherited === "hidden-bases");
  if (isEmpty || (owner.kind !== "module" && owner.kind !== "class")) return { selected: [], missing: [] };
  const all = candidatesOf(collector, owner, options);
  const isNamedHeir = (member: Member) =>
    member.origin === "inherited" && Array.isArray(inherited) && inherited.includes(member.name);
  const follow = (member: Member, forced: boolean): Selected[] => {
    const named = member.object();
    return named ? [{ member, forced, ...meaningOf(collector, named, options) }] : [];
  };

  // Older versions of mkdocstrings took `members: [false]`, which a page's YAML gives as a name.
  if (String(members) === "false" && Array.isArray(members) && !all.some(({ name }) => name === "false"))
    return selectMembers(collector, owner, { ...options, members: false });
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
  const exported = new Set(typeof options.show_if_no_docstring === "string" ? exports : []);
  const keepsPrivate = members || options.filters !== "public" || options.include_private;
  const selected = all
    .filter((member) => {
      if (members === false && member.origin !== "inherited") return false;
      if (member.origin === "submodule" && !options.show_submodules && !exported.has(member.name)) return false;
      if (member.origin === "inherited" && Array.isArray(inherited)) return isNamedHeir(member);
      return passes(member) && included.has(member.name) && !options.exclude.includes(member.name);
    })
    .flatMap((member) =>
      follow(member, members === true || options.show_if_no_docstring === true || isNamedHeir(member)),
    )
    .filter((it) => isWantedKind(it, exported.has(it.member.name), options))
    .filter(({ named }) => named.visibility !== "private" || keepsPrivate)
    .map((it) => {
      const isSaid = it.named.visibility === "public" || (it.original && it.object === it.named);
      return exported.has(it.member.name) || (isSaid && options.show_if_no_docstring) ? { ...it, forced: true } : it;
    });
  return { selected: grouped(sorted(selected, exports, options), options), missing: [] };
}

import {
  firstPart,
  holderPath,
  lastPart,
  type PyAlias,
  type PyClass,
  type PyMember,
  type PyModule,
  type PyObject,
} from "@repydoc/model";
import { isDefinition } from "../read/rivals.ts";
import type { Member } from "../types.ts";
import type { Binding } from "./bindings.ts";
import type { Lookup } from "./lookup.ts";
import { isNoApi } from "./not-api.ts";
import { isPrivate } from "./world.ts";

const isIgnored = (object: PyObject | PyMember) => object.kind !== "alias" && object.labels.includes("ignored");

const visibilityOf = (member: PyMember) => (member.kind === "alias" ? undefined : member.visibility);

/** Whether a package offers a module that is directly in it. */
export function isPublicSubmodule(path: string, lookup: Lookup): boolean {
  const name = lastPart(path);
  if (!name.startsWith("_")) return !isNoApi(path, lookup.world);
  const parent = lookup.world.module(holderPath(path));
  // After `from .__version__ import __version__`, it is the string that `__all__` lists.
  return (parent && lookup.exportsOf(parent)?.names.has(name) && lookup.child(parent, name).kind === "module") ?? false;
}

/** Whether a module is the public face of the private one that it imports from: its twin, or any if it defines nothing itself. */
function isFrontFor(module: PyModule, { target, guard }: PyAlias): boolean {
  const from = holderPath(target);
  if (guard || !isPrivate(lastPart(from))) return false;
  if (from === module.path.replace(/[^.]+$/, "_$&")) return true;
  return firstPart(from) === firstPart(module.path) && !module.members.some(isDefinition);
}

function isReexported({ member, wildcard }: Binding, module: PyModule, lookup: Lookup): boolean {
  if (member.kind !== "alias" || member.explicit) return true;
  const { finder } = lookup.world;
  const isPackage = /(?:^|[\\/])__init__\.[^\\/]+$/.test(module.file);
  // A wildcard also brings what its module merely imported from elsewhere.
  const origin = wildcard?.origin;
  const home = firstPart(wildcard?.target ?? module.path);
  if (origin?.kind === "alias" && !origin.explicit && !lookup.world.module(origin.module)?.exportSteps) {
    if (firstPart(origin.target) !== home || finder.locate(origin.target)) return false;
  }
  if (wildcard?.target.split(".").some(isPrivate)) return true;
  return isPackage ? member.target.startsWith(`${firstPart(module.path)}.`) : isFrontFor(module, member);
}

/** Whether a module offers a name to its users. */
export function publicTest(module: PyModule, lookup: Lookup): (binding: Binding) => boolean {
  const exported = lookup.exportsOf(module);
  const listed = exported?.names ?? new Set();
  return (binding) => {
    const { name, guard } = binding.member;
    const said = visibilityOf(binding.member);
    if (said) return said === "public";
    if (listed.has(name) || exported?.complete) return listed.has(name);
    return !isPrivate(name) && guard !== "main" && isReexported(binding, module, lookup);
  };
}

function shown(object: ReturnType<Lookup["find"]> | undefined): PyObject | undefined {
  return !object || object.kind === "miss" || isIgnored(object) ? undefined : object;
}

function moduleMembers(module: PyModule, lookup: Lookup): Member[] {
  const { world } = lookup;
  const isPublic = publicTest(module, lookup);
  const submodules = world.finder.children(module.path);
  const bound = [...lookup.bindings.all(module).values()].filter(
    ({ member }) => !isIgnored(member) && !(member.kind === "alias" && member.target === member.path),
  );
  return [
    ...bound.map((binding): Member => {
      const { name, kind } = binding.member;
      const object = () => shown(binding.member.kind === "alias" ? lookup.child(module, name) : binding.member);
      return { name, origin: kind === "alias" ? "imported" : "defined", public: isPublic(binding), object };
    }),
    ...submodules.map(
      (name): Member => ({
        name,
        origin: "submodule",
        public: isPublicSubmodule(`${module.path}.${name}`, lookup),
        object: () => shown(world.module(`${module.path}.${name}`)),
      }),
    ),
  ];
}

function classMembers(object: PyClass, inherited: boolean, lookup: Lookup): Member[] {
  const seen = new Set<string>();
  const ancestors = inherited ? lookup.mro(object).slice(1) : [];
  const members: Member[] = [];
  for (const owner of [object, ...ancestors]) {
    for (const member of owner.members) {
      const { name } = member;
      const isHidden = seen.has(name) || isIgnored(member);
      seen.add(name);
      if (isHidden) continue;
      const listed: Member = {
        name,
        origin: owner !== object ? "inherited" : member.kind === "alias" ? "imported" : "defined",
        public: (visibilityOf(member) ?? (isPrivate(name) ? "private" : "public")) === "public",
        object: () => shown(member.kind === "alias" ? lookup.find(member.target) : member),
      };
      if (owner !== object) listed.inheritedFrom = owner;
      members.push(listed);
    }
  }
  return members;
}

export function membersOf(object: PyObject, inherited: boolean, lookup: Lookup): Member[] {
  if (object.kind === "module") return moduleMembers(object, lookup);
  return object.kind === "class" ? classMembers(object, inherited, lookup) : [];
}

import type { Collector, Member } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import { firstPart, holderPath, lastPart } from "@repydoc/model";
import { type ServedName, servedNames } from "./served.ts";
import { isPrivate, type Side, unaliased } from "./side.ts";

/** Names that describe their module or class to Python, and that users do not call for. */
const bookkeeping =
  /^__(all|slots|doc|path|annotations|post_init|attrs_post_init|getattr|dir|docformat|author|copyright|license|email)__$/;

/** A member, or a name that only `__getattr__` serves. */
export type Reachable = Member & { served?: ServedName };

/** Every name that users can reach on a module or a class when the code runs. */
export function reachableMembers(side: Side): Map<string, Reachable[]> {
  const { collector, object } = side;
  const { names, isOpen } = servedNames(side);
  const guarded = object.kind === "module" ? collector.bindings(object) : [];
  const unbound = new Set(
    guarded
      .filter(({ guard, kind, name }) => guard === "main" || (guard && kind === "alias" && !isOpen && !names.has(name)))
      .map(({ name }) => name),
  );
  const byName = new Map<string, Reachable[]>();
  for (const member of collector.members(object, { inherited: true })) {
    if (member.origin !== "submodule" && unbound.has(member.name)) continue;
    if (!byName.get(member.name)?.push(member)) byName.set(member.name, [member]);
  }
  for (const [name, served] of names) {
    const member: Reachable = {
      name,
      origin: "defined",
      public: !isPrivate(name),
      object: () => served.target,
      served,
    };
    if (!byName.has(name)) byName.set(name, [member]);
  }
  return byName;
}

/** The members that the package answers for. */
export function publicMembers(side: Side, reachable = reachableMembers(side)): Reachable[] {
  const home = firstPart(side.object.module);
  return [...reachable.values()].flat().filter(({ name, public: isPublic, origin, inheritedFrom }) => {
    if (!isPublic || (inheritedFrom && firstPart(inheritedFrom.module) !== home)) return false;
    if (origin === "submodule") return true;
    return !bookkeeping.test(name) || (name === "__getattr__" && side.object.kind === "class");
  });
}

/** A member's object, if it is the package's own. */
export function ownObject(member: Member, holder: Side): PyObject | undefined {
  const object = member.object();
  return object && firstPart(object.module) === firstPart(holder.object.module) ? object : undefined;
}

/** What the paths of an old object lead to in another version. */
export function counterpartOf({ collector, object }: Side, other: Collector): Side | undefined {
  for (const path of [collector.publicPath(object), object.path]) {
    const found = other.resolve(path);
    const holder = found.found ? undefined : other.resolve(holderPath(path));
    const served = holder?.found ? servedNames({ collector: other, object: holder.object }).names : undefined;
    const target = found.found ? found.object : served?.get(lastPart(path))?.target;
    if (target) return unaliased({ collector: other, object: target });
  }
  return undefined;
}

import type { Member } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import { firstPart } from "@repydoc/model";
import type { Side } from "./side.ts";

/** Names that describe their module or class to Python, and that users do not call for. */
const bookkeeping =
  /^__(all|slots|doc|path|annotations|post_init|attrs_post_init|getattr|dir|docformat|author|copyright|license|email)__$/;

/** Every name that users can reach on a module or a class when the code runs. */
export function reachableMembers({ collector, object }: Side): Map<string, Member[]> {
  const members = collector.members(object, { inherited: true });
  const isLazy = members.some(({ name }) => name === "__getattr__");
  const guarded = object.kind === "module" ? collector.bindings(object) : [];
  const unbound = new Set(
    guarded
      .filter(({ guard, kind }) => guard === "main" || (guard && kind === "alias" && !isLazy))
      .map(({ name }) => name),
  );
  const byName = new Map<string, Member[]>();
  for (const member of members) {
    if (member.origin !== "submodule" && unbound.has(member.name)) continue;
    if (!byName.get(member.name)?.push(member)) byName.set(member.name, [member]);
  }
  return byName;
}

/** The members that the package answers for. */
export function publicMembers(side: Side, reachable = reachableMembers(side)): Member[] {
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

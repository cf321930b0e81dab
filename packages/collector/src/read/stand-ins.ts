import type { PyMember } from "@repydoc/model";
import type { Block, Scope } from "./scope.ts";
import { mergeMember } from "./stubs.ts";

const isForChecker = ({ guard }: PyMember) => guard === "type-checking";
const isDefinition = ({ kind }: PyMember) => kind === "class" || kind === "function";
const isDocumented = (member: PyMember) => member.kind !== "alias" && Boolean(member.docstring?.text);

/** Whether a name's binding is replaced by a later one. Where one only stands in for the other, that is noted. */
export function givesWay(earlier: PyMember, later: PyMember, scope: Scope, block: Block): boolean {
  const home = scope.homes.get(earlier.name);
  if (home === block) {
    // The next overload of a stand-in.
    if (earlier.standsInFor) later.standsInFor = earlier.standsInFor;
    return true;
  }
  if (areRivals(earlier, later, block)) keepRival(earlier, scope);
  // A faster twin that may not be installed: the words are in the plain one.
  if (block.branch === "attempt" && later.kind === "alias" && isDefinition(earlier)) return false;
  if (block.branch !== "fallback" || home?.branch !== "attempt") return true;
  if (earlier.kind === "alias") later.standsInFor = earlier.target;
  return !isDefinition(earlier) || (isDocumented(later) && !isDocumented(earlier));
}

/** Whether one is what the type checker sees and the other what runs. */
export function areRivals(earlier: PyMember, later: PyMember, block: Block): boolean {
  return isForChecker(later) ? !earlier.guard : isForChecker(earlier) && block.branch === "run-time";
}

export function keepRival(member: PyMember, scope: Scope): void {
  scope.rivals ??= new Map();
  scope.rivals.set(member.name, member);
}

/** One member from two rivals. What the type checker sees counts as a stub of what runs. */
export function reconcile(bound: PyMember, rival: PyMember): PyMember {
  if (isForChecker(bound) === isForChecker(rival)) return bound;
  const [declared, real] = isForChecker(bound) ? [bound, rival] : [rival, bound];
  if (declared.kind === "alias") return isDefinition(real) ? { ...real, standsInFor: declared.target } : bound;
  if (real.kind === "attribute" && !isDefinition(declared)) return bound;
  return { ...mergeMember(real, declared), guard: undefined };
}

import type { PyMember, Rival } from "@repydoc/model";
import type { Block, Scope } from "./scope.ts";

export const isForChecker = ({ guard }: PyMember): boolean => guard === "type-checking";
export const isDefinition = ({ kind }: PyMember): boolean => kind === "class" || kind === "function";

/** Why one of two bindings of a name may be a stand-in, if the later one is in another block than the earlier. */
export function rivalry(earlier: PyMember, later: PyMember, scope: Scope, block: Block): Rival["cause"] | undefined {
  if (isForChecker(later) ? !earlier.guard : isForChecker(earlier) && block.branch === "run-time")
    return "type-checking";
  if (block.branch === "attempt" && later.kind === "alias" && isDefinition(earlier)) return "speed-up";
  const isFallback = block.branch === "fallback" && scope.homes.get(earlier.name)?.branch === "attempt";
  return isFallback ? "import-fails" : undefined;
}

/** Has a binding remember the one that it replaces, if that may be the real thing. */
export function noteRival(earlier: PyMember, later: PyMember, scope: Scope, block: Block): void {
  const isSameBlock = scope.homes.get(earlier.name) === block;
  const cause = isSameBlock ? undefined : rivalry(earlier, later, scope, block);
  // Each overload is bound in turn.
  const rival = isSameBlock ? earlier.rival : cause && { member: earlier, cause };
  if (rival) later.rival = rival;
}

import { firstPart, type PyAlias, type PyMember, type PyModule, type Rival } from "@repydoc/model";
import { isDefinition, isForChecker } from "../../read/rivals.ts";
import { mergeMember } from "../../read/stubs.ts";
import { aliasFor } from "../reading/members.ts";
import type { Extension, HookContext } from "../types.ts";

const hasWords = (member: PyMember | PyModule | undefined) =>
  member?.kind !== "alias" && Boolean(member?.docstring?.text);

/** The import, if it is the package's own and can be read. Where it is of a faster twin, the words may be with the other alone. */
function importOr(standIn: PyMember, { target }: PyAlias, context: HookContext): PyMember {
  const real = firstPart(target) === firstPart(standIn.module) ? context.objectAt(target) : undefined;
  const own = standIn.kind === "alias" ? context.objectAt(standIn.target) : standIn;
  const isBetter = real && real.path !== standIn.path && (hasWords(real) || !hasWords(own));
  return isBetter ? aliasFor(standIn, target) : standIn;
}

function realOf(bound: PyMember, { member: rival, cause }: Rival, context: HookContext): PyMember {
  if (cause === "speed-up") return rival;
  if (cause === "import-fails") {
    if (rival.kind === "alias") return importOr(bound, rival, context);
    return isDefinition(rival) && (hasWords(rival) || !hasWords(bound)) ? rival : bound;
  }
  // What the type checker sees counts as a stub of what runs.
  const [declared, running] = isForChecker(bound) ? [bound, rival] : [rival, bound];
  if (declared.kind === "alias") return isDefinition(running) ? importOr(running, declared, context) : bound;
  if (running.kind === "attribute" && !isDefinition(declared)) return bound;
  return { ...mergeMember(running, declared), guard: undefined };
}

function settle(member: PyMember | PyModule, context: HookContext): void {
  if (member.kind === "module" || !member.rival) return;
  const real = realOf(member, member.rival, context);
  if (real !== member) context.replace(real);
}

/** A stand-in under `TYPE_CHECKING`, or around an import that may fail, never hides the real thing. */
export function standIns(): Extension {
  return { onObject: settle, onAlias: settle };
}

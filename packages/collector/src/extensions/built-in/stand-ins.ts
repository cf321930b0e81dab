import { firstPart, type PyMember, type PyModule } from "@repydoc/model";
import { aliasFor } from "../reading/members.ts";
import type { Extension, HookContext } from "../types.ts";

function stepAside(member: PyMember | PyModule, context: HookContext): void {
  const { standsInFor } = member;
  if (!standsInFor || firstPart(standsInFor) !== firstPart(member.module)) return;
  const real = context.objectAt(standsInFor);
  const own = member.kind === "alias" ? context.objectAt(member.target) : member;
  // Where the import is of a faster twin, the words are often with the plain one alone.
  if (!real || real.path === member.path || (own?.docstring?.text && !real.docstring?.text)) return;
  context.replace(aliasFor(member, standsInFor));
}

/** What is bound for when an import fails gives way to that import, if it is the package's own and can be read. */
export function standIns(): Extension {
  return { onObject: stepAside, onAlias: stepAside };
}

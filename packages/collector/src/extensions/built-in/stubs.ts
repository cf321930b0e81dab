import type { PyMember, PyObject } from "@repydoc/model";
import { withDefaults } from "../../read/stubs.ts";
import type { Extension, HookContext } from "../types.ts";

/** The objects that a stub's declaration stands for, nearest first: they may be a stub's declarations in turn. */
function implementationsOf(object: PyObject, context: HookContext): PyObject[] {
  const isOnlyInStub = context.parent?.kind === "module" && object.file !== context.module.file;
  const wildcards = isOnlyInStub ? (context.module.wildcards ?? []).filter(({ line }) => line > 0) : [];
  const paths = object.implementation
    ? [object.implementation]
    : wildcards.map(({ target }) => `${target}.${object.name}`);
  const found: PyObject[] = [];
  let next = paths.map(context.objectAt).find(Boolean);
  for (; next && !found.includes(next); next = next.implementation ? context.objectAt(next.implementation) : undefined)
    found.push(next);
  return found;
}

function complete(declared: PyObject | PyMember, real: PyObject | PyMember | undefined): void {
  if (declared.kind === "alias" || !real || real.kind === "alias") return;
  declared.docstring ??= structuredClone(real.docstring);
  if (declared.kind === "function" && real.kind === "function") {
    for (const signature of [declared, ...declared.overloads])
      signature.parameters = withDefaults(signature.parameters, real.parameters, real.module);
  }
  if (declared.kind !== "class" || real.kind !== "class") return;
  for (const member of declared.members)
    complete(
      member,
      real.members.find(({ name }) => name === member.name),
    );
}

/** What a stub declares, and its source only imports, takes its prose and defaults from the real definition. */
export function stubs(): Extension {
  return {
    onObject(object, context) {
      if (!object.implementation && object.file === context.module.file) return;
      for (const real of implementationsOf(object, context)) complete(object, real);
    },
  };
}

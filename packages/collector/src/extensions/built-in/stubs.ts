import { holderPath, type PyMember, type PyObject } from "@repydoc/model";
import { objectNamed } from "../../names/second-names.ts";
import { isOnlyTyped, withDefaults } from "../../read/stubs.ts";
import { aliasFor } from "../reading/members.ts";
import type { Extension, HookContext } from "../types.ts";

/** What the source imports under the declared name, or assigns to it. An assigned name is looked up from its scope. */
function implementationOf(declared: PyObject, context: HookContext): PyObject | undefined {
  const path = declared.implementation?.replace(/\.fget$/, "");
  const scope = `${holderPath(declared.path)}.`;
  if (!path) return undefined;
  const assigned = path.startsWith(scope) ? objectNamed(path.slice(scope.length), declared, context) : undefined;
  return assigned?.object ?? context.objectAt(path);
}

/** The objects that a stub's declaration stands for, nearest first: they may be a stub's declarations in turn. */
function implementationsOf(object: PyObject, context: HookContext): PyObject[] {
  const isOnlyInStub = context.parent?.kind === "module" && object.file !== context.module.file;
  const wildcards = isOnlyInStub ? (context.module.wildcards ?? []).filter(({ line }) => line > 0) : [];
  const found: PyObject[] = [];
  let next = object.implementation
    ? implementationOf(object, context)
    : wildcards.map(({ target }) => context.objectAt(`${target}.${object.name}`)).find(Boolean);
  for (; next && !found.includes(next); next = implementationOf(next, context)) found.push(next);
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
      const reals = implementationsOf(object, context);
      const definition = reals.find((real) => isOnlyTyped(real, object));
      if (definition && context.parent?.kind === "module") context.replace(aliasFor(object, definition.path));
      else for (const real of reals) complete(object, real);
    },
  };
}

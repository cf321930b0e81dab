import type { Reference } from "./autoref.ts";

// Authors mix up the roles of one family, and Sphinx forgives it within a project, so we do too.
const callables = ["function", "method", "classmethod", "staticmethod", "class", "property", "attribute"];
const types = ["class", "exception", "type", "data", "attribute"];
const values = ["attribute", "property", "data", "method", "type"];

const objectTypes = new Map(
  Object.entries({
    func: callables,
    meth: callables,
    deco: [...callables, "data"],
    exc: types,
    class: types,
    attr: values,
    const: values,
    data: values,
    mod: ["module"],
    paramref: ["parameter"],
    ref: ["label"],
    option: ["cmdoption"],
    keyword: ["label"],
    function: ["function", "method"],
  }),
);

/** Whether a target passes a reference's domain and role filters. */
export function passesFilters({ domain, role }: Reference, target: { domain: string; role: string }): boolean {
  if (domain && domain !== target.domain) return false;
  if (!role || role === "any" || role === target.role) return true;
  if (role === "obj") return target.domain === "py";
  return objectTypes.get(role)?.includes(target.role) ?? false;
}

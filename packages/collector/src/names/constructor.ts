import { firstPart, type PyClass, type PyFunction } from "@repydoc/model";
import type { Lookup } from "./lookup.ts";

/** `(self, *args, **kwargs)` says nothing of what a call takes. */
function onlyPassesOn({ parameters, overloads }: PyFunction): boolean {
  const given = parameters[0]?.kind.startsWith("positional") ? parameters.slice(1) : parameters;
  return overloads.length === 0 && given.length > 0 && given.every(({ kind }) => kind.startsWith("variadic"));
}

/** A call runs both the nearest `__new__` and the nearest `__init__`. The nearer one that names its parameters tells most. */
export function constructorOf(object: PyClass, lookup: Lookup): PyFunction | undefined {
  const order = lookup.mro(object);
  const [init, creator] = ["__init__", "__new__"].map((name) => {
    const depth = order.findIndex((ancestor) => lookup.own(ancestor, name));
    const method = depth < 0 ? undefined : lookup.child(object, name);
    return method?.kind === "function" ? { method, depth } : undefined;
  });
  // An enumeration's `__new__` makes its members, and another package's is mostly machinery.
  if (!creator || object.labels.includes("enum") || firstPart(creator.method.module) !== firstPart(object.module))
    return init?.method;
  if (!init) return creator.method;
  const [nearer, other] = creator.depth < init.depth ? [creator, init] : [init, creator];
  return (onlyPassesOn(nearer.method) && !onlyPassesOn(other.method) ? other : nearer).method;
}

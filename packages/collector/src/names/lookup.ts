import {
  dottedName,
  type Expression,
  firstPart,
  type PyAttribute,
  type PyClass,
  type PyMember,
  type PyObject,
} from "@repydoc/model";
import { splitPath } from "../find/finder.ts";
import { createBindings } from "./bindings.ts";
import { createExports } from "./exports.ts";
import { linearize } from "./linearize.ts";
import { chainMemo, createDefinitions, keyOf, type World } from "./world.ts";

/** Why a path leads nowhere. `path` is the one that could not be followed, which an import may have led to. */
export interface Miss {
  kind: "miss";
  reason: "no-module" | "no-member" | "external" | "cycle";
  path: string;
  reached?: PyObject;
}

export type Lookup = ReturnType<typeof createLookup>;

/** Looks names and paths up as Python would: through imports, wildcards and inheritance. */
export function createLookup(world: World) {
  const definitions = createDefinitions(world);
  const { own, parent, scopeAt } = definitions;
  const exportsOf = createExports(world, (name, scope) => lookUp(name, scope));
  const bindings = createBindings(world, definitions, exportsOf);
  const found = chainMemo<PyObject | Miss>(world, "object", () => ({ kind: "miss", reason: "cycle", path: "" }));
  const orders = chainMemo<PyClass[]>(world, "mro", () => []);

  /** What a module or a class has under a name, imports not followed. */
  function memberOf(owner: PyObject, name: string): PyMember | undefined {
    if (owner.kind === "module") return bindings.get(owner, name)?.member;
    if (owner.kind !== "class") return undefined;
    return (
      own(owner, name) ??
      mro(owner)
        .map((ancestor) => own(ancestor, name))
        .find(Boolean)
    );
  }

  /** The class behind `Tank = Vessel`. */
  function classNamedBy(attribute: PyAttribute): PyClass | undefined {
    const name = /^[\p{ID_Continue}.]+$/u.exec(attribute.value?.text ?? "")?.[0];
    const meaning = name && !attribute.labels.includes("field") ? meaningOf(name, attribute) : undefined;
    return typeof meaning === "object" && meaning.kind === "class" ? meaning : undefined;
  }

  function child(owner: PyObject, name: string): PyObject | Miss {
    const other = owner.kind === "attribute" ? classNamedBy(owner) : undefined;
    if (other) return child(other, name);
    const path = `${owner.path}.${name}`;
    const member = memberOf(owner, name);
    const submodule = () => (owner.kind === "module" ? world.module(path) : undefined);
    if (!member || member.guard === "main" || (member.kind === "alias" && member.target === path)) {
      const object = submodule() ?? (member?.kind === "alias" && member.target === path ? undefined : member);
      if (!object) return { kind: "miss", reason: "no-member", path, reached: owner };
      if (object.kind !== "alias") return object;
    }
    if (member && member.kind !== "alias") return member;
    const target = find(member?.target ?? "");
    if (target.kind !== "miss") return target;
    const reason = target.reason === "no-module" ? "external" : target.reason;
    return submodule() ?? { ...target, reason, reached: target.reached ?? owner };
  }

  /** All but the last part of a path may be modules, as in `from a.b import c`; the last is first a member. */
  function find(path: string): PyObject | Miss {
    return found(path, () => {
      const [above, name] = splitPath(path);
      if (!above) return world.module(path) ?? { kind: "miss", reason: "no-module", path };
      const module = world.module(above);
      const first = module && child(module, name);
      if (first && (first.kind !== "miss" || first.reason !== "no-member" || first.path !== path)) return first;
      const owner = find(above);
      if (owner.kind === "miss")
        return first ?? (owner.reason === "no-member" ? owner : { ...owner, path: `${owner.path}.${name}` });
      const second = owner === module ? first : child(owner, name);
      return second && second.kind !== "miss" ? second : (first ?? second ?? owner);
    });
  }

  /** Goes through the scopes that an object's definition sees, innermost first. */
  function qualify(name: string, scope: PyObject, options?: { annotation?: boolean }): string | undefined {
    const head = firstPart(name);
    let owner: PyObject | undefined = scope;
    for (; owner; owner = owner.kind === "module" ? undefined : parent(owner)) {
      if ("typeParameters" in owner && owner.typeParameters.some((parameter) => parameter.name === head))
        return undefined;
      const member =
        owner.kind === "class" ? own(owner, head) : owner.kind === "module" ? memberOf(owner, head) : undefined;
      if (!member) continue;
      // In `date: date` and `def list(self) -> list`, the type is not the member.
      if (owner.kind === "class" && (member.path === scope.path || (options?.annotation && !mayBeType(member))))
        continue;
      return (member.kind === "alias" ? member.target : member.path) + name.slice(head.length);
    }
    const isSubmodule = /^[^.]*\.__all__$/.test(name) && world.finder.locate(`${scope.module}.${head}`);
    return isSubmodule ? `${scope.module}.${name}` : undefined;
  }

  function lookUp(name: string, scope: PyObject): PyObject | undefined {
    const path = qualify(name, scope);
    const object = path === undefined ? undefined : find(path);
    return object?.kind === "miss" ? undefined : object;
  }

  /** What a name stands for in the end, through imports and assignments of plain names: an object, or a path outside. */
  function meaningOf(name: string, scope: PyObject, steps = 10): PyObject | string {
    const path = qualify(name, scope);
    return path === undefined ? name : meaningAt(path, steps);
  }

  function meaningAt(path: string, steps: number): PyObject | string {
    const object = find(path);
    if (object.kind === "miss") return object.reason === "cycle" ? path : object.path;
    const other = object.kind === "attribute" && object.value && steps > 0 ? headName(object.value) : undefined;
    return other ? meaningOf(other, object, steps - 1) : object;
  }

  /** The `Base` of `Base` and `Base[T]`. */
  function headName({ text }: Expression): string | undefined {
    const tree = world.expression(text);
    return dottedName(tree.type === "subscript" ? tree.value : tree);
  }

  /** The direct bases: classes, or the paths of those that cannot be found. */
  function basesOf(object: PyClass): (PyClass | string)[] {
    const scope = parent(object);
    return object.bases.flatMap((expression) => {
      const name = headName(expression);
      if (!name || !scope) return [];
      const base = name === object.name && object.shadows ? meaningAt(object.shadows, 10) : meaningOf(name, scope);
      return typeof base === "string" || base.kind === "class" ? base : base.path;
    });
  }

  /** The ancestors that can be found, in Python's order. */
  function ancestors(object: PyClass): PyClass[] {
    const bases = basesOf(object).filter((base) => typeof base !== "string");
    const order = bases.length === 1 ? bases.flatMap(mro) : linearize([...bases.map(mro), bases]);
    return order.filter((ancestor) => keyOf(ancestor) !== keyOf(object));
  }

  function mro(object: PyClass): PyClass[] {
    return orders(keyOf(object), () => {
      const current = scopeAt(object.module, object.path);
      return current?.kind === "class" ? [current, ...ancestors(current)] : [object];
    });
  }

  return {
    ...definitions,
    world,
    bindings,
    exportsOf,
    memberOf,
    child,
    find,
    qualify,
    lookUp,
    meaningOf,
    basesOf,
    ancestors,
    mro,
  };
}

function mayBeType(member: PyMember): boolean {
  if (member.kind !== "attribute") return member.kind !== "function";
  return member.labels.includes("class-attribute") && (!member.annotation || /TypeAlias$/.test(member.annotation.text));
}

import { dottedName, type ExpressionTree, type PyModule, type PyObject } from "@repydoc/model";
import { readString } from "../syntax/strings.ts";
import { chainMemo, type World } from "./world.ts";

/** The value of `__all__`. It is not `complete` when a part of it cannot be known without running the code. */
export interface Exports {
  names: Set<string>;
  complete: boolean;
}

const unknown: Exports = { names: new Set(), complete: false };
const conversions = new Set(["list", "tuple", "sorted", "set", "frozenset"]);

function joined(parts: Exports[]): Exports {
  return {
    names: new Set(parts.flatMap(({ names }) => [...names])),
    complete: parts.every(({ complete }) => complete),
  };
}

export function createExports(world: World, lookUp: (name: string, scope: PyObject) => PyObject | undefined) {
  const lists = chainMemo<Exports | undefined>(world, "exports", () => unknown);
  const values = chainMemo<Exports>(world, "exported value", () => unknown);

  function named(name: string, module: PyModule): Exports {
    const object = lookUp(name, module);
    const home = object && world.module(object.module);
    if (object?.kind !== "attribute" || !home) return unknown;
    if (object.name === "__all__") return exportsOf(home) ?? unknown;
    return values(object.path, () => {
      world.module(object.module);
      return object.value ? evaluate(world.expression(object.value.text), home) : unknown;
    });
  }

  function evaluate(tree: ExpressionTree, module: PyModule): Exports {
    const all = (items: ExpressionTree[]) => joined(items.map((item) => evaluate(item, module)));
    const name = dottedName(tree);
    if (name) return named(name, module);
    if (tree.type === "constant") {
      const string = readString(tree.text);
      return string ? { names: new Set([string.value]), complete: true } : unknown;
    }
    if (tree.type === "list" || tree.type === "tuple" || tree.type === "set") return all(tree.items);
    if (tree.type === "unary" && tree.operator === "*") return evaluate(tree.value, module);
    if (tree.type === "binary" && "+|".includes(tree.operator)) return all(tree.items);
    if (tree.type !== "call") return unknown;
    if (conversions.has(dottedName(tree.value) ?? "")) return all(tree.items.slice(0, 1));
    if (tree.value.type !== "attribute") return unknown;
    const owner = evaluate(tree.value.value, module);
    if (tree.value.name === "copy") return owner;
    if (tree.value.name !== "split" || tree.items.length > 0) return unknown;
    return { ...owner, names: new Set([...owner.names].join(" ").match(/\S+/g)) };
  }

  function build(path: string): Exports | undefined {
    const module = world.module(path);
    if (!module?.exportSteps) return undefined;
    let result: Exports = { names: new Set(), complete: true };
    for (const { operation, value } of module.exportSteps) {
      // `__all__ = sorted(__all__)` and `__all__ = __all__ + […]` read the list so far.
      if (/^\w+\((?:\w+\()?__all__\)+$/.test(value.text)) continue;
      const growth = /^__all__\s*\+(.*)/s.exec(value.text)?.[1];
      const step = evaluate(world.expression(growth ?? value.text), module);
      if (operation === "set" && !growth) result = { names: new Set(), complete: true };
      if (operation === "declare") result.complete = true;
      for (const name of step.names) result.names[operation === "remove" ? "delete" : "add"](name);
      result.complete &&= step.complete || operation === "remove";
    }
    return result;
  }

  function exportsOf(module: PyModule): Exports | undefined {
    return module.exportSteps && lists(module.path, () => build(module.path));
  }

  return exportsOf;
}

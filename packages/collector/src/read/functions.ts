import type { Expression, PyAttribute, PyFunction, Signature } from "@repydoc/model";
import { type Block, bind, importedName, type Scope } from "./scope.ts";

const decoratorLabels = new Map([
  ["property", ["property"]],
  ["staticmethod", ["staticmethod"]],
  ["classmethod", ["classmethod"]],
  ["abc.abstractmethod", ["abstractmethod"]],
  ["functools.cache", ["cached"]],
  ["functools.lru_cache", ["cached"]],
  ["functools.cached_property", ["cached", "property"]],
  ["cached_property.cached_property", ["cached", "property"]],
  ["dataclasses.dataclass", ["dataclass"]],
]);

/** What each decorator is or calls, by the name that it was imported from. */
export function decoratorNames(decorators: Expression[], scope: Scope): string[] {
  return decorators.map(({ text }) =>
    importedName(/^[^\s(]*/.exec(text)?.[0] ?? text, scope).replace(/^builtins\./, ""),
  );
}

export function labelsOf(names: string[]): string[] {
  return [...new Set(names.flatMap((name) => decoratorLabels.get(name) ?? []))];
}

/** A function whose first parameter is the instance, seen as the attribute that it computes. */
export function propertyOf(getter: PyFunction, line: number): PyAttribute {
  const { parameters, typeParameters, overloads, implemented, implementationLine, returns, decorators, ...common } =
    getter;
  return { ...common, kind: "attribute", annotation: returns, getter: { decorators, line } };
}

function signatureOf({
  parameters,
  typeParameters,
  returns,
  decorators,
  docstring,
  line,
  endLine,
}: PyFunction): Signature {
  return { parameters, typeParameters, returns, decorators, docstring, line, endLine };
}

/** Binds a `def`, which may be a property, a part of one, an overload or the implementation of overloads. */
export function bindFunction(defined: PyFunction, defLine: number, scope: Scope, block: Block): void {
  const names = decoratorNames(defined.decorators, scope);
  const earlier = scope.members.get(defined.name);
  const pending = earlier?.kind === "function" && !earlier.implemented ? earlier : undefined;
  const accessor = names.map((name) => /^(.+)\.(setter|deleter|getter)$/.exec(name)).find(Boolean);
  defined.labels.push(...labelsOf(names));

  if (accessor?.[1] === defined.name && (earlier?.kind === "attribute" || earlier?.kind === "function")) {
    const label = accessor[2] === "setter" ? "writable" : "deletable";
    if (accessor[2] !== "getter" && !earlier.labels.includes(label)) earlier.labels.push(label);
    earlier.docstring ??= defined.docstring;
    return;
  }
  if (defined.labels.includes("property")) bind(propertyOf(defined, defLine), scope);
  else if (names.some((name) => /(?:^|\.)overload$/.test(name))) {
    const overloads = pending?.overloads ?? [];
    overloads.push(signatureOf(defined));
    bind({ ...(pending ?? defined), endLine: defined.endLine, overloads, implemented: false }, scope);
  } else if (pending) {
    bind({ ...defined, overloads: pending.overloads, line: pending.line, implementationLine: defined.line }, scope);
  } else {
    // Of two branches, often only the first is documented.
    if (earlier?.kind === "function" && scope.homes.get(defined.name) !== block)
      defined.docstring ??= earlier.docstring;
    bind(defined, scope);
  }
  scope.homes.set(defined.name, block);
}

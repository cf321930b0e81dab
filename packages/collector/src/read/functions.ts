import type { Expression, PyAttribute, PyFunction, Signature } from "@repydoc/model";
import { type Block, bind, importedName, type Scope } from "./scope.ts";

/** The methods that set an instance up. What they assign to it is an attribute of the class. */
export const initializers = new Set(["__init__", "__post_init__", "__attrs_post_init__"]);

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
  const property: PyAttribute = { ...common, kind: "attribute", annotation: returns, getter: { decorators, line } };
  const comment = getter.typeComment;
  if (comment) property.typeComment = { ...comment, text: comment.text.replace(/^.*->\s*/, "") };
  return property;
}

function signatureOf(defined: PyFunction): Signature {
  const { parameters, typeParameters, returns, typeComment, decorators, docstring, line, endLine } = defined;
  return { parameters, typeParameters, returns, typeComment, decorators, docstring, line, endLine };
}

/** `@f.register` gives a single-dispatch function one more signature. The types may be the decorator's arguments. */
function registerVariant(variant: PyFunction, scope: Scope): void {
  const registrations = variant.decorators.flatMap((decorator) => {
    const [, name, type = ""] = /^(\w+)\.register(?:\((.*)\))?$/s.exec(decorator.text) ?? [];
    return name ? { name, type: type.trim(), decorator } : [];
  });
  const [first] = registrations;
  const generic = first && scope.members.get(first.name);
  if (!first || generic?.kind !== "function") return;
  const maker = decoratorNames(generic.decorators, scope).find((name) => name.startsWith("functools.singledispatch"));
  if (!maker) return;
  const dispatched = Number(maker.endsWith("method") && !generic.labels.includes("staticmethod"));
  const text = registrations.flatMap(({ type }) => type || []).join(" | ");
  const parameters = variant.parameters.map((parameter, index) =>
    index === dispatched && text ? { ...parameter, annotation: { ...first.decorator, text } } : parameter,
  );
  generic.overloads.push({ ...signatureOf(variant), parameters, decorators: [] });
}

/** Binds a `def`, which may be a property, a part of one, an overload or the implementation of overloads. */
export function bindFunction(defined: PyFunction, defLine: number, scope: Scope, block: Block): void {
  const names = decoratorNames(defined.decorators, scope);
  const earlier = scope.members.get(defined.name);
  const pending = earlier?.kind === "function" && !earlier.implemented ? earlier : undefined;
  const accessor = names.map((name) => /^(.+)\.(setter|deleter|getter)$/.exec(name)).find(Boolean);
  defined.labels.push(...labelsOf(names));
  if (names.some((name) => name.endsWith(".register"))) registerVariant(defined, scope);

  if (accessor?.[1] === defined.name && (earlier?.kind === "attribute" || earlier?.kind === "function")) {
    const label = accessor[2] === "setter" ? "writable" : "deletable";
    if (accessor[2] !== "getter" && !earlier.labels.includes(label)) earlier.labels.push(label);
    earlier.docstring ??= defined.docstring;
    return;
  }
  if (defined.labels.includes("property")) bind(propertyOf(defined, defLine), scope, block);
  else if (names.some((name) => /(?:^|\.)overload$/.test(name))) {
    const overloads = pending?.overloads ?? [];
    overloads.push(signatureOf(defined));
    bind({ ...(pending ?? defined), endLine: defined.endLine, overloads, implemented: false }, scope, block);
  } else if (pending) {
    bind(
      { ...defined, overloads: pending.overloads, line: pending.line, implementationLine: defined.line },
      scope,
      block,
    );
  } else {
    // Of two branches, often only the first is documented.
    if (earlier?.kind === "function" && scope.homes.get(defined.name) !== block)
      defined.docstring ??= earlier.docstring;
    bind(defined, scope, block);
  }
}

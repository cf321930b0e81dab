import {
  dottedName,
  type Expression,
  type ExpressionTree,
  lastPart,
  type PyClass,
  printExpression,
} from "@repydoc/model";
import { remembered } from "../remembered.ts";
import { lookUp, type Side, scopeOf, unaliased } from "../side.ts";
import { isStandard, metByMethod, standardLineage, synonyms } from "./standard.ts";

/**
 * One alternative of a type. A class is known by its bare name, so that moving it to another module changes nothing.
 */
export interface Alternative {
  name: string;
  /** The names of all that it can stand in for, its own included. */
  lineage: string[];
  items: Type[];
  /** All its ancestors are known, and only their descendants are of this type. */
  isKnown: boolean;
  /** The class, if it is the package's own. */
  object?: PyClass;
  /** The value, if it is a `Literal`. */
  literal?: string;
}

/** A union. What is not known, a type variable for one, is `Any`. */
export type Type = Alternative[];

const named = (name: string, items: Type[] = []): Type => [
  { name, lineage: standardLineage(name), items, isKnown: isStandard(name) },
];
const anything = named("Any");
const wrappers = /^(Annotated|Final|ClassVar|Required|NotRequired|ReadOnly|InitVar)$/;
const deepestAlias = 6;

function standardName(path: string): string {
  const name = lastPart(path);
  return path === "collections.abc.Set" ? "AbstractSet" : (synonyms.get(name) ?? name);
}

/** A class's bases, each by its bare name and with the class if that is in sight. */
export function basesOf({ collector, object }: Side<PyClass>): { name: string; text: string; side?: Side<PyClass> }[] {
  const around = { collector, object: collector.parent(object) ?? object };
  const trees = object.bases.flatMap(({ text }) => {
    const tree = collector.expression(text);
    // six's `with_metaclass(Meta, Base)` stands for its bases.
    return tree.type === "call" && dottedName(tree.value)?.endsWith("with_metaclass") ? tree.items.slice(1) : tree;
  });
  return trees.flatMap((tree) => {
    const written = dottedName(tree.type === "subscript" || tree.type === "call" ? tree.value : tree);
    if (!written) return [];
    const { path, side } = lookUp(around, written);
    const base = side && unaliased(side).object;
    if (base?.kind !== "class" || base === object) return { name: standardName(path), text: written };
    return { name: base.name, text: written, side: { collector, object: base } };
  });
}

export function lineageOf(side: Side<PyClass>, seen = new Set<PyClass>()): string[] {
  if (seen.has(side.object)) return [];
  seen.add(side.object);
  const above = basesOf(side).flatMap((base) => (base.side ? lineageOf(base.side, seen) : standardLineage(base.name)));
  return [side.object.name, ...above];
}

const instances = remembered<Omit<Alternative, "items">>();

/** One of the package's own classes as a type. */
export const instanceOf = (side: Side<PyClass>): Omit<Alternative, "items"> =>
  instances(side.object, "", () => describeClass(side));

function describeClass(side: Side<PyClass>): Omit<Alternative, "items"> {
  const { collector, object } = side;
  const lineage = lineageOf(side);
  const own = collector.mro(object);
  const isKnown =
    lineage.every((name) => own.some((it) => it.name === name) || isStandard(name)) &&
    !object.bases.some(({ text }) => /\bProtocol\b/.test(text));
  const met = own.flatMap(({ members }) => members.flatMap(({ name }) => metByMethod.get(name) ?? []));
  return { name: object.name, lineage: [...lineage, ...met], isKnown, object };
}

function literalOf(tree: ExpressionTree): Type {
  // Under another name than `Literal`, its strings have been taken for quoted types.
  const isUnquoted = tree.type === "name" || tree.type === "source" || tree.type === "binary";
  const text = (isUnquoted ? `"${printExpression(tree)}"` : printExpression(tree)).replace(/^'(.*)'$/, '"$1"');
  if (text === "None") return named(text);
  const owner = tree.type === "attribute" ? lastPart(dottedName(tree.value) ?? "") : undefined;
  const name =
    owner ?? (/^(True|False)$/.test(text) ? "bool" : /^b/.test(text) ? "bytes" : /"$/.test(text) ? "str" : "int");
  return [{ name, lineage: standardLineage(name), items: [], isKnown: !owner, literal: text }];
}

function readNamed(written: string, trees: ExpressionTree[], scope: Side, depth: number): Type {
  const { path, side } = lookUp(scope, written, true);
  const name = standardName(path);
  const items = () => trees.map((item) => read(item, scope, depth));
  if (name === "Union") return items().flat();
  if (name === "Optional") return [...items().flat(), ...named("None")];
  if (name === "Literal") return trees.flatMap(literalOf);
  if (name === "NoReturn" || name === "Never") return [];
  if (wrappers.test(name)) return trees[0] ? read(trees[0], scope, depth) : anything;
  const holders = [scope.object, scope.collector.parent(scope.object)];
  if (holders.some((it) => it && "typeParameters" in it && it.typeParameters.some((each) => each.name === written)))
    return anything;
  const object = name === "Self" ? holders.find((it) => it?.kind === "class") : side?.object;
  if (object?.kind === "class") return [{ ...instanceOf({ ...scope, object }), items: items() }];
  if (!side) return /^(AnyStr|TypeAlias)$/.test(name) ? anything : named(name, name === "bool" ? [] : items());
  const value = "value" in side.object ? side.object.value : undefined;
  if (!value || depth === deepestAlias) return anything;
  return readText(value.text, side, depth + 1);
}

const types = remembered<Type>();

function readText(text: string, scope: Side, depth: number): Type {
  const work = () => read(scope.collector.expression(text, { annotation: true }), scope, depth);
  return types(scope.object, `${depth} ${text}`, work);
}

function read(tree: ExpressionTree, scope: Side, depth: number): Type {
  if (tree.type === "binary" && tree.operator === "|") return tree.items.flatMap((item) => read(item, scope, depth));
  if (tree.type === "constant" && tree.kind === "keyword") return named(tree.text);
  if (tree.type === "list") {
    const items = tree.items.map((item) => read(item, scope, depth));
    return named("[]", items);
  }
  const name = dottedName(tree.type === "subscript" ? tree.value : tree);
  return name ? readNamed(name, tree.type === "subscript" ? tree.items : [], scope, depth) : anything;
}

/** An annotation's meaning, with aliases expanded and the many spellings of one type made one. */
export function readType(annotation: Expression, holder: Side): Type {
  return readText(annotation.text, scopeOf(holder, annotation), 0);
}

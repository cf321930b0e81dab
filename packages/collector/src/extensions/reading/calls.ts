import {
  dottedName,
  type Expression,
  type ExpressionTree,
  type PyClass,
  type PyObject,
  printExpression,
} from "@repydoc/model";
import type { HookContext } from "../types.ts";

/** A call of a named thing. A bare name, as a decorator may be, is a call without arguments. */
export interface Call {
  name: string;
  positional: ExpressionTree[];
  keywords: Map<string, ExpressionTree>;
}

export function callIn(tree: ExpressionTree): Call | undefined {
  const name = headName(tree.type === "call" ? tree.value : tree);
  const items = tree.type === "call" ? tree.items : [];
  if (!name) return undefined;
  return {
    name,
    positional: items.filter((item) => item.type !== "keyword"),
    keywords: new Map(items.flatMap((item) => (item.type === "keyword" ? [[item.name, item.value]] : []))),
  };
}

/** The `Base` of `Base` and `Base[T]`. */
export function headName(tree: ExpressionTree): string | undefined {
  return dottedName(tree.type === "subscript" ? tree.value : tree);
}

/** The dotted name that an expression starts with, found without parsing it. */
export function leadingName({ text }: Expression): string | undefined {
  return /^[\p{ID_Continue}.]+/u.exec(text)?.[0];
}

/** The expression as a call, if it calls one of `paths`. */
export function callOf(
  expression: Expression | undefined,
  paths: string[],
  scope: PyObject,
  context: HookContext,
): Call | undefined {
  if (!expression?.text.endsWith(")") || !context.refersTo(leadingName(expression), paths, scope)) return undefined;
  const tree = context.expression(expression.text);
  return tree.type === "call" ? callIn(tree) : undefined;
}

export function decoratorOf(object: PyObject, paths: string[], context: HookContext): Call | undefined {
  const found = decoratorsOf(object).find((decorator) => context.refersTo(leadingName(decorator), paths, object));
  return found && callIn(context.expression(found.text));
}

export function decoratorsOf(object: PyObject): Expression[] {
  return ("decorators" in object ? object.decorators : object.kind === "attribute" && object.getter?.decorators) || [];
}

/** The value of an argument that is written `True` or `False`. */
export function flag(tree: ExpressionTree | undefined): boolean | undefined {
  return tree?.type === "constant" && /^(?:True|False)$/.test(tree.text) ? tree.text === "True" : undefined;
}

/** A part of an expression, or something made from one, as an expression at the same place. */
export function derived(tree: ExpressionTree, from: Expression): Expression {
  return { ...from, text: printExpression(tree) };
}

/** An expression that is written in `home`, for use in an object that may be elsewhere. */
export function borrowed(expression: Expression | undefined, home: PyObject, user: PyObject): Expression | undefined {
  const scope = home.kind === "class" || home.kind === "module" ? home.path : home.path.slice(0, -home.name.length - 1);
  return expression && (home.path === user.path ? { ...expression } : { scope, ...expression });
}

export function hasBase(object: PyClass, paths: string[], context: HookContext): boolean {
  return object.bases.some((base) => context.refersTo(leadingName(base), paths, object));
}

export function inherits(object: PyClass, paths: string[], context: HookContext): boolean {
  return (
    hasBase(object, paths, context) || context.ancestors(object).some((ancestor) => hasBase(ancestor, paths, context))
  );
}

/** The paths of a name in `typing` and in its backport. */
export function typing(...names: string[]): string[] {
  return names.flatMap((name) => [`typing.${name}`, `typing_extensions.${name}`]);
}

export function addLabel(object: PyObject, label: string): void {
  if (!object.labels.includes(label)) object.labels.push(label);
}

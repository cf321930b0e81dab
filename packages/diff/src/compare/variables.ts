import {
  dottedName,
  type ExpressionTree,
  lastPart,
  type PyAttribute,
  type PyObject,
  type PyTypeAlias,
} from "@repydoc/model";
import { isPrivate, lookUp, type Side } from "../side.ts";

export type Variable = Side<PyAttribute | PyTypeAlias>;

export const isVariable = (object: PyObject): object is PyAttribute | PyTypeAlias =>
  object.kind === "attribute" || object.kind === "type alias";

export function valueTree({ collector, object }: Side): ExpressionTree | undefined {
  return isVariable(object) && object.value ? collector.expression(object.value.text) : undefined;
}

/** What the value of a variable calls, without its type arguments. */
function makerOf(side: Side): ReturnType<typeof lookUp> | undefined {
  const value = valueTree(side);
  const name = value?.type === "call" && dottedName(value.value.type === "subscript" ? value.value.value : value.value);
  return name ? lookUp(side, name) : undefined;
}

export const isTypeVariable = (side: Side): boolean =>
  /^(TypeVar|ParamSpec|TypeVarTuple)$/.test(lastPart(makerOf(side)?.path ?? ""));

/** Whether users get something else than the written value when they read a class's attribute. */
export function isDescriptor(side: Side): boolean {
  const maker = side.collector.parent(side.object)?.kind === "class" ? makerOf(side) : undefined;
  if (!maker) return false;
  const members = maker.side ? side.collector.members(maker.side.object, { inherited: true }) : [];
  return (
    isPrivate(lastPart(maker.path)) || /property$/i.test(maker.path) || members.some(({ name }) => name === "__get__")
  );
}

/** `clear = notifying("clear")`, where the function that is called defines the one that it returns. */
export function isMadeFunction(side: Side): boolean {
  const maker = makerOf(side)?.side;
  const body = maker?.object.kind === "function" ? (maker.collector.body(maker.object) ?? []) : [];
  return body.some(({ keyword, code }) => keyword === "def" || code.startsWith("return lambda"));
}

const standardType =
  /^(?:(?:typing(?:_extensions)?|collections\.abc)\.\w+|list|dict|set|frozenset|tuple|type|str|bytes|int|float|bool)$/;

function isType(tree: ExpressionTree, scope: Side): boolean {
  if (tree.type === "binary") return tree.operator === "|" && tree.items.some((it) => isType(it, scope));
  if (tree.type === "constant") return tree.text === "None";
  const name = dottedName(tree.type === "subscript" ? tree.value : tree);
  if (!name) return false;
  const { path, side } = lookUp(scope, name);
  if (side?.object.kind !== "class") return standardType.test(path) || side?.object.kind === "type alias";
  // `Color["RED"]` is a member.
  return !side.object.bases.some(({ text }) => /(Enum|Flag)$/.test(text)) || tree.type !== "subscript";
}

/** A declared alias, or a module's variable whose value is a type: `Id = int | str`. */
export function isTypeAlias(side: Side): boolean {
  if (side.object.kind === "type alias") return true;
  const value = side.object.labels.includes("module-attribute") ? valueTree(side) : undefined;
  return (value?.type === "subscript" || value?.type === "binary") && isType(value, side);
}

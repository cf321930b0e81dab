import {
  dottedName,
  type Expression,
  type Parameter,
  type PyAttribute,
  type PyFunction,
  type PyObject,
} from "@repydoc/model";
import { borrowed, type Call, callOf, derived } from "../reading/calls.ts";
import type { Extension, HookContext } from "../types.ts";

const makers = ["functools.partial", "functools.partialmethod"];

function remaining(
  parameters: Parameter[],
  { positional, keywords }: Call,
  kept: number,
  value: Expression,
): Parameter[] {
  let toBind = positional.length - 1;
  let byKeyword = false;
  return parameters.flatMap((parameter, index): Parameter[] => {
    const { name, kind } = parameter;
    if (index < kept) return [parameter];
    if (kind.startsWith("positional") && toBind-- > 0) return [];
    const given = keywords.get(name);
    // Once a parameter is bound by keyword, those after it can no longer be given by position.
    byKeyword ||= given !== undefined && kind === "positional or keyword";
    if (byKeyword && kind === "variadic positional") return [];
    const shifted = byKeyword && kind === "positional or keyword" ? "keyword-only" : kind;
    return [{ ...parameter, kind: shifted, default: given ? derived(given, value) : parameter.default }];
  });
}

function functionOf(attribute: PyAttribute, context: HookContext, depth = 0): PyFunction | undefined {
  const { value } = attribute;
  const call = callOf(value, makers, attribute, context);
  const name = call?.positional[0] && dottedName(call.positional[0]);
  if (
    !value ||
    !call ||
    !name ||
    depth > 10 ||
    call.positional.some((item) => item.type === "unary" && item.operator === "*")
  )
    return undefined;
  const target: PyObject | undefined = context.lookUp(name, attribute);
  const inner = target?.kind === "attribute" ? functionOf(target, context, depth + 1) : target;
  if (inner?.kind !== "function") return undefined;
  const isBound = inner.labels.includes("classmethod") && name.includes(".");
  const parameters = inner.parameters.slice(Number(isBound)).map((parameter) => ({
    ...parameter,
    annotation: borrowed(parameter.annotation, inner, attribute),
    default: borrowed(parameter.default, inner, attribute),
  }));
  const { value: _, annotation, getter, assigned, ...common } = attribute;
  return {
    ...common,
    kind: "function",
    labels: [...inner.labels.filter((label) => label === "async"), "partial"],
    docstring: attribute.docstring ?? inner.docstring,
    parameters: remaining(
      parameters,
      call,
      Number(context.refersTo(call.name, ["functools.partialmethod"], attribute)),
      value,
    ),
    returns: borrowed(inner.returns, inner, attribute),
    typeParameters: inner.typeParameters,
    decorators: [],
    overloads: [],
    implemented: true,
  };
}

/** A `functools.partial` of a known function is a function, with the parameters that remain. */
export function partials(): Extension {
  return {
    onAttribute(attribute, context) {
      const made = functionOf(attribute, context);
      if (made) context.replace(structuredClone(made));
    },
  };
}

import type { Docstring, Expression, ExpressionTree, PyObject } from "@repydoc/model";
import { callIn, derived, headName, typing } from "../reading/calls.ts";
import { docstringFrom } from "../reading/placed.ts";
import type { Extension, HookContext } from "../types.ts";

interface Split {
  type: Expression;
  docstring?: Docstring;
  deprecated?: Docstring;
}

/** Takes `Doc(…)` and `deprecated(…)` out of `Annotated[…]`, at the top of a type or under a qualifier such as `Required`. */
function split(expression: Expression | undefined, object: PyObject, context: HookContext): Split | undefined {
  if (!expression || !/\b(?:Doc|doc|deprecated)\s*\(/.test(expression.text)) return undefined;
  const found: Omit<Split, "type"> = {};

  function isTaken(item: ExpressionTree): boolean {
    const call = item.type === "call" ? callIn(item) : undefined;
    const key = /(?:^|\.)[Dd]oc$/.test(call?.name ?? "")
      ? "docstring"
      : /(?:^|\.)deprecated$/.test(call?.name ?? "") && "deprecated";
    const said = key && expression && docstringFrom(call?.positional[0], expression, object, context);
    if (said) found[key] = said;
    return Boolean(said);
  }

  function without(tree: ExpressionTree): ExpressionTree {
    if (tree.type !== "subscript" || !tree.items[0]) return tree;
    const [first, ...metadata] = tree.items;
    const name = headName(tree) ?? "";
    if (/(?:Required|ReadOnly|Final|Optional)$/.test(name)) return { ...tree, items: [without(first), ...metadata] };
    if (!name.endsWith("Annotated") && !context.refersTo(name, typing("Annotated"))) return tree;
    const kept = metadata.filter((item) => !isTaken(item));
    return kept.length > 0 ? { ...tree, items: [first, ...kept] } : first;
  }

  const type = without(context.expression(expression.text, { annotation: true }));
  return found.docstring || found.deprecated ? { ...found, type: derived(type, expression) } : undefined;
}

/** A parameter has no deprecation of its own, so its description says it. */
function describe({ docstring, deprecated }: Split): Docstring | undefined {
  if (!deprecated) return docstring;
  const notice = `Deprecated: ${deprecated.text}`;
  return docstring ? { ...docstring, text: `${docstring.text}\n\n${notice}` } : { ...deprecated, text: notice };
}

/** `Annotated[T, Doc("…")]` documents a parameter, a returned value, an attribute or a type alias. */
export function annotatedDoc(): Extension {
  return {
    onFunction(object, context) {
      for (const signature of [object, ...object.overloads]) {
        for (const parameter of signature.parameters) {
          const parts = split(parameter.annotation, object, context);
          if (parts)
            Object.assign(parameter, { annotation: parts.type, docstring: parameter.docstring ?? describe(parts) });
        }
        const parts = split(signature.returns, object, context);
        if (parts) Object.assign(signature, { returns: parts.type, returnsDocstring: describe(parts) });
      }
    },
    onObject(object, context) {
      if (object.kind !== "attribute" && object.kind !== "type alias") return;
      for (const key of ["annotation", "value"] as const) {
        const parts = split(
          key === "value" || object.kind === "attribute" ? Reflect.get(object, key) : undefined,
          object,
          context,
        );
        if (!parts) continue;
        Object.assign(object, { [key]: parts.type, docstring: object.docstring ?? parts.docstring });
        if (parts.deprecated) object.deprecated = parts.deprecated.text;
      }
    },
  };
}

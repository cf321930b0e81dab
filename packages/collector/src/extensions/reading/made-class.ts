import type { ExpressionTree, PyAttribute, PyClass } from "@repydoc/model";
import { identifier } from "../../read/assignments.ts";
import type { HookContext } from "../types.ts";
import { type Call, derived } from "./calls.ts";
import { createEvaluator } from "./values.ts";

/** The names that a call such as `Enum("Side", "LEFT RIGHT")` lists, each with what is paired with it. */
function entriesOf(
  call: Call,
  scope: PyAttribute,
  context: HookContext,
): [string | undefined, ExpressionTree?][] | undefined {
  const evaluator = createEvaluator(context);
  const list = call.positional[1] ?? call.keywords.get("field_names") ?? call.keywords.get("names");
  if (list?.type === "list" || list?.type === "tuple" || list?.type === "dict") {
    return list.items.map((item) => {
      const [name, paired] =
        item.type === "pair" ? [item.key, item.value] : item.type === "tuple" ? item.items : [item];
      return [evaluator.text(name, scope), paired];
    });
  }
  const names = evaluator.value(list, scope);
  const words = typeof names === "string" ? names.split(/[\s,]+/).filter(Boolean) : names;
  return Array.isArray(words) ? words.map((word) => [typeof word === "string" ? word : undefined]) : undefined;
}

/** The class that an assignment of such a call makes, if all its members' names can be known. */
export function madeClass(
  made: PyAttribute,
  call: Call,
  pairedWith: "annotation" | "value",
  context: HookContext,
): PyClass | undefined {
  const { value, annotation, getter, assigned, ...common } = made;
  const entries = entriesOf(call, made, context);
  if (!value || !entries?.every(([name]) => name && identifier.test(name))) return undefined;
  const members = entries.map(
    ([name = "", paired]): PyAttribute => ({
      ...common,
      name,
      path: `${made.path}.${name}`,
      labels: ["instance-attribute"],
      docstring: undefined,
      [pairedWith]: paired && derived(paired, value),
    }),
  );
  const keywords = [...call.keywords]
    .filter(([name]) => name === "total")
    .map(([name, tree]) => ({ name, value: derived(tree, value) }));
  return {
    ...common,
    kind: "class",
    labels: [],
    members,
    bases: [{ ...value, text: call.name }],
    keywords,
    decorators: [],
    typeParameters: [],
  };
}

import type { Collector } from "@repydoc/collector";
import { dottedName, type Expression, type ExpressionTree, lastPart, type PyObject } from "@repydoc/model";
import { isGenericType } from "../code/annotations.ts";
import { scopeOf } from "../names.ts";
import type { Entry, PrivateAlias } from "./entry.ts";
import { alphabetical } from "./groups.ts";
import { projectOf } from "./hidden-bases.ts";

/** A dotted name whose last part is capitalised, as those of aliases are: `t.Headers`, `_Mode`. */
const typeName = /(?<![\w.])(?:\w+\.)*_*[A-Z]\w*/g;

function isType(tree: ExpressionTree, qualify: (name: string) => string | undefined): boolean {
  if (tree.type === "binary") return tree.operator === "|" && tree.items.some((item) => isType(item, qualify));
  const name = dottedName(tree.type === "subscript" ? tree.value : tree);
  return (
    name !== undefined &&
    (/^_*[A-Z]|^(?:str|int|float|bytes|bool)$/.test(lastPart(name)) || isGenericType(tree, qualify))
  );
}

/** What a type alias stands for, whether or not it is marked as one. */
function aliasedType(collector: Collector, object: PyObject): Expression | undefined {
  if (object.kind === "type alias") return object.value;
  if (object.kind !== "attribute" || !object.value || object.annotation) return undefined;
  const isAlias = isType(collector.expression(object.value.text), (name) => collector.qualify(name, object));
  return isAlias ? object.value : undefined;
}

/** The package's type aliases that an outline's signatures name, and that no page of public names has a place for. */
export function privateAliases(collector: Collector, root: Entry): PrivateAlias[] {
  const aliases = new Map<PyObject, PrivateAlias>();
  const seen = new Set<string>();
  const waiting: [Expression | undefined, PyObject][] = [];

  function gather({ object, initializer, parameters, options, members }: Entry): void {
    const callable = object.kind === "function" ? object : initializer;
    if (object.kind === "attribute") waiting.push([object.annotation, object]);
    if (callable && options.show_signature && options.show_signature_annotations) {
      for (const signature of [callable, ...(options.show_overloads ? callable.overloads : [])]) {
        for (const { annotation } of (signature === callable && parameters) || signature.parameters)
          waiting.push([annotation, callable]);
        waiting.push([signature.returns, callable]);
      }
    } else if (object.kind !== "class") waiting.push([aliasedType(collector, object), object]);
    members.forEach(gather);
  }

  function note(name: string, expression: Expression, holder: PyObject): void {
    const path = collector.qualify(name, scopeOf(collector, expression, holder), { annotation: true });
    if (!path || projectOf({ module: path }) !== projectOf(holder)) return;
    const found = collector.resolve(path);
    if (!found.found || found.object === root.object) return;
    const { object } = found;
    const value = aliasedType(collector, object);
    if (!value || collector.isPublic(object)) return;
    if (aliases.get(object)?.paths.push(path)) return;
    aliases.set(object, { object, paths: [path] });
    waiting.push([value, object]);
  }

  gather(root);
  for (const [expression, holder] of waiting) {
    for (const name of expression?.text.match(typeName) ?? []) {
      const key = `${expression?.scope ?? holder.module} ${name}`;
      if (expression && seen.size < seen.add(key).size) note(name, expression, holder);
    }
  }
  return alphabetical([...aliases.values()], ({ object }) => object.name);
}

/** Many pages may list one alias, so each has a link target of its own for it. */
export const aliasTargetName = ({ object }: PrivateAlias, root: Entry): string => `${object.path} (in ${root.path})`;

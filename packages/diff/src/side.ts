import type { Collector } from "@repydoc/collector";
import { dottedName, type Expression, firstPart, type PyObject, printExpression } from "@repydoc/model";

/** An object, and the version that it is in. */
export interface Side<Kind extends PyObject = PyObject> {
  collector: Collector;
  object: Kind;
}

export const isSpecial = (name: string): boolean => /^__.+__$/.test(name);
export const isPrivate = (name: string): boolean => name.startsWith("_") && !isSpecial(name);

/** The scope in which one of an object's expressions was written. */
export function scopeOf(side: Side, { scope }: Expression): Side {
  const found = scope === undefined ? undefined : side.collector.resolve(scope);
  return found?.found ? { ...side, object: found.object } : side;
}

/** What a name means where it is written: the last path that it leads to, and the object if that is in sight. */
export function lookUp({ collector, object }: Side, name: string, annotation = false): { path: string; side?: Side } {
  const path = collector.qualify(name, object, { annotation });
  if (!path) return { path: name };
  // Two versions seldom have the same dependencies beside them, so only the package's own names are followed.
  const home = firstPart(object.module);
  const steps = [path];
  if (firstPart(path) === home) {
    for (const step of collector.follow(path)) if (steps.push(step) && firstPart(step) !== home) break;
  }
  const last = steps.at(-1) ?? path;
  const found = firstPart(last) === home ? collector.resolve(last) : undefined;
  return { path: last, side: found?.found ? { collector, object: found.object } : undefined };
}

/** The function or class behind `old_name = new_name`, or else the object itself. */
export function unaliased(side: Side, depth = 0): Side {
  const { object, collector } = side;
  const isBound = object.kind === "attribute" && object.labels.some((label) => /^(module|class)-attr/.test(label));
  const name = isBound && object.value && dottedName(collector.expression(object.value.text));
  const target = name && depth < 8 ? lookUp(side, name).side : undefined;
  const end = target && unaliased(target, depth + 1);
  return end && end.object.kind !== "attribute" ? end : side;
}

export function printed({ collector }: Side, { text }: Expression, annotation = false): string {
  return printExpression(collector.expression(text, { annotation }));
}

/**
 * Whether two expressions need no closer look. What a public name in them stands for is compared where it is defined,
 * and a private one's nowhere else.
 */
export function isUnchanged(before: Expression, after: Expression): boolean {
  return before.text === after.text && !/\b_/.test(before.text);
}

/** The metaclass that a class names, if it is the package's own. */
export function metaclassOf(side: Side): Side | undefined {
  if (side.object.kind !== "class") return undefined;
  const { keywords, decorators } = side.object;
  const bySix = decorators.map(({ text }) => /\badd_metaclass\((\w+)\)/.exec(text)?.[1]).find(Boolean);
  const written = keywords?.find(({ name }) => name === "metaclass")?.value.text ?? bySix;
  return written ? lookUp(side, written).side : undefined;
}

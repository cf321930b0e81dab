import type { Collector } from "@repydoc/collector";
import type { Expression, PyObject } from "@repydoc/model";
import { counterpartOf } from "../members.ts";
import { remembered } from "../remembered.ts";
import type { Side } from "../side.ts";
import { fits } from "./fits.ts";
import { type Alternative, instanceOf, readType, type Type } from "./read.ts";

const within = (type: Type): Alternative[] => type.flatMap((it) => [it, ...it.items.flatMap(within)]);

function mapped(type: Type, change: (alternative: Alternative) => Alternative): Type {
  return type.map((it) => change({ ...it, items: it.items.map((item) => mapped(item, change)) }));
}

const counterparts = remembered<PyObject | undefined>();

/** An old annotation as the new version means it: a class may have a new name or new bases there. */
export function readOldType(annotation: Expression, holder: Side, after: Collector): Type {
  return mapped(readType(annotation, holder), (it) => {
    const { object: was } = it;
    const object =
      was && counterparts(was, after.paths.join("\0"), () => counterpartOf({ ...holder, object: was }, after)?.object);
    return object?.kind === "class" ? { ...it, ...instanceOf({ collector: after, object }) } : it;
  });
}

/** Whether only its own subclasses are of this type, unlike a protocol or another project's class, which may be one. */
function isNominal({ isKnown, object, lineage, name }: Alternative): boolean {
  if (lineage.includes("TypedDict")) return false;
  return (
    isKnown || name === "[]" || (object !== undefined && !object.bases.some(({ text }) => /\bProtocol\b/.test(text)))
  );
}

/** Whether some value of the type `given` is surely not of the type `wanted`. A class out of sight gets the doubt. */
export function misfits(given: Type, wanted: Type): boolean {
  if (fits(given, wanted)) return false;
  const onlyIn = (one: Type, other: Type) => {
    const names = new Set(within(other).map(({ name }) => name));
    return within(one).filter(({ name }) => !names.has(name));
  };
  const [gone, fresh] = [onlyIn(given, wanted), onlyIn(wanted, given)];
  const isAmong = (list: Alternative[], { name }: Alternative) => list.some((it) => it.name === name);
  const open = (it: Alternative) => ({ ...it, name: "Any", items: [] });
  const hasNone = (type: Type) => type.some(({ name }) => /^(None|Any|object)$/.test(name));
  if (given.some(({ name }) => name === "None") && !hasNone(wanted)) return true;
  const mayInherit = fresh.some(({ object, name }) => !object && name !== "None");
  return !fits(
    mapped(given, (it) => (mayInherit && !it.isKnown && it.name !== "object" && isAmong(gone, it) ? open(it) : it)),
    mapped(wanted, (it) => (!isNominal(it) && isAmong(fresh, it) ? open(it) : it)),
  );
}

/** A type as it was understood, with its aliases expanded. */
export function printType(type: Type): string {
  const texts = type.map(({ name, items, literal }) => {
    const listed = items.map(printType).join(", ");
    if (literal !== undefined) return `Literal[${literal}]`;
    return name === "[]" ? `[${listed}]` : listed ? `${name}[${listed}]` : name;
  });
  return [...new Set(texts)].join(" | ");
}

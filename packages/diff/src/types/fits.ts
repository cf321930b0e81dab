import type { Alternative, Type } from "./read.ts";

const isOpen = ({ name }: Alternative) => name === "Any" || name === "...";
const isRepeating = ({ name, items }: Alternative) => name === "tuple" && items[1]?.[0]?.name === "...";

function itemsFit(given: Alternative, wanted: Alternative): boolean {
  const [first, result] = wanted.items;
  if (!first || given.items.length === 0) return true;
  if (given.name === "tuple" && (wanted.name !== "tuple" || isRepeating(wanted)))
    return given.items.every((item) => fits(item, first));
  if (wanted.name === "Callable" && given.name === "Callable") {
    // What a callable takes goes the other way.
    return fits(first, given.items[0] ?? []) && fits(given.items[1] ?? [], result ?? []);
  }
  if (given.name === wanted.name && /^(tuple|\[\])$/.test(given.name)) {
    if (isRepeating(given) || given.items.length !== wanted.items.length) return false;
  }
  return wanted.items.every((item, index) => fits(given.items[index] ?? [], item));
}

function fitsOne(given: Alternative, wanted: Alternative): boolean {
  if (isOpen(given) || isOpen(wanted) || wanted.name === "object") return true;
  if (wanted.literal !== undefined) return given.literal === wanted.literal;
  return given.lineage.includes(wanted.name) && itemsFit(given, wanted);
}

/** Whether code that was written for a value of the type `wanted` can take one of the type `given`. */
export function fits(given: Type, wanted: Type): boolean {
  const takesBools = ["True", "False"].every((value) => wanted.some(({ literal }) => literal === value));
  return given.every(
    (each) => isOpen(each) || (takesBools && each.name === "bool") || wanted.some((one) => fitsOne(each, one)),
  );
}

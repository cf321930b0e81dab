import type { PyClass, PyObject } from "@repydoc/model";
import { code, type Difference, levelOf } from "../change.ts";
import { counterpartOf } from "../members.ts";
import { isPrivate, metaclassOf, type Side } from "../side.ts";
import { basesOf, instanceOf, lineageOf } from "../types/read.ts";
import { isStandard } from "../types/standard.ts";

/** Nobody tests for these, and they bring no members. */
const formalities = /^(object|Generic|Protocol|ABC)$/;

type Class = Side<PyClass>;
type Base = ReturnType<typeof basesOf>[number];

/** The nearest bases that users can name: a private one stands for its own, and so does one that `isGone`. */
function visibleBases(side: Class, isGone: (base: Class) => boolean, depth = 0): Base[] {
  return basesOf(side).flatMap((base) => {
    if (formalities.test(base.name)) return [];
    if (!base.side) return isPrivate(base.name) ? [] : base;
    const isHidden = side.collector.publicPath(base.side.object).split(".").some(isPrivate) || isGone(base.side);
    return isHidden ? (depth < 16 ? visibleBases(base.side, isGone, depth + 1) : []) : base;
  });
}

/** The bases, however far up, whose members cannot be seen. */
export function unseenBases(side: Class): Base[] {
  const { collector } = side;
  const bases = collector.mro(side.object).flatMap((object) => basesOf({ collector, object }));
  return bases.filter((base) => !base.side && !formalities.test(base.name));
}

/** Whether `isinstance` asks a class's metaclass, which can vouch for a class that is no longer its child. */
function judgesInstances(side: Side): boolean {
  const found = metaclassOf(side);
  return found?.collector.members(found.object).some(({ name }) => name === "__instancecheck__") ?? false;
}

/** The bases that a class has lost. One that is gone from the package is told of as removed, and not here. */
function lostBases(old: Class, now: Class): Base[] {
  const { lineage } = instanceOf(now);
  const isGone = (base: Class) => !lineage.includes(base.object.name) && !counterpartOf(base, now.collector);
  return visibleBases(old, isGone).filter(({ name, side }) => {
    if (lineage.includes(name)) return false;
    // A base that was renamed, with its old name kept for it, is the same base.
    const kept = side && counterpartOf(side, now.collector);
    return !kept || !(lineage.includes(kept.object.name) || judgesInstances(kept));
  });
}

/** The classes whose members a class has lost with a base. That is told once, at the class that lost the base. */
export function lostAncestors(old: Side, now: Side): Set<PyObject> {
  const ancestors = old.object.kind === "class" ? old.collector.mro(old.object) : [];
  const lost = ancestors.flatMap((object) => {
    const heir = object === old.object ? now.object : counterpartOf({ ...old, object }, now.collector)?.object;
    const isTold = heir?.kind === "class" && (object === old.object || old.collector.isPublic(object));
    return isTold ? lostBases({ ...old, object }, { ...now, object: heir }) : [];
  });
  return new Set(lost.flatMap(({ side }) => (side ? old.collector.mro(side.object) : [])));
}

/** `@dataclass(frozen=True)`, attrs' `@frozen`, pydantic's keyword or config, or a named tuple. */
export function isFrozen({ collector, object }: Class): boolean {
  const saysFrozen = /\bfrozen["']?\s*[=:]\s*True\b/;
  return collector.mro(object).some(({ decorators, bases, keywords = [], members }) => {
    const config = members.flatMap((it) => (it.name === "model_config" && it.kind === "attribute" && it.value) || []);
    return (
      [...decorators, ...config].some(({ text }) => saysFrozen.test(text) || /^(?:\w+\.)?frozen\b/.test(text)) ||
      keywords.some(({ name, value }) => name === "frozen" && value.text === "True") ||
      bases.some(({ text }) => /^[\w.]*namedtuple\b/i.test(text))
    );
  });
}

function compareBases(old: Class, now: Class): Difference[] {
  const lost = lostBases(old, now);
  if (lost.length === 0) return [];
  const had = new Set(unseenBases(old).map(({ name }) => name));
  const stranger = unseenBases(now).find(({ name }) => !had.has(name) && !isStandard(name));
  return lost.map(({ text, side }): Difference => {
    const found = {
      kind: "class-removed-base",
      message: `It no longer inherits from ${code(text)}`,
      old: text,
    } as const;
    if (!stranger || side) return found;
    return { ...found, message: `${found.message}, unless ${code(stranger.text)} does`, level: "maybe" };
  });
}

function compareFreezing(old: Class, now: Class): Difference[] {
  if (!isFrozen(now) || isFrozen(old)) return [];
  const fields = old.collector
    .members(old.object, { inherited: true })
    .filter((it) => it.public)
    .map((it) => it.object());
  const hadFields = fields.some((it) => it?.labels.includes("instance-attribute") || it?.labels.includes("field"));
  return hadFields ? [{ kind: "class-frozen", message: "It is now frozen" }] : [];
}

export function compareClasses(old: Class, now: Class): Difference[] {
  return [...compareBases(old, now), ...compareFreezing(old, now)];
}

/** A `TypedDict` takes any keys when the code runs, in any order. A key that is gone is told once, as an attribute. */
export function asTypedDict({ collector, object }: Side, differences: Difference[]): Difference[] {
  const owner = object.kind === "class" ? object : collector.parent(object);
  if (differences.length === 0 || owner?.kind !== "class") return differences;
  if (!lineageOf({ collector, object: owner }).includes("TypedDict")) return differences;
  return differences
    .filter(({ kind }) => kind !== "parameter-removed" && kind !== "parameter-moved")
    .map((it) => (levelOf(it) === "runtime" && it.kind !== "object-changed-kind" ? { ...it, level: "typing" } : it));
}

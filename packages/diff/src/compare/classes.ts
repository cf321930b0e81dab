import type { PyClass } from "@repydoc/model";
import { code, type Difference } from "../change.ts";
import { isPrivate, type Side, unaliased } from "../side.ts";
import { basesOf, lineageOf } from "../types/read.ts";

/** Nobody tests for these, and they bring no members. */
const formalities = /^(object|Generic|Protocol|ABC)$/;

type Base = ReturnType<typeof basesOf>[number];

/** The nearest bases that users can name: a private one stands for its own. */
function visibleBases(side: Side<PyClass>, depth = 0): Base[] {
  return basesOf(side).flatMap((base) => {
    if (formalities.test(base.name)) return [];
    if (!base.side) return isPrivate(base.name) ? [] : base;
    const isHidden = side.collector.publicPath(base.side.object).split(".").some(isPrivate);
    return isHidden ? (depth < 16 ? visibleBases(base.side, depth + 1) : []) : base;
  });
}

/** The bases, however far up, whose members cannot be seen. */
export function unseenBases(side: Side<PyClass>): string[] {
  const { collector } = side;
  const bases = collector.mro(side.object).flatMap((object) => basesOf({ collector, object }));
  return bases.filter((base) => !base.side && !formalities.test(base.name)).map((base) => base.text);
}

export function compareBases(old: Side<PyClass>, now: Side<PyClass>): Difference[] {
  const lineage = new Set(lineageOf(now));
  // A base that was renamed, with its old name kept for it, is the same base.
  const isKept = ({ name, side }: Base) => {
    if (lineage.has(name)) return true;
    const found = side && now.collector.resolve(old.collector.publicPath(side.object));
    return found?.found && lineage.has(unaliased({ ...now, object: found.object }).object.name);
  };
  return visibleBases(old)
    .filter((base) => !isKept(base))
    .map(({ text }) => ({
      kind: "class-removed-base",
      message: `It no longer inherits from ${code(text)}`,
      old: text,
    }));
}

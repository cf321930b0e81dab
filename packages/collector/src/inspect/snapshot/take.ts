import { firstPart, type Problem } from "@repydoc/model";
import type { World } from "../../names/world.ts";
import type { Inspector } from "../additions.ts";
import { chooseModules } from "../choose.ts";
import { formatVersion, printSnapshot, type SnapshotModule, sourcesFingerprint } from "./format.ts";

export interface TakenSnapshot {
  /** Absent if something that was asked for could not be imported at all. */
  text?: string;
  /** How many modules were imported. */
  modules: number;
  problems: Problem[];
}

/** Inspects these packages and modules whole, and gives what that adds as the text of a snapshot. */
export function snapshotOf(names: string[], inspector: Inspector, files: World): TakenSnapshot {
  const inspected = [...new Set(names)].sort();
  const problems = new Set<Problem>();
  const modules = new Map<string, SnapshotModule>();

  function take(name: string, isWanted: boolean): void {
    const { additions, problems: own = [] } = inspector.inspect(name) ?? {};
    for (const problem of own) problems.add(problem);
    const kept = { name, sources: sourcesFingerprint(name, files) };
    if (additions) modules.set(name, { ...kept, ...additions });
    else if (isWanted && kept.sources) modules.set(name, { ...kept, skipped: true });
    for (const child of inspector.unseen(name)) take(`${name}.${child}`, false);
  }

  // `_shop` is where the compiled part of `shop` often is.
  const packages = inspected.map(firstPart).flatMap((name) => [name, `_${name}`]);
  for (const name of new Set(packages)) {
    const chosen = chooseModules(name, inspected, files);
    for (const path of chosen.describe) take(path, chosen.import.includes(path));
  }
  const imported = [...modules.values()].filter(({ skipped }) => !skipped);
  const lost = inspected.filter(
    (name) => !imported.some((own) => own.name === name || own.name.startsWith(`${name}.`)),
  );
  for (const name of lost) {
    const cause = files.finder.locate(name) ? "could not be imported" : "is not on the search paths";
    problems.add({
      ruleId: "inspection-failed",
      severity: "error",
      message: `\`${name}\` ${cause}, so the snapshot is left as it is`,
    });
  }
  const sorted = [...modules.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const text = `${printSnapshot({ repydoc_snapshot: formatVersion, inspected, modules: sorted })}\n`;
  return { text: lost.length > 0 ? undefined : text, modules: imported.length, problems: [...problems] };
}

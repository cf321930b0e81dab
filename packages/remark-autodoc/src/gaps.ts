import { firstPart, type Problem } from "@repydoc/model";
import type { PlacedGap } from "@repydoc/render";

const namesShown = 3;

/** Each gap once, in the order of the names. */
export function distinctGaps(gaps: PlacedGap[]): PlacedGap[] {
  return [...new Map(gaps.map((gap) => [gap.path, gap])).values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The one note that says what the sources do not tell, if there is any such thing. */
export function gapNote(all: PlacedGap[]): Problem[] {
  const gaps = distinctGaps(all);
  if (gaps.length === 0) return [];
  const nearestTheTop = gaps.toSorted((a, b) => a.path.split(".").length - b.path.split(".").length);
  const names = nearestTheTop.slice(0, namesShown).map(({ path }) => `\`${path}\``);
  const packages = new Set(gaps.filter((gap) => gap.isInspectable).map(({ path }) => firstPart(path)));
  const more = gaps.length > namesShown ? ` and ${gaps.length - namesShown} more` : "";
  const remedy = `\`inspect: { modules: [${[...packages].join(", ")}] }\` in the config gets them from Python, and `;
  const message =
    `The sources do not tell all of ${gaps.length === 1 ? "1 object" : `${gaps.length} objects`}: ${names.join(", ")}${more}. ` +
    `${packages.size > 0 ? remedy : ""}\`repydoc gaps\` lists each with its reason`;
  return [{ ruleId: "gaps", severity: "note", message }];
}

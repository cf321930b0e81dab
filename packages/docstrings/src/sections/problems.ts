import { nearest, type Problem } from "@repydoc/model";
import { spotOf } from "../lines.ts";
import type { Settings } from "../options.ts";
import type { Item, ParseOptions, Section } from "../types.ts";

const bare = (name: string) => name.replace(/^\*+/, "");

const isOneName = (name: string) => /^\*{0,2}[\p{L}\p{N}_.-]+$/u.test(name) && !name.endsWith(".");

function warning(item: Item, ruleId: string, message: string): Problem {
  return { ...spotOf(item), ruleId, severity: "warning", message };
}

/** Some list what a function takes by its types alone: `Point or Line`. */
const listsTypes = ({ type, names }: Item) => !type && names.some((name) => /^\p{Lu}\p{Ll}{2}|\w\.\w/u.test(name));

function unknownParameters(items: Item[], signature: NonNullable<ParseOptions["parameters"]>) {
  const { names, acceptsKeywords, acceptsPositionals } = signature;
  if (acceptsKeywords) return [];
  const known = new Set([...names, "self", "cls"]);
  const documented = new Set(items.flatMap((item) => item.names.map(bare)));
  const undocumented = names.filter((name) => !documented.has(name));
  return items.flatMap((item) =>
    // `a1, a2, ...` spells out `*arrays`, and `options.depth` documents a part of `options`.
    (item.names.includes("...") || listsTypes(item) ? [] : item.names)
      .filter((name) => isOneName(name) && !known.has(bare(name)) && !known.has(name.split(".")[0] as string))
      .flatMap((name): Problem | [] => {
        const suggestion = name.startsWith("*") ? undefined : nearest(name, undocumented);
        // Any name may arrive through `*args`, so only a slip of the hand is a mistake there.
        if (acceptsPositionals && !name.startsWith("**") && !(suggestion && name.length > 4)) return [];
        const problem = warning(item, "unknown-parameter", `Parameter \`${name}\` is not in the signature`);
        return { ...problem, ...(suggestion && { suggestion }) };
      }),
  );
}

function missingTypes(items: Item[], isParameter: boolean, annotated: string[]): Problem[] {
  return items.flatMap((item) => {
    if (item.type) return [];
    const untyped = (isParameter ? item.names.map(bare) : ["return"]).filter((name) => !annotated.includes(name));
    const subject = (name: string) => (isParameter ? `Parameter \`${name}\`` : "The returned value");
    return untyped.map((name) => warning(item, "missing-type", `${subject(name)} has no type or annotation`));
  });
}

/** Where a section and the signature disagree. */
export function sectionProblems(section: Section, options: ParseOptions, settings: Settings): Problem[] {
  if (!("items" in section) || settings.warnings === false) return [];
  const { parameters, annotated } = options;
  const isParameter = section.kind === "parameters" || section.kind === "other parameters";
  const isTyped = isParameter || section.kind === "returns" || section.kind === "yields";
  const checksNames = isParameter && parameters && settings.warn_unknown_params !== false;
  const checksTypes = isTyped && annotated && settings.warn_missing_types;
  return [
    ...(checksNames ? unknownParameters(section.items, parameters) : []),
    ...(checksTypes ? missingTypes(section.items, isParameter, annotated) : []),
  ];
}

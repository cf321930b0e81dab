import { nearest, type Problem } from "@repydoc/model";
import { spotOf } from "../lines.ts";
import type { Settings } from "../options.ts";
import type { Item, ParseOptions, Section } from "../types.ts";

const bare = (name: string) => name.replace(/^\*+/, "");

function warning(item: Item, ruleId: string, message: string): Problem {
  return { ...spotOf(item), ruleId, severity: "warning", message };
}

function unknownParameters(items: Item[], { names, acceptsKeywords }: NonNullable<ParseOptions["parameters"]>) {
  if (acceptsKeywords) return [];
  const known = new Set([...names, "self", "cls"]);
  const documented = new Set(items.flatMap((item) => item.names.map(bare)));
  const undocumented = names.filter((name) => !documented.has(name));
  return items.flatMap((item) =>
    // `a1, a2, ...` spells out `*arrays`, and `options.depth` documents a part of `options`.
    (item.names.includes("...") ? [] : item.names)
      .filter((name) => !known.has(bare(name)) && !known.has(name.split(".")[0] as string))
      .map((name): Problem => {
        const suggestion = nearest(bare(name), undocumented);
        const problem = warning(item, "unknown-parameter", `Parameter \`${name}\` is not in the signature`);
        return suggestion ? { ...problem, suggestion } : problem;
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

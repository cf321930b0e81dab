import type { Section } from "../types.ts";

export type TitledKind = Exclude<Section["kind"], "text">;

const titlesByKind: Record<TitledKind, string> = {
  parameters: "parameters, parameter, params, args, arguments",
  "other parameters":
    "other parameters, other params, other args, other arguments, keyword args, keyword arguments, keyword parameters, kwargs",
  "type parameters": "type parameters, type params, type args, type arguments",
  returns: "returns, return",
  yields: "yields, yield",
  receives: "receives, receive",
  raises: "raises, raise, exceptions, throws",
  warns: "warns",
  attributes: "attributes",
  functions: "functions, methods",
  classes: "classes",
  "type aliases": "type aliases",
  modules: "modules",
  "see also": "see also",
  examples: "examples, example",
  notes: "notes",
  references: "references",
  deprecated: "deprecated",
  admonition: "note, warning, warnings, todo, tip, hint, important, caution, attention, danger, error, info",
};

export const sectionKinds = Object.keys(titlesByKind) as TitledKind[];

const kindsByTitle = new Map(
  sectionKinds.flatMap((kind) => titlesByKind[kind].split(", ").map((title) => [title, kind] as const)),
);

export interface Title {
  kind: TitledKind;
  /** The title's words, in lower case. */
  label: string;
  /** The author's own title. */
  title?: string;
}

/** The section that a title starts. `extra` are the user's titles. */
export function knownTitle(text: string, extra?: Record<string, string>): Title | undefined {
  const label = text.toLowerCase();
  const own = extra && Object.entries(extra).find(([title]) => title.toLowerCase() === label);
  if (own) return { kind: own[1] as TitledKind, label, title: text };
  const kind = kindsByTitle.get(label);
  return kind && { kind, label };
}

export function holdsItems(kind: TitledKind): boolean {
  return !["examples", "notes", "references", "deprecated", "admonition"].includes(kind);
}

import { isMapping, listOf } from "@repydoc/model";
import { type Extensions, type MarkdownExtensions, readExtensions, unknownExtensions } from "./extensions.ts";

/** What a `///` block is. `own` is a kind that a project's extension defines, which is shown as a box. */
export type SlashKind = "admonition" | "caption" | "definition" | "details" | "html" | "own" | "tab";

/** The syntax that a project's pages are written in. */
export interface Dialect {
  extensions: Extensions;
  isCommonMark: boolean;
  /** The kind of the block of a name, if such blocks are read. */
  slashBlocks?: (name: string) => SlashKind | undefined;
  /** The element that each pair of marks makes. */
  spans: Map<string, string>;
}

const slashNames: Record<Exclude<SlashKind, "own">, string[]> = {
  admonition: "admonition note attention caution danger error tip hint warning important".split(" "),
  caption: ["caption", "figure-caption", "table-caption"],
  definition: ["define"],
  details: ["details"],
  html: ["html"],
  tab: ["tab"],
};

/** The extension that reads the `///` blocks of a name. */
export function slashExtension(name: string): string {
  const [kind = "admonition"] = Object.entries(slashNames).find(([, names]) => names.includes(name)) ?? [];
  return `pymdownx.blocks.${kind}`;
}

function slashBlocksOf(extensions: Extensions, hasOwnExtensions: boolean): Dialect["slashBlocks"] {
  const kinds = new Map<string, SlashKind>();
  for (const [kind, names] of Object.entries(slashNames)) {
    const settings = extensions.get(`pymdownx.blocks.${kind}`);
    const added = listOf(settings?.types).map((type) => String(isMapping(type) ? type.name : type));
    if (settings) for (const name of [...names, ...added]) kinds.set(name, kind as SlashKind);
  }
  if (kinds.size === 0 && !hasOwnExtensions) return undefined;
  const isStandard = (name: string) => Object.values(slashNames).some((names) => names.includes(name));
  return (name) => kinds.get(name) ?? (isStandard(name) ? undefined : "own");
}

/** The marks, their element, their extension, and the setting that turns them off. */
const spanKinds = [
  ["==", "mark", "pymdownx.mark", "mark"],
  ["^^", "ins", "pymdownx.caret", "insert"],
  ["^", "sup", "pymdownx.caret", "superscript"],
  ["~~", "del", "pymdownx.tilde", "delete"],
  ["~", "sub", "pymdownx.tilde", "subscript"],
] as const;

export function readDialect(written: MarkdownExtensions | undefined, isCommonMark = false): Dialect {
  const extensions = readExtensions(written, isCommonMark);
  const spans = spanKinds.filter(
    ([, , name, setting]) => extensions.has(name) && extensions.get(name)?.[setting] !== false,
  );
  return {
    extensions,
    isCommonMark,
    slashBlocks: slashBlocksOf(extensions, unknownExtensions(written).length > 0),
    spans: new Map(spans.map(([marks, element]) => [marks, element])),
  };
}

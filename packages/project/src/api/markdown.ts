import type { Options } from "@repydoc/render";

/** A directive whose root has a heading of this level, unless the options give another. */
export function directive(identifier: string, level: number, options: Partial<Options> = {}): string {
  const { heading_level = level, ...rest } = options;
  const lines = Object.entries(rest)
    .filter(([name, value]) => name !== "linked_members" || String(value) !== "")
    .map(([name, value]) => `      ${name}: ${JSON.stringify(value)}`);
  const opening = `${"#".repeat(Math.min(heading_level, 6))} ::: ${identifier}`;
  return [opening, ...(lines.length > 0 ? ["    options:", ...lines] : [])].join("\n");
}

export function heading(level: number, words: string | undefined): string | undefined {
  return words && `${"#".repeat(level)} ${words.trim().replace(/\s+/g, " ")}`;
}

export const joinBlocks = (blocks: (string | undefined)[]): string =>
  `${blocks.flatMap((block) => block?.trim() || []).join("\n\n")}\n`;

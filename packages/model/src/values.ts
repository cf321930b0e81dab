export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const mappingOf = (value: unknown): Record<string, unknown> => (isMapping(value) ? value : {});

/** A lone item stands for a list of one, and nothing for an empty one. */
export const listOf = (value: unknown): unknown[] => (value == null ? [] : [value].flat());

/** For text and for an attribute in double quotes. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Escaped Markdown in which no reader sees a tag. Some, such as Python-Markdown, do not take `\<` for an escape. */
export const withoutTags = (markdown: string): string =>
  markdown.replace(/\\[\\<]/g, (found, at) => (found === "\\<" && markdown[at + 2] !== " " ? "&lt;" : found));

/** Text for one line of Markdown. */
export const escapeMarkdown = (text: string): string =>
  withoutTags(text.replace(/\s+/g, " ").replace(/[\\`*[\]<>&]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, "\\$&"));

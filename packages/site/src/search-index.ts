import type { Passage } from "./page/passages.ts";

/** A passage as search needs it. */
export type SearchEntry = [id: string, title: string, kind: string, text: string];

export function searchEntries(passages: Passage[], pageTitle: string): SearchEntry[] {
  return passages.map(({ id, title, kind = "", text }) => [id, title || pageTitle, kind, text]);
}

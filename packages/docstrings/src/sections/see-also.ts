import type { Line } from "../lines.ts";
import { type Entry, readEntries, splitAtColon } from "./entries.ts";
import { withoutMarkup } from "./type-text.ts";

/** A link to a page that is no part of a sentence: ``:ref:`guide` `` or ``:doc:`guide` : Why.`` */
const pageReference = /^:(?:ref|doc):`[^`]*`(?:$| ?:)/;

/** `a, b : Why.` or names alone. Roles that name something other than an object are left to the prose. */
export function seeAlsoEntries(body: Line[]): Entry[] {
  return readEntries(body, (group) => {
    const split = splitAtColon(group);
    const head = split?.head ?? group[0].text;
    if (pageReference.test(group[0].text)) return { fields: {}, description: group };
    if (/:(?:ref|doc|term):|[<[]/.test(head)) return undefined;
    const names = withoutMarkup(head)
      .replace(/[,.]$/, "")
      .split(",")
      .map((name) => name.trim().replace(/\(\)$/, ""));
    const isWrappedWord = !split && /^[a-z]+\.$/i.test(head);
    if (isWrappedWord || !names.every((name) => /^\.*[\p{L}_][\p{L}\p{N}_.]*$/u.test(name))) return undefined;
    return { fields: { names }, description: split?.rest ?? group.slice(1) };
  });
}

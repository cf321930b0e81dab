// A query as words.
import { hasWord, nameFit, readName, remembered, slips, slipsAllowed } from "./names.search.mjs";

/** @typedef {import("./names.search.mjs").Name} Name */
/** @typedef {import("./entries.search.mjs").Handle} Handle */
/** @typedef {import("./entries.search.mjs").Reading} Reading */

/** These have no spaces between their words. */
const unspacedScript = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** `values` also finds `value`, and `retry` finds `retries`. @param {string} word */
export const stem = (word) =>
  word.replace(/(?<=^[a-z]{3,})(ing|i?ed|ies|(?<=[sxh])es|(?<!s)s)$|(?<=^[a-z]{4,})[ey]$/, "");

/** Puts the commonest near word of the prose for one that it does not have. @param {string[]} foldedTexts */
export function createSpeller(foldedTexts) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  return (/** @type {string} */ word) => {
    const root = stem(word);
    if (!/^[a-z]{5,}$/.test(word) || foldedTexts.some((text) => text.includes(root))) return word;
    if (counts.size === 0)
      for (const known of foldedTexts.join(" ").match(/[a-z]{4,}/g) ?? [])
        counts.set(known, (counts.get(known) ?? 0) + 1);
    const allowed = slipsAllowed(word);
    const near = [...counts].flatMap(([known, count]) => {
      const wrong = slips(word, known, allowed);
      return wrong > allowed ? [] : { known, count, wrong };
    });
    return near.sort((a, b) => a.wrong - b.wrong || b.count - a.count)[0]?.known ?? word;
  };
}

/** How well each line of prose has a word: as it stands, at the start of a word, or within one. @param {string} word @param {string[]} foldedTexts */
function lineFits(word, foldedTexts) {
  const letter = /[\p{L}\d]/u;
  const root = stem(word);
  const within = unspacedScript.test(root) ? 1 : 0;
  return Float32Array.from(foldedTexts, (text) => {
    let best = 0;
    for (let at = text.indexOf(root); at >= 0 && best < 1; at = text.indexOf(root, at + 1)) {
      const isWhole = text.startsWith(word, at) && !letter.test(text[at + word.length] ?? "");
      best = Math.max(best, letter.test(text[at - 1] ?? "") ? within : isWhole ? 1 : 0.75);
    }
    return best;
  });
}

/** A passage must have all the words, in its names or its prose. @type {(words: string[], phrase: string, foldedTexts: string[]) => Reading} */
export function asWords(words, phrase, foldedTexts) {
  const terms = words.map((word) => {
    const [typed, root] = [readName(word), readName(stem(word)).bare];
    const fitOf = remembered((/** @type {Name} */ name) => {
      const fit = nameFit(typed, name);
      return fit > 85 ? 1 : root && hasWord(name, root) ? 0.8 : fit > 55 ? 0.6 : 0;
    });
    return { fitOf, inLines: lineFits(word, foldedTexts) };
  });
  return ({ handles, lines, kind }) => {
    const [own, ...others] = /** @type {[Handle, ...Handle[]]} */ (handles);
    let sum = 0;
    /** @type {string | undefined} */
    let part;
    let [isNamed, isProse] = [false, false];
    // To be in a module or on a page of that name is not enough by itself.
    let isOwn = false;
    for (const { fitOf, inLines } of terms) {
      const holder = own.above[0]?.names.reduce((best, name) => Math.max(best, fitOf(name)), 0) ?? 0;
      const named = Math.max((kind ? 56 : 60) * fitOf(own.name), holder === 1 ? 50 : 24 * holder);
      const said = lines.reduce((best, line, place) => Math.max(best, (inLines[line] ?? 0) * (place ? 16 : 26)), 0);
      const parameter = named ? undefined : others.find(({ name }) => fitOf(name) === 1)?.part;
      if (!named && !said && !parameter) return { score: 0 };
      isOwn ||= Boolean(said || parameter || fitOf(own.name));
      isNamed ||= fitOf(own.name) === 1;
      part ??= parameter;
      isProse ||= !named && !parameter;
      sum += Math.max(named + said / 4, said, parameter ? 28 : 0);
    }
    if (!isOwn) return { score: 0 };
    // The line that has most of the words is shown, and words that stand together count for more.
    let [line, most] = [lines[0], 0];
    for (const it of lines) {
      const found = terms.reduce((count, { inLines }) => count + (inLines[it] ?? 0), 0) / terms.length;
      const score = found + (found > 0.7 && foldedTexts[it]?.includes(phrase) ? 1 : 0);
      if (score > most) [line, most] = [it, score];
    }
    if (terms.length === 1) return { score: Math.min(sum, 30), line };
    return { score: sum / terms.length + 8 * most, line, part: isNamed && !isProse ? part : undefined };
  };
}

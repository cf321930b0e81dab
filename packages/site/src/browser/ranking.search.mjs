// Which passages answer a query, and in what order. The files `*.search.mjs` are sent with the index, in one scope.
import { asName, namesIn } from "./by-name.search.mjs";
import { asWords, createSpeller, stem } from "./by-words.search.mjs";
import { readIndex } from "./entries.search.mjs";
import { fold, readName } from "./names.search.mjs";

/** @typedef {import("./entries.search.mjs").Entry} Entry */
/** @typedef {{ url: string, id: string, page: string, title: string, kind: string, text: string, isInText: boolean }} Hit */

const smallWords = new Set("a an and by can do does for from how i in is it my of on or the to what with".split(" "));

/** @param {{ entry: Entry, part?: string, line?: number }} found @param {string[]} texts @returns {Hit} */
function hitFor({ entry: { url, id, page, title, kind, lines }, part, line }, texts) {
  const textOf = (/** @type {number | undefined} */ number) => texts[number ?? lines[0] ?? -1] ?? "";
  if (!part) return { url, id, page, title, kind, text: textOf(line), isInText: line !== undefined };
  // A parameter's description follows the line that names it: `sep: str = ","`.
  const name = part.replace(/[.()]/g, "");
  const term = lines.findIndex((it) => textOf(it).replace(/^\*+|(:| =| \().*/g, "") === name);
  const isAnchored = part !== name;
  return {
    url,
    id: isAnchored ? id + part : id,
    page,
    title: title + (isAnchored ? part : `(${part})`),
    kind: part.startsWith(".") ? "attribute" : "parameter",
    text: textOf(term < 0 ? undefined : lines[term + 1]),
    isInText: false,
  };
}

/** @param {import("./entries.search.mjs").Index} index */
export function createSearch(index) {
  const { entries, texts, foldedTexts } = readIndex(index);
  const spell = createSpeller(foldedTexts);

  /** The best hits, how many there are in all, and the words to mark in them. @param {string} query @param {number} most */
  return function search(query, most) {
    const typed = query.trim().slice(0, 200);
    const names = namesIn(typed);
    const all = fold(typed)
      .split(/\s+/)
      .flatMap((word) => word.replace(/^[^\p{L}\d_]+|[^\p{L}\p{M}\d_]+$/gu, "") || [])
      .slice(0, 16);
    const telling = all.filter((word) => !smallWords.has(word));
    const words = telling.length > 0 ? telling : all;
    const spelt = words.map(spell);
    /** The last word of a call that is left open: `read_csv(path, sep=`. */
    const argument = /\((?:[^()]*,)?\s*(\w+)=?$/.exec(typed)?.[1];
    const readings = [
      names.length > 0 && asName(names.map(readName)),
      // `Cart.` asks for the members.
      names.length > 0 && typed.endsWith(".") && asName([...names, ""].map(readName)),
      argument && asName([...names, argument].map(readName), ({ part }) => part),
      // A heading may have a dot or brackets in it.
      names.length > 0 && names[0] !== typed && asName([readName(typed)], ({ isHeading }) => isHeading),
      words.length > 0 && asWords(words, all.join(" "), foldedTexts),
      spelt.join() !== words.join() && asWords(spelt, spelt.join(" "), foldedTexts),
    ].flatMap((reading) => reading || []);
    const found = entries.flatMap((entry) => {
      const [best] = readings.map((read) => read(entry)).sort((a, b) => b.score - a.score);
      return best && best.score > 0 ? { ...best, entry, score: best.score + entry.weight } : [];
    });
    found.sort((a, b) => b.score - a.score);
    const marks = [...new Set([...names.map(fold), ...spelt, ...spelt.map(stem)])];
    return { hits: found.slice(0, most).map((it) => hitFor(it, texts)), count: found.length, marks, fold };
  };
}

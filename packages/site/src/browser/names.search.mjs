// How well a name answers to what was typed for it.

/** @typedef {{ text: string, folded: string, bare: string, words: string[] }} Name */

/** Without case and accents, and as long as before. @param {string} text */
export const fold = (text) =>
  text.replace(/[^ -~]/g, (letter) => letter.normalize("NFD").charAt(0).toLowerCase().charAt(0)).toLowerCase();

/** @template K, V @param {(key: K) => V} make @returns {(key: K) => V} */
export function remembered(make) {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key);
}

/** `HTTPStatus_code` has the words `http`, `status` and `code`. @param {string} text @returns {Name} */
export function readName(text) {
  const spaced = text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ");
  const words = fold(spaced).match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return { text, folded: fold(text), bare: words.join(""), words };
}

/** How many letters are wrong, missing, extra or swapped; `most + 1` for any more. @type {(a: string, b: string, most: number) => number} */
export function slips(a, b, most) {
  if (Math.abs(a.length - b.length) > most) return most + 1;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (most === 0) return 1;
  const after = (/** @type {number} */ i, /** @type {number} */ j) =>
    1 + slips(a.slice(same + i), b.slice(same + j), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : most + 1);
}

/** @param {string} word */
export const slipsAllowed = ({ length }) => (length < 3 ? 0 : length < 8 ? 1 : 2);

/** Whether the letters of `short` stand in `long` in their order, from its first: `pd`, `plt`. @type {(short: string, long: string) => boolean} */
function abbreviates(short, long) {
  let place = 0;
  for (const letter of long) if (letter === short[place]) place++;
  return short[0] === long[0] && place === short.length;
}

/** @param {Name} name */
const initials = ({ words }) => words.map((word) => word[0]).join("");

/** Whether one of a name's words starts this. @type {(name: Name, start: string) => boolean} */
export function hasWord({ bare, words }, start) {
  let place = 0;
  for (const word of words) {
    if (bare.startsWith(start, place)) return true;
    place += word.length;
  }
  return false;
}

/** How well a name answers to what was typed for it, from 0 to 100. @type {(typed: Name, name: Name) => number} */
export function nameFit(typed, name) {
  if (name.text === typed.text) return 100;
  // Few trouble to type a capital, so one that is typed is meant.
  if (name.folded === typed.folded) return typed.text === typed.folded ? 98 : 88;
  if (typed.text.endsWith("_") && name.folded.startsWith(typed.folded)) return 92;
  const { bare } = typed;
  if (!bare) return name.folded.startsWith(typed.folded) ? 62 : 0;
  // Who types `excel_writer` may well mean a parameter of that name, and not `ExcelWriter`.
  if (name.bare === bare) return typed.text.includes("_") ? 68 : name.text.startsWith("_") ? 78 : 90;
  const share = bare.length / name.bare.length;
  const allowed = slipsAllowed(bare);
  const wrong = slips(bare, name.bare, allowed);
  return Math.max(
    name.bare.startsWith(bare) ? 52 + 16 * share : 0,
    // A short word is one letter away from many.
    wrong > allowed ? 0 : Math.min(66, 32 + 6 * bare.length) - 12 * (wrong - 1) - (bare[0] === name.bare[0] ? 0 : 5),
    name.words.includes(bare) ? 50 + 12 * share : 0,
    name.bare.includes(bare) ? (hasWord(name, bare) ? 42 : bare.length > 2 ? 20 : -12) + 12 * share : 0,
    bare.length > 2 && initials(name) === bare ? 40 : 0,
    bare.length > 4 && slips(bare, name.bare.slice(0, bare.length), 1) < 2 ? 26 + 12 * share : 0,
  );
}

/** How well a class or module answers to what stands before a dot, which may be a variable. @type {(typed: Name, name: Name) => number} */
export function holderFit(typed, name) {
  if (name.text === typed.text) return 30;
  if (name.bare === typed.bare) return typed.text === typed.folded ? 29 : 24;
  // `df2` and `my_client` are variables like `df` and `client`.
  const bare = typed.bare.replace(/(?<=\D)\d+$/, "");
  if (name.bare === bare) return 23;
  if (initials(name) === bare || name.words.at(-1) === bare || typed.words.includes(name.bare)) return 21;
  if (bare.length > 3 && slips(bare, name.bare, slipsAllowed(bare)) <= slipsAllowed(bare)) return 20;
  if (name.bare.startsWith(bare)) return 19;
  if (bare.length > 2 && hasWord(name, bare)) return 16;
  return bare.length < 6 && abbreviates(bare, name.bare) ? 16 : 0;
}

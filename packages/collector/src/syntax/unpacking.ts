import { findOutsideBrackets } from "./scan.ts";

/** An opening bracket, and the stars of its first item. */
const leadingStars = /[[({](?:\s|#[^\n[({]*\n)*\*\*?/g;
/** Each is read to its end, so a nest of them would take quadratic time. */
const mostLookedAt = 200;

function isFollowedByLoop(text: string, from: number): boolean {
  const next = (at: number) => findOutsideBrackets(text, at, "f,)]}");
  for (let at = next(from); text[at] === "f"; at = next(at + 1)) {
    if (/^\P{ID_Continue}for(?!\p{ID_Continue})/u.test(text.slice(at - 1, at + 4))) return true;
  }
  return false;
}

/** The grammar lacks Python 3.15's `[*a for a in b]` and `{**a for a in b}`. This rewords them, at the same offsets. */
export function withoutUnpackedComprehensions(text: string): string {
  let count = 0;
  return text.replace(leadingStars, (found, at: number) => {
    if (++count > mostLookedAt || !isFollowedByLoop(text, at + found.length)) return found;
    if (!found.endsWith("**")) return `${found.slice(0, -1)} `;
    return found.startsWith("{") ? `${found.slice(0, -2)}0:` : found;
  });
}

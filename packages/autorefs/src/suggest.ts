import { nearest } from "@repydoc/model";

const neighbours = 8;
const reversed = (name: string) => name.split("").reverse().join("");
export const lastPart = (name: string): string =>
  name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf("/")) + 1);

function around(sorted: string[], name: string): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < name) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - neighbours), low + neighbours);
}

/**
 * Finds the name that a missed one probably meant. A slip leaves either the start or the end of a name whole, so only
 * the neighbours in two sorted lists are compared, however many names there are.
 */
export function createSuggester(names: Iterable<string>): (missed: string) => string | undefined {
  const byStart = [...new Set(names)].sort();
  const byEnd = byStart.map(reversed).sort();
  return (missed) => {
    const close = [...around(byStart, missed), ...around(byEnd, reversed(missed)).map(reversed)];
    const own = lastPart(missed);
    const owner = missed.slice(0, -own.length);
    const siblings = close.filter((name) => name.startsWith(owner)).map((name) => name.slice(owner.length));
    const sibling = nearest(own, siblings);
    if (sibling) return owner + sibling;
    const namesakes = close.filter((name) => name !== missed && lastPart(name) === own);
    return nearest(missed, namesakes) ?? namesakes.sort((a, b) => a.length - b.length)[0];
  };
}

import { firstPart } from "@repydoc/model";
import { itemsOf, tokensOf, wordsOf } from "./tokens.ts";

/** The names that a `cimport` binds, with their targets. Any other statement gives `undefined`. */
export function cimportsOf(text: string): { name: string; target: string }[] | undefined {
  if (!/^(?:from|cimport)\b/.test(text)) return undefined;
  const tokens = tokensOf(text);
  const at = tokens.findIndex((token) => token.text === "cimport");
  const first = tokens[at + 1];
  if (at < 0 || !first || first.text === "=") return undefined;
  const from = tokens
    .slice(1, at)
    .map((token) => token.text)
    .join("");
  return itemsOf(first.text[0] === "(" ? first.text.slice(1, -1) : text.slice(first.start)).map((item) => {
    const words = wordsOf(item);
    const as = words.at(-2) === "as" ? words.at(-1) : undefined;
    const name = words.at(as ? -3 : -1) ?? "";
    if (!from) return { name: as ?? firstPart(name), target: as ? name : firstPart(name) };
    return { name: as ?? name, target: from.endsWith(".") ? from + name : `${from}.${name}` };
  });
}

import { isMapping } from "@repydoc/model";
import type { Root } from "mdast";
import { inlineElement, text } from "../nodes/build.ts";
import type { Page } from "./page.ts";
import { replaceText } from "./replace.ts";

declare module "mdast" {
  interface RootData {
    /** The lines that define the page's abbreviations. */
    abbreviations?: string[];
  }
}

const mostTermLength = 100;

/** Puts each term that the page or the `glossary` explains into an `abbr`. */
export function markAbbreviations(tree: Root, { abbreviations, extensions }: Page): void {
  const { glossary } = extensions.get("abbr") ?? {};
  const meanings = new Map(Object.entries(isMapping(glossary) ? glossary : {}));
  for (const { mark } of abbreviations) {
    if (/^(|""|'')$/.test(mark.meaning)) meanings.delete(mark.term);
    else meanings.set(mark.term, mark.meaning);
  }
  if (abbreviations.length > 0)
    tree.data = { ...tree.data, abbreviations: abbreviations.map(({ mark }) => mark.source) };
  const terms = [...meanings.keys()]
    .filter((term) => term.length <= mostTermLength)
    .sort((a, b) => b.length - a.length);
  if (terms.length === 0) return;
  const escaped = terms.map((term) => term.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${escaped.join("|")})(?![\\p{L}\\p{N}_])`, "gu");
  replaceText(tree, pattern, ([term]) => inlineElement("abbr", { title: String(meanings.get(term)) }, [text(term)]));
}

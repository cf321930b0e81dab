import type { Nodes, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Settings } from "../extensions.ts";
import { inlineElement, text } from "../nodes/build.ts";
import { replaceText } from "./replace.ts";

const fractions = Object.fromEntries(
  [..."¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"].map((sign) => [sign.normalize("NFKD").replace("⁄", "/"), sign]),
);

/** Each setting of `pymdownx.smartsymbols`, what it finds, and the signs for that. */
const symbols: [setting: string, pattern: RegExp, signs: Record<string, string>][] = [
  ["trademark", /\(tm\)/g, { "(tm)": "™" }],
  ["copyright", /\(c\)/g, { "(c)": "©" }],
  ["registered", /\(r\)/g, { "(r)": "®" }],
  ["care_of", /\bc\/o\b/g, { "c/o": "℅" }],
  ["plusminus", /\+\/-/g, { "+/-": "±" }],
  ["notequal", /=\/=/g, { "=/=": "≠" }],
  ["arrows", /<-->|(?<!-)-->|<--(?!-)/g, { "<-->": "↔", "-->": "→", "<--": "←" }],
  ["fractions", /(?<![\d/])\d\/\d(?![\d/])/g, fractions],
];

/** A bare address keeps its spelling. */
const isNoAddress = (node: Nodes) => node.type !== "link" || !node.url.endsWith(textOf(node));

export function smartSymbols(tree: Root, settings: Settings): void {
  for (const [setting, pattern, signs] of symbols)
    if (settings[setting] !== false) replaceText(tree, pattern, ([found]) => signs[found], isNoAddress);
  const ordinal = /(?<=\b\d{0,9}(?<!1)1)st\b|(?<=\b\d{0,9}(?<!1)2)nd\b|(?<=\b\d{0,9}(?<!1)3)rd\b|(?<=\b\d{1,9})th\b/g;
  if (settings.ordinal_numbers !== false)
    replaceText(tree, ordinal, ([ending]) => inlineElement("sup", {}, [text(ending)]), isNoAddress);
}

/** `smarty`: curly quotes, dashes and ellipses. */
export function smartPunctuation(tree: Root, settings: Settings): void {
  const replace = (setting: string, pattern: RegExp, sign: (found: RegExpExecArray) => string) => {
    if (settings[setting] !== false) replaceText(tree, pattern, sign, isNoAddress);
  };
  replace("smart_dashes", /(?<!-)---?(?!-)/g, ([dashes]) => (dashes.length === 2 ? "–" : "—"));
  replace("smart_ellipses", /(?<!\.)\.\.\.(?!\.)/g, () => "…");
  if (settings.smart_angled_quotes === true) replace("", /<<|>>/g, ([marks]) => (marks === "<<" ? "«" : "»"));
  replace("smart_quotes", /["']/g, ({ 0: quote, index, input }) => {
    // At the start of a text, which may follow code or a link, only what comes next can tell.
    const opens = index > 0 ? /[\s([{—–"']/.test(input.charAt(index - 1)) : !/^.(s\b|[\s.,;:!?)])/.test(input);
    return quote === '"' ? (opens ? "“" : "”") : opens ? "‘" : "’";
  });
}

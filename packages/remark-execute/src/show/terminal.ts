import type { Block } from "@repydoc/docstrings";
import type { ApiCode, ApiToken } from "@repydoc/render";
import Anser from "anser";

/** The theme's colours, which can be read on a light and on a dark page. */
const hues = new Map([
  ["red", "red"],
  ["green", "green"],
  ["yellow", "orange"],
  ["blue", "blue"],
  ["magenta", "purple"],
  ["cyan", "teal"],
]);

const decorations = new Map([
  ["bold", "font-weight:bold"],
  ["dim", "opacity:0.7"],
  ["italic", "font-style:italic"],
  ["underline", "text-decoration:underline"],
  ["strikethrough", "text-decoration:line-through"],
]);

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: a terminal's codes are the subject here
/** A link's or a title's code, and any that moves the cursor or clears. */
const otherCodes = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\[[\d;?]*[A-Za-ln-z]|\x1b\(B/g;
const colourCodes = /\x1b\[[\d;:]*m/g;
const controls = /[\0-\x08\x0b-\x1f\x7f]/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

/** What a terminal would be left showing, with its colours. A progress bar writes its line again and again. */
function settled(text: string): string {
  const lines = text.replace(otherCodes, "").split("\n");
  return lines.map((line) => line.split("\r").findLast(Boolean) ?? "").join("\n");
}

export const withoutColours = (text: string): string => settled(text).replace(colourCodes, "").replace(controls, "");

function colouredRuns(text: string): ApiCode["children"] {
  const exact = Anser.ansiToJson(text, { remove_empty: true });
  return Anser.ansiToJson(text, { remove_empty: true, use_classes: true }).map((run, index) => {
    const token: ApiToken = { type: "apiToken", value: run.content.replace(controls, "") };
    const { fg, bg } = exact[index] ?? {};
    const name = /^ansi-(?:bright-)?([a-z]+)$/.exec(run.fg ?? "")?.[1];
    const hue = hues.get(name ?? "");
    // Black and white are only told from the page's own colour on a background.
    const colour =
      hue && !bg ? `var(--rp-${hue})` : fg && (bg || name === undefined || name === "truecolor") && `rgb(${fg})`;
    const style = [
      colour && `color:${colour}`,
      bg && `background:rgb(${bg})`,
      ...run.decorations.map((it) => decorations.get(it)),
    ].filter(Boolean);
    if (style.length === 0) return token;
    return { type: "apiSpan", children: [token], data: { hName: "span", hProperties: { style: style.join(";") } } };
  });
}

/** Printed text as a block of code in a language, or as a terminal shows it if it has colours. */
export function terminalBlock(printed: string, lang: string): Block {
  const text = settled(printed).trimEnd().replace(/^\n+/, "");
  const value = withoutColours(text).trimEnd();
  const isPlain = /^(ansi|text|code|console)$/.test(lang);
  if (!isPlain || text.search(colourCodes) < 0)
    return { type: "code", lang: isPlain && lang !== "console" ? "text" : lang, meta: null, value };
  const data = { hName: "div", hProperties: { className: ["rp-code"] } };
  const pre = { type: "apiSpan" as const, children: colouredRuns(text), data: { hName: "pre", hProperties: {} } };
  return { type: "apiCode", kind: "example", lang: "text", value, children: [pre], data };
}

import { isMapping } from "@repydoc/model";
import type { Construct, Extension } from "micromark-util-types";
import type { Dialect } from "../dialect.ts";
import { afterBox, box, definition, tab } from "./containers.ts";
import { htmlBlock } from "./html.ts";
import { attributeList, delimiter, extraEscape, keyCombination, shortcode } from "./inline.ts";
import { abbreviation, slashes, tightHeading } from "./lines.ts";
import { steppedList } from "./list.ts";
import { displayMath, dollarMath, roundMath } from "./math.ts";
import { overIndented } from "./over-indented.ts";
import { table } from "./table.ts";

/** The codes that a construct may start with: a text's characters, or these. */
const spaces = [32, -1, -2];
const anything = ["null"];

/** The micromark extension for a dialect's constructs. */
export function mkdocsSyntax({ extensions, isCommonMark, slashBlocks, spans }: Dialect): Extension {
  const syntax: Record<string, Record<string, Construct[]>> = { document: {}, flow: {}, text: {} };
  function add(where: string, starts: string | (string | number)[], construct: Construct, isOn = true): void {
    const codes = typeof starts === "string" ? [...starts].map((start) => start.charCodeAt(0)) : starts;
    const record = syntax[where] ?? {};
    if (isOn) for (const code of codes) record[code] = [...(record[code] ?? []), construct];
  }
  const has = (name: string) => extensions.has(name);

  add("document", "!", box, has("admonition"));
  add("document", "?", box, has("pymdownx.details"));
  add("document", "=", tab, has("pymdownx.tabbed"));
  add("document", ":", definition, has("def_list"));
  add("document", "*+-0123456789", steppedList, !isCommonMark);
  add("document", spaces, overIndented, !isCommonMark);

  add("flow", anything, afterBox);
  add("flow", anything, table, has("tables"));
  add("flow", "<", htmlBlock(has("md_in_html")), !isCommonMark || has("md_in_html"));
  add("flow", "#", tightHeading, !isCommonMark && !has("pymdownx.saneheaders"));
  add("flow", "*", abbreviation, has("abbr"));
  add("flow", "/", slashes(slashBlocks ?? (() => undefined)), slashBlocks !== undefined);
  add("flow", "$\\", displayMath, has("pymdownx.arithmatex"));

  add("text", "\\", roundMath, has("pymdownx.arithmatex"));
  add("text", "$", dollarMath, has("pymdownx.arithmatex"));
  const escapes = extensions.get("pymdownx.escapeall");
  const escaping = extraEscape(escapes?.nbsp === true ? "\u00A0" : " ", escapes !== undefined);
  add("text", "\\", escaping, escapes !== undefined || spans.has("^") || spans.has("~"));
  add("text", "{", attributeList, has("attr_list"));
  add("text", ":", shortcode, has("pymdownx.emoji"));
  const { separator = "+", key_map: names } = extensions.get("pymdownx.keys") ?? {};
  add("text", "+", keyCombination(String(separator), isMapping(names) ? names : {}), has("pymdownx.keys"));
  // A single tilde is never GitHub's strike here, so it is taken even where it means nothing.
  const runs = [...spans.keys(), ...(isCommonMark ? [] : ["~"])];
  add("text", [...new Set(runs.map((run) => run.charCodeAt(0)))], delimiter(runs));

  return { ...syntax, disable: { null: has("tables") ? ["table"] : [] } };
}

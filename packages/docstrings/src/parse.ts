import { codeLines } from "./code-lines.ts";
import { after, type Line, runEnd, spotOf, toLines, toProse } from "./lines.ts";
import { isStyle, type Settings, settingsFor, styles, toSettings } from "./options.ts";
import { proseReader } from "./prose/reader.ts";
import { item } from "./sections/entries.ts";
import { sectionProblems } from "./sections/problems.ts";
import type { Source } from "./sections/source.ts";
import { splitSections } from "./sections/split.ts";
import { looksLikeType, withoutMarkup } from "./sections/type-text.ts";
import type { ParsedDocstring, ParseOptions, Section, Style } from "./types.ts";

/** The style that a comment in the docstring names. A comment on a line of its own is blanked. */
function takeMarker({ lines, isCode }: Source): Style | undefined {
  for (const [at, line] of lines.entries()) {
    if (isCode[at] || !line.text.includes("style:")) continue;
    const match = /(?<!`)<!-- ?style: ?(\w+) ?-->|^\.\. style: ?(\w+)$/.exec(line.text);
    const style = (match?.[1] ?? match?.[2])?.toLowerCase();
    if (!isStyle(style)) continue;
    if (match?.[0] === line.text) line.text = "";
    return style;
  }
  return undefined;
}

function split(source: Source, style: ParseOptions["style"], settings: Settings) {
  if (style === null) return splitSections(source, [], settings);
  if (isStyle(style)) return splitSections(source, [style], settings);
  const order = [...new Set([...(settings.style_order ?? styles), ...(settings.default ? [settings.default] : [])])];
  if (settings.method !== "max_sections" || order.length === 0) return splitSections(source, order, settings);
  return order
    .map((each) => splitSections(source, [each], settings))
    .reduce((best, each) => (each.styleOf.size > best.styleOf.size ? each : best));
}

/** Applies the options that change the first paragraph. */
function editSummary(sections: Section[], owner: ParseOptions["owner"], settings: Settings): void {
  const [summary] = sections;
  const drops = owner === "init" && settings.ignore_init_summary;
  const holdsType = owner === "property" && settings.returns_type_in_property_summary;
  if (summary?.kind !== "text" || !(drops || holdsType)) return;
  let lines = toLines(summary.prose);
  const first = lines[0] as Line;
  if (drops) lines = lines.slice(runEnd(lines, 0));
  else {
    const colon = first.text.indexOf(": ");
    const type = first.text.slice(0, colon);
    if (colon < 0 || !looksLikeType(type)) return;
    sections.push({ ...spotOf(first), kind: "returns", items: [item(first, { type: withoutMarkup(type) }, [])] });
    lines[0] = { ...after(first, colon + 1), indent: first.indent };
  }
  const prose = toProse(lines, first);
  if (prose.text) sections[0] = { ...spotOf(prose), kind: "text", prose };
  else sections.shift();
}

/** Splits a docstring, cleaned as `inspect.cleandoc` does it, into sections. Their prose is parsed on demand. */
export function parseDocstring(text: string, options: ParseOptions = {}): ParsedDocstring {
  const lines = toLines({ text, line: 1, column: 1 });
  const source = { lines, isCode: codeLines(lines), isRest: /^:(?:param|r?type|returns?)\b|\w\n---/m.test(text) };
  const settings = toSettings(options.options);
  const style = takeMarker(source) ?? options.style;
  const { sections, styleOf } = split(source, style, settings);
  const overall = settingsFor(settings, isStyle(style) ? style : styleOf.values().next().value);
  editSummary(sections, options.owner, overall);
  const examples = new Set(
    sections.flatMap((each) =>
      each.kind === "examples" || (each.kind === "admonition" && each.label === "usage") ? each.prose.line : [],
    ),
  );
  return {
    sections,
    problems: sections.flatMap((each) => sectionProblems(each, options, settingsFor(settings, styleOf.get(each)))),
    prose: proseReader(text, source, {
      idPrefix: options.idPrefix ?? "",
      trimsDoctests: overall.trim_doctest_flags !== false,
      isExample: (piece) => examples.has(piece.line),
      sectionTitles: overall.section_titles,
    }),
  };
}

import { after, hanging, indentedEnd, joined, type Line, spotOf, toProse, trimBlank } from "../lines.ts";
import { type Settings, settingsFor } from "../options.ts";
import type { Item, ItemsKind, Section, Style } from "../types.ts";
import type { Entry } from "./entries.ts";
import { googleEntries, googleSectionAt } from "./google.ts";
import { numpyEntries, numpySectionAt } from "./numpy.ts";
import { seeAlsoEntries } from "./see-also.ts";
import type { Found, Source } from "./source.ts";
import { FieldList, fieldAt } from "./sphinx.ts";

function text(lines: Line[]): Section[] {
  const first = lines.find((line) => line.text);
  return first ? [{ ...spotOf(first), kind: "text", prose: toProse(lines, first) }] : [];
}

function deprecated(body: Line[], at: Line): Section {
  const [first, ...rest] = trimBlank(body);
  const match = first && /^v?(\d+(?:\.\w+)+)(?::|$)/.exec(first.text);
  if (!match) return { ...spotOf(at), kind: "deprecated", prose: toProse(body, at) };
  const prose = toProse(hanging(after(first, match[0].length), rest), at);
  return { ...spotOf(at), kind: "deprecated", version: match[1], prose };
}

/** Items go in a section of their kind, and prose between them in sections of text, so that the order stays. */
function listed(kind: ItemsKind, entries: Entry[], at: Line, title: { title?: string }): Section[] {
  const sections: Section[] = [];
  let items: Item[] | undefined;
  for (const entry of entries) {
    if (Array.isArray(entry)) {
      sections.push(...text(entry));
      items = undefined;
    } else if (items) items.push(entry);
    else {
      items = [entry];
      sections.push({ ...spotOf(sections.length > 0 ? entry : at), ...title, kind, items });
    }
  }
  return sections;
}

function readSection({ kind, label, title, body }: Found, at: Line, style: Style, settings: Settings): Section[] {
  const own = title === undefined ? {} : { title };
  const head = { line: at.line, column: at.column, ...own };
  if (kind === "deprecated") return [{ ...deprecated(body, at), ...own }];
  if (kind === "examples" || kind === "notes" || kind === "references") {
    return [{ ...head, kind, prose: toProse(body, at) }];
  }
  if (kind === "admonition") {
    return [{ ...head, kind, label: label === "warnings" ? "warning" : label, prose: toProse(body, at) }];
  }
  // An empty list is often spelt out.
  if (!/^(?:returns|yields|receives)$/.test(kind) && /^None\.?$/.test(joined(body))) return [];
  const read = style === "google" ? googleEntries : numpyEntries;
  const entries = kind === "see also" ? seeAlsoEntries(body) : read(kind, body, settings);
  const [first] = entries;
  if (!first || !entries.every(Array.isArray)) {
    if (kind !== "see also" || !entries.some(Array.isArray)) return listed(kind, entries, at, own);
  } else if (kind === "raises" || kind === "warns") {
    return [{ ...head, kind, items: [{ ...spotOf(at), names: [], description: toProse(body, at) }] }];
  }
  return [{ ...head, kind: "admonition", label, prose: toProse(body, at) }];
}

/** A line whose indented block belongs to it, whatever that holds. */
const opensContainer = /^(?:\.\. |!!!|\?\?\?|=== |[-*+] |\d+[.)] )/;

/** The docstring's sections, each in the first of `styles` that reads it, and the style of each titled one. */
export function splitSections(source: Source, styles: readonly Style[], settings: Settings) {
  const { lines, isCode } = source;
  const sections: Section[] = [];
  const styleOf = new Map<Section, Style>();
  const fields = new FieldList(sections);
  const tried = styles.map((style) => ({ style, own: settingsFor(settings, style) }));
  let textStart = 0;

  const readAt = (at: number): number | undefined => {
    const line = lines[at] as Line;
    for (const { style, own } of tried) {
      const field = style === "sphinx" ? fieldAt(line) : undefined;
      const isUnderlined = styles.includes("numpy") && /^-{3,}$/.test(lines[at + 1]?.text ?? "");
      const found =
        style === "numpy"
          ? numpySectionAt(source, at, own, styles.length > 1)
          : style === "google" && !isUnderlined && googleSectionAt(source, at, own);
      if (!field && !found) continue;
      sections.push(...text(lines.slice(textStart, at)));
      const known = sections.length;
      if (field) textStart = fields.read(lines, at, field);
      else if (found) {
        for (const section of readSection(found, line, style, own)) sections.push(section);
        textStart = found.end;
      }
      for (const section of sections.slice(known)) styleOf.set(section, style);
      return textStart;
    }
    return opensContainer.test(line.text) ? indentedEnd(lines, at + 1, line.indent) : undefined;
  };

  for (let at = 0; at < lines.length; ) at = (lines[at]?.text && !isCode[at] && readAt(at)) || at + 1;
  sections.push(...text(lines.slice(textStart)));
  return { sections, styleOf };
}

import { after, indentedEnd, joined, type Line, runEnd } from "../lines.ts";
import { slug } from "../nodes/build.ts";
import type { Source } from "../sections/source.ts";

import { headingAt, namesSection } from "./blocks/heading.ts";
import type { State } from "./state.ts";

export interface Footnote {
  id: string;
  /** What the reader sees between the brackets. */
  mark: string;
}

/** What is defined in one place of a docstring and used in another. Names are normalised. */
export interface Targets {
  /** Markdown's `[label]: url` and reStructuredText's `.. _name: url`. A label's URL is empty. */
  links: Map<string, { url: string; title?: string }>;
  footnotes: Map<string, Footnote>;
  footnoteAtLine: Map<number, Footnote>;
  /** Targets and footnotes that have no name go by their order. The key is where the reference to one ends. */
  unnamed: Map<string, { url: string } | Footnote>;
  substitutions: Map<string, { directive: string; argument: string }>;
  /** The ways in which headings are marked, highest first. */
  headingRanks: string[];
}

export const normalName = (name: string): string => name.replace(/\s+/g, " ").trim().toLowerCase();

export const footnotePattern = /^\.\. +\[([#*]|#?[\p{L}\p{N}_.+-]+)\](?= |$)|^\[\^([^\s\]]+)\]:/u;

/** Markdown's link definition. Its destination must look like one, so that `[x]: something` stays text. */
export function definitionIn(text: string): { label: string; url: string; title?: string } | undefined {
  const match = /^\[([^\]^][^\]]*)\]: *(\S+)(?: +["'(](.*)["')])?$/.exec(text);
  const url = match?.[2]?.replace(/^<(.*)>$/, "$1");
  return url && /[/:#]|\.\w/.test(url) ? { label: match?.[1] as string, url, title: match?.[3] } : undefined;
}

/** reStructuredText's target: a name, which is `_` for none, and its URL. */
export function targetAt(lines: Line[], at: number): { name: string; url: string; end: number } | undefined {
  const line = lines[at] as Line;
  const match = /^\.\. +_(?:`([^`]+)`|((?:\\:|[^:])+)):(?= |$|http)|^__ (?=\w+:\/\/)/.exec(line.text);
  if (!match) return undefined;
  const name = (match[1] ?? match[2] ?? "_").replaceAll("\\:", ":");
  const rest = after(line, match[0].length);
  // A URL may be wrapped. Words that are indented below a target are not part of it.
  const end = runEnd(
    lines,
    at + 1,
    (next) => next.indent > line.indent && /^[^\s<>`*|]+$/.test(next.text) && /[-/#?=_]|\.\w/.test(next.text),
  );
  const written = joined([rest, ...lines.slice(at + 1, end)]);
  return { name, url: written.endsWith("_") ? written : written.replaceAll(" ", ""), end };
}

/** Forgets a definition if all its uses together could make a short docstring huge. They then stay as they are written. */
function dropSwelling({ links, substitutions }: Targets, lines: Line[]): void {
  if (links.size + substitutions.size === 0) return;
  const count = (mark: RegExp) => lines.reduce((sum, { text }) => sum + (text.match(mark)?.length ?? 0), 0);
  const mayEndLink = /\]|_(?!\w)/g;
  const substituted = count(/\|[^\s|]/g);
  for (const [name, { argument }] of substitutions)
    if (argument.length * substituted > 100_000) substitutions.delete(name);
  const isRepeated = [...substitutions.values()].some(({ argument }) => argument.match(mayEndLink));
  const linked = count(mayEndLink) * (isRepeated ? substituted : 1);
  for (const [name, { url, title = "" }] of links)
    if ((url.length + title.length) * linked > 10_000_000) links.delete(name);
}

export function findTargets({ lines, isCode }: Source, state: State): Targets {
  const targets: Targets = {
    links: new Map(),
    footnotes: new Map(),
    footnoteAtLine: new Map(),
    unnamed: new Map(),
    substitutions: new Map(),
    headingRanks: [],
  };
  const defined: Record<string, ({ url: string } | Footnote)[]> = { "`__": [], "[#]_": [], "[*]_": [] };
  const used: Record<string, string[]> = { "`__": [], "[#]_": [], "[*]_": [] };
  const ranks = new Set<string>();
  const ids = new Set<string>();
  let count = 0;
  const link = (name: string, url: string, title?: string) => {
    if (!targets.links.has(normalName(name))) targets.links.set(normalName(name), { url, title });
  };
  const footnote = (label: string, line: number, isNumbered: boolean) => {
    while (isNumbered && targets.footnotes.has(String(count + 1))) count++;
    const mark = isNumbered ? String(++count) : label;
    const wanted = `${state.idPrefix && `${state.idPrefix}--`}note-${slug(mark)}`;
    const note = { id: ids.has(wanted) ? `${wanted}--${line}` : wanted, mark };
    ids.add(note.id);
    targets.footnoteAtLine.set(line, note);
    defined[`[${label}]_`]?.push(note);
    if (!targets.footnotes.has(normalName(label))) targets.footnotes.set(normalName(label), note);
  };

  for (let at = 0; at < lines.length; at++) {
    const { text, line, column } = lines[at] as Line;
    if (isCode[at] || !text) continue;
    const definition = definitionIn(text);
    if (definition) link(definition.label, definition.url, definition.title);
    const target = targetAt(lines, at);
    if (target?.name === "_") defined["`__"]?.push({ url: target.url });
    else if (target) link(target.name, target.url);
    const note = footnotePattern.exec(text);
    if (note) footnote(note[1] ?? (note[2] as string), line, note[1]?.startsWith("#") ?? !/^\d+$/.test(note[2] ?? ""));
    const substitution = /^\.\. +\|([^|]+)\| +([\w-]+)::(.*)/.exec(text);
    if (substitution) {
      const [, name = "", directive = "", first = ""] = substitution;
      const more = directive === "image" ? [] : lines.slice(at + 1, indentedEnd(lines, at + 1, lines[at]?.indent ?? 0));
      targets.substitutions.set(normalName(name), { directive, argument: `${first} ${joined(more)}`.trim() });
    }
    for (const match of text.matchAll(/`([^`<]+)<([^`<>]+)>`_(?!_)/g)) link(match[1] as string, match[2] as string);
    for (const match of text.matchAll(/(?<![>`])`__|\[[#*]\]_/g)) {
      used[match[0]]?.push(`${line}:${column + match.index + match[0].length - 1}`);
    }
    const heading = headingAt(lines, at, state);
    if (heading && !namesSection(heading, state)) ranks.add(heading.rank);
    at = (heading?.end ?? target?.end ?? at + 1) - 1;
  }
  for (const [kind, spots] of Object.entries(used)) {
    for (const [index, spot] of spots.entries()) {
      const target = defined[kind]?.[index];
      if (target) targets.unnamed.set(spot, target);
    }
  }
  dropSwelling(targets, lines);
  const isNumbered = (rank: string) => /^#\d$/.test(rank);
  targets.headingRanks = [...ranks].every(isNumbered) ? [...ranks].sort() : [...ranks];
  return targets;
}

import { isMapping } from "@repydoc/model";

/** MkDocs' `markdown_extensions`: a list of names and of `{ name: settings }`, or one mapping. */
export type MarkdownExtensions = readonly (string | Record<string, unknown>)[] | Record<string, unknown>;

export type Settings = Record<string, unknown>;

/** The extensions that are on, by their short names. */
export type Extensions = Map<string, Settings>;

const words = (list: string) => list.split(/\s+/);
const pymdown = (list: string) => words(list).map((name) => `pymdownx.${name}`);

/** MkDocs turns these on by itself. */
const builtIn = words("toc tables fenced_code");

const usual = [
  ...words("abbr admonition attr_list def_list footnotes md_in_html"),
  ...pymdown(`arithmatex blocks.admonition blocks.caption blocks.definition blocks.details blocks.html blocks.tab caret
    details emoji highlight inlinehilite keys magiclink mark snippets superfences tabbed tasklist tilde`),
];

/** These change plain prose, so they are on only when named. */
const byRequest = [...words("callouts github-callouts nl2br smarty"), ...pymdown("escapeall saneheaders smartsymbols")];

/** What these do, CommonMark or the host does already. */
const needless = [...words("codehilite meta sane_lists mdx_truly_sane_lists mkdocstrings"), "pymdownx.betterem"];

const extra = words("abbr attr_list def_list fenced_code footnotes md_in_html tables");
const bundles = new Map([
  ["extra", extra],
  ["pymdownx.extra", [...extra, "pymdownx.superfences"]],
  ["mdx_math", ["pymdownx.arithmatex"]],
  ["markdown_callouts", ["callouts"]],
]);

const known = new Set([...builtIn, ...usual, ...byRequest, ...needless, ...bundles.keys()]);

/** `markdown.extensions.toc:TocExtension` is `toc`. */
const shortName = (name: string) => name.replace(/^markdown\.extensions\.|:\w*$/g, "");

function entriesOf(written: MarkdownExtensions): [string, unknown][] {
  const items = Array.isArray(written) ? written : [written];
  return items.flatMap((item) => (isMapping(item) ? Object.entries(item) : item ? [[String(item), {}]] : []));
}

export function readExtensions(written: MarkdownExtensions = usual, isCommonMark = false): Extensions {
  const extensions: Extensions = new Map(isCommonMark ? [] : builtIn.map((name) => [name, {}]));
  const add = (name: string, settings: unknown) =>
    extensions.set(name, { ...extensions.get(name), ...(isMapping(settings) && settings) });
  for (const [name, settings] of entriesOf(written)) {
    add(shortName(name), settings);
    for (const part of bundles.get(shortName(name)) ?? []) add(part, isMapping(settings) && settings[part]);
  }
  return extensions;
}

/** The names in `markdown_extensions` that have no counterpart here. */
export function unknownExtensions(written: MarkdownExtensions = []): string[] {
  return [...new Set(entriesOf(written).map(([name]) => name))].filter((name) => !known.has(shortName(name)));
}

/** A setting that is a list, or one value in place of a list. */

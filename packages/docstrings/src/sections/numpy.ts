import { isRule } from "../code-lines.ts";
import { after, hanging, joined, type Line, trimBlank } from "../lines.ts";
import type { Settings } from "../options.ts";
import type { ItemsKind } from "../types.ts";
import { type Draft, type Entry, item, readEntries, splitAtColon } from "./entries.ts";
import { googleEntries, googleSectionAt } from "./google.ts";
import type { Found, Source } from "./source.ts";
import { fieldAt } from "./sphinx.ts";
import { holdsItems, knownTitle } from "./titles.ts";
import {
  depthAt,
  describeType,
  looksLikeType,
  looksLikeVariable,
  readsAsSentence,
  toNames,
  withoutMarkup,
} from "./type-text.ts";

/** The words of the underlined title at `at`. */
function titleAt({ lines, isCode }: Source, at: number): string | undefined {
  const [line, rule] = [lines[at], lines[at + 1]];
  if (!line?.text || !rule || !/^(?:---|===|___)/.test(rule.text) || !isRule(rule.text)) return undefined;
  if (isCode[at] || Math.abs(rule.indent - line.indent) > 1) return undefined;
  return line.text.replace(/:$/, "").trim();
}

/** The NumPy section whose title is the line at `at`. With `mixed`, a section of another style ends it too. */
export function numpySectionAt(source: Source, at: number, settings: Settings, mixed: boolean): Found | undefined {
  const { lines, isCode } = source;
  const words = titleAt(source, at);
  const title = words && knownTitle(words, settings.section_titles);
  if (!title) return undefined;
  const { indent } = lines[at] as Line;
  const endsAt = (index: number) => {
    const line = lines[index] as Line;
    const next = titleAt(source, index);
    if (next && knownTitle(next, settings.section_titles)) return true;
    if (!line.text || isCode[index] || line.indent > indent) return false;
    const isPeer = lines[index + 1]?.text[0] === lines[at + 1]?.text[0];
    if (next && !lines[index - 1]?.text) return isPeer || holdsItems(title.kind);
    if (!mixed) return false;
    if (fieldAt(line)) return true;
    const google = /^[A-Z][\w ]{0,40}:$/.test(line.text) && googleSectionAt(source, index, settings);
    return Boolean(google && !google.title && (holdsItems(google.kind) || holdsItems(title.kind)));
  };
  let end = at + 2;
  while (end < lines.length && !endsAt(end)) end++;
  return { ...title, body: lines.slice(at + 2, end), end };
}

/** Joins the lines of a head that goes on after a backslash, inside brackets, or with its default. */
function unwrapped(group: [Line, ...Line[]]): [Line, ...Line[]] {
  const [first] = group;
  let text = first.text;
  let end = 1;
  for (; end < 8 && group[end]?.text; end++) {
    const isCutOff = /[,|([{]$|\bor$/.test(text);
    const goesOn = depthAt(text, text.length) > 0 || /^(?:default\b|optional$|optional,)/.test(group[end]?.text ?? "");
    if (!text.endsWith("\\") && !(isCutOff && goesOn)) break;
    text = `${text.replace(/\\$/, "")} ${group[end]?.text}`;
  }
  return [{ ...first, text }, ...group.slice(end)];
}

/** What stands before ` : ` and is no list of names, such as `cone size`, `args[0]` or `a1, a2...`, is one all the same. */
function oddName({ text }: Line, head: string): string[] | undefined {
  const isName = text.startsWith(`${head} :`) && !/^(?:\.\. |[-*+] |>>>)/.test(head) && !readsAsSentence(head);
  return isName && head ? [withoutMarkup(head)] : undefined;
}

/** A head that lacks its colon: `size, optional`, `size (int)`, `a, b (optional)` or `size int or None`. */
function withoutColon(first: Line, description: Line[]): Draft | undefined {
  const [, written = "", ...types] =
    /^(\w+(?:, \w+)*?)(?:, (?=optional|default)(.*)| \((.*)\)| ([^:]+))$/.exec(first.text) ?? [];
  const names = toNames(written);
  const described = describeType(types.find(Boolean) ?? "");
  const [, , unmarked] = types;
  const isEntry = !unmarked || (description[0]?.text && /^[a-z_]/.test(written) && looksLikeType(described.type ?? ""));
  return names && isEntry ? { fields: { names, ...described }, description } : undefined;
}

/** `name : type`, with the description below. Some write the description in the type's place. */
function namedAndTyped([first, ...rest]: [Line, ...Line[]], kind: ItemsKind): Draft | undefined {
  const split = splitAtColon([first]);
  const isCallable = kind === "functions" || kind === "classes";
  const head = split?.head ?? first.text;
  const call = isCallable ? /^([\w.]+)\(.*\)$/.exec(head) : null;
  const isValue = kind === "returns" || kind === "yields" || kind === "receives";
  // A returned tuple is named as it is unpacked: `(low, high) : tuple`.
  const names = toNames(call?.[1] ?? head) ?? (isValue && /[\])]$/.test(head) ? [head] : oddName(first, head));
  if (!names) return withoutColon(first, rest);
  const fields = call ? { names, signature: head } : { names };
  const [written] = split?.rest ?? [];
  const isDescription = written && (isCallable || readsAsSentence(written.text, rest[0]?.text));
  const description = isDescription ? hanging(written, rest) : rest;
  if (written && !isDescription) return { fields: { ...fields, ...describeType(written.text) }, description };
  return { fields: isValue && !looksLikeVariable(head) ? { type: withoutMarkup(head) } : fields, description };
}

/** A type alone, with the description below. */
function typed([first, ...rest]: [Line, ...Line[]]): Draft | undefined {
  if (/^(?:\.\. |>>>|[-*+] |```)/.test(first.text) || first.text.endsWith("::")) return undefined;
  const isType = !readsAsSentence(first.text, rest[0]?.text);
  return isType
    ? { fields: { type: withoutMarkup(joined([first])).replace(/ ?:$/, "") }, description: rest }
    : undefined;
}

function raised(group: [Line, ...Line[]]): Draft | undefined {
  const [first, ...rest] = group;
  const inline = /^([\w.]+(?:Error|Exception|Warning))(?: ?:| -)? (?!or )/.exec(first.text);
  if (!inline) return typed(group);
  return { fields: { type: inline[1] }, description: hanging(after(first, inline[0].length), rest) };
}

export function numpyEntries(kind: ItemsKind, block: Line[], settings: Settings): Entry[] {
  const body = trimBlank(block);
  const [first] = body;
  if (!first) return [];
  const isValue = kind === "returns" || kind === "yields" || kind === "receives";
  if (isValue || kind === "raises" || kind === "warns") {
    const read = (lines: [Line, ...Line[]]) => {
      const group = unwrapped(lines);
      if (!isValue) return raised(group);
      const [head, ...rest] = group;
      if (/^: /.test(head.text)) return { fields: describeType(head.text.slice(1)), description: rest };
      const hasName = /^[^:]+:(?: |$)/.test(head.text) && !(head.text.endsWith(":") && !head.text.endsWith(" :"));
      return (hasName && namedAndTyped(group, kind)) || typed(group);
    };
    const entries = readEntries(body, read);
    // A body that starts with a sentence describes one value.
    return Array.isArray(entries[0]) ? [item(first, {}, body)] : entries;
  }

  if (/^[-*+] |^\w+ \([^()]*\):/.test(first.text)) return googleEntries(kind, body, settings);
  return readEntries(body, (group) => namedAndTyped(unwrapped(group), kind));
}

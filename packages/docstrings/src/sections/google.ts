import { isDoctest } from "../code-lines.ts";
import { after, hanging, indentedEnd, type Line, nextFilled, runEnd, trimBlank } from "../lines.ts";
import type { Settings } from "../options.ts";
import type { Item, ItemsKind } from "../types.ts";
import { type Draft, type Entry, groups, item, readEntries, splitAtColon, withoutBullet } from "./entries.ts";
import type { Found, Source } from "./source.ts";
import { holdsItems, knownTitle, type Title } from "./titles.ts";
import { describeType, looksLikeType, looksLikeVariable, toNames, withoutMarkup } from "./type-text.ts";

const leadsIn = /^(?:For|Such|As|If|The|This|These|Where|When|In|It|Or|And|So|Then|Like|That|To|With|Use|See|From)\b/;

/** Any few words may title a block, unless they are the start of a sentence. */
function otherTitle(words: string): Title | undefined {
  if (!/^\p{Lu}/u.test(words) || leadsIn.test(words) || words.split(" ").length > 3) return undefined;
  return { kind: "admonition", label: words.toLowerCase(), title: words };
}

/** The Google section whose title is the line at `at`. */
export function googleSectionAt({ lines, isCode, isRest }: Source, at: number, settings: Settings): Found | undefined {
  const line = lines[at] as Line;
  const match = /^(\p{L}[\p{L}\p{N} -]{0,40}):(?= |$)/u.exec(line.text);
  if (!match) return undefined;
  const words = (match[1] as string).trim();
  const known = knownTitle(words, settings.section_titles);
  const rest = after(line, match[0].length);
  const end = indentedEnd(lines, at + 1, line.indent);
  const body = lines.slice(at + 1, end);
  const startsParagraph = !lines[at - 1]?.text || (lines[at - 1] as Line).indent > line.indent;

  if (!known) {
    const title = !isRest && startsParagraph && !rest.text && line.indent === 0 && body[0]?.text && otherTitle(words);
    return title ? { ...title, body, end } : undefined;
  }
  if (!/^\p{Lu}/u.test(words) && (!startsParagraph || rest.text)) return undefined;
  if (rest.text) {
    const isValue = ["returns", "yields", "raises"].includes(known.kind);
    const next = body[0]?.text ?? "";
    const isTitle = holdsItems(known.kind)
      ? !rest.text.includes(":") && !isValue && next
      : /^[^a-z]/.test(next) && /^[A-Z`]/.test(rest.text) && !/[,:]$/.test(rest.text) && rest.text.length < 60;
    if (isTitle && known.kind !== "deprecated") return { ...known, title: rest.text, body, end };
    if (body.length > 0 && (startsParagraph || isValue)) return { ...known, body: hanging(rest, body), end };
    if (!isValue || !startsParagraph) return undefined;
    const last = runEnd(lines, at + 1, (each) => !/^[A-Z][a-z]+:|^:\w/.test(each.text));
    return { ...known, body: hanging(rest, lines.slice(at + 1, last)), end: last };
  }
  if (body.length > 0) return { ...known, body, end };

  // A body that is not indented. Python leaves one so when the title is on the docstring's first line.
  const start = nextFilled(lines, at + 1);
  if (known.kind === "examples" && isCode[start] && (lines[start] as Line).indent === line.indent) {
    let last = start;
    for (let next = start; isCode[next]; next = nextFilled(lines, last)) last = next + 1;
    return { ...known, body: lines.slice(start, last), end: last };
  }
  if (!holdsItems(known.kind) || start !== at + 1 || !lines[start] || isDoctest(lines[start].text)) return undefined;
  const isTitle = (each: Line) => each.text.endsWith(":") && knownTitle(each.text.slice(0, -1));
  const last = runEnd(lines, start, (each) => each.indent >= line.indent && !isTitle(each));
  return last > start ? { ...known, body: lines.slice(start, last), end: last } : undefined;
}

/** `name`, `a, b` or `name (type)`. */
function namesAndType(head: string, kind: ItemsKind): Partial<Item> | undefined {
  const open = head.endsWith(")") ? head.indexOf("(") : -1;
  const written = open < 0 ? head : head.slice(0, open);
  const names = written ? toNames(written) : [];
  if (!names) return undefined;
  if (open < 0) return { names };
  if (kind === "functions" || kind === "classes") return { names, signature: head };
  return { names, ...describeType(head.slice(open + 1, -1)) };
}

/** `name type` or `name (type), optional`. Two plain words before a colon are more likely the end of a sentence. */
function nameBeforeType(head: string): Partial<Item> | undefined {
  const [, name, written] = /^(\*{0,2}\w+) (.+)$/.exec(head) ?? [];
  if (!name || !written || leadsIn.test(name) || /^\p{Lu}\p{Ll}+$/u.test(name)) return undefined;
  const described = describeType(written.replace(/^\((.*)\)(?=,? optional$)|^\[(.*)\]$/, "$1$2"));
  const { type = "" } = described;
  const isType = looksLikeType(type) && !looksLikeVariable(type) && !/^(?:an?|the|or|and|of|to|is|in|as)$/.test(name);
  return isType ? { names: [name], ...described } : undefined;
}

function named(group: [Line, ...Line[]], kind: ItemsKind): Draft | undefined {
  const lines = withoutBullet(group);
  const [first, second, ...others] = lines;
  const alone = second?.text ? namesAndType(first.text, kind) : undefined;
  // A long type may stand on a line of its own, below the name.
  const split = splitAtColon(
    alone && second?.text[0] === "("
      ? [{ ...second, text: `${first.text} ${second.text}`, column: second.column - first.text.length - 1 }, ...others]
      : lines,
  );
  const fields = split && (namesAndType(split.head, kind) ?? nameBeforeType(split.head));
  if (split && fields?.names?.length) return { fields, description: split.rest };
  if (alone?.names?.length) return { fields: alone, description: lines.slice(1) };
  const dashed = /^(\S+(?: \([^()]*\))?) -{1,2} /.exec(lines[0].text);
  const bare = dashed?.[1] ?? /^\S+ \(.*\)$/.exec(lines[0].text)?.[0];
  const bareFields = bare && (dashed || looksLikeType(bare.slice(bare.indexOf("(")))) && namesAndType(bare, kind);
  if (!bareFields) return undefined;
  return { fields: bareFields, description: hanging(after(lines[0], (dashed?.[0] ?? bare).length), lines.slice(1)) };
}

function raised(group: [Line, ...Line[]]): Draft | undefined {
  const lines = withoutBullet(group);
  const split = splitAtColon(lines);
  if (split && looksLikeType(split.head))
    return { fields: { type: withoutMarkup(split.head) }, description: split.rest };
  const type = withoutMarkup(lines[0].text);
  return /^[\w.]+(?:Error|Exception|Warning)$/.test(type)
    ? { fields: { type }, description: lines.slice(1) }
    : undefined;
}

function returned(group: Line[], kind: ItemsKind, isNamed: boolean | undefined): Draft | undefined {
  const split = splitAtColon(group);
  if (!split) return undefined;
  const { head, rest: description } = split;
  if (/^(?:\w+ ?)?\(.*\)$/.test(head) && isNamed !== false && !/^[Tt]uple\(/.test(head)) {
    const fields = namesAndType(head, kind);
    if (fields) return { fields, description };
  }
  if (!looksLikeType(head) || knownTitle(head)?.kind === "admonition") return undefined;
  if (/^\w+$/.test(head) && (isNamed ?? looksLikeVariable(head))) return { fields: { names: [head] }, description };
  return { fields: describeType(isNamed === false ? head.replace(/^\(([^()]*)\)$/, "$1") : head), description };
}

function returnedEntries(block: Line[], kind: ItemsKind, settings: Settings): Entry[] {
  const multiple = kind === "receives" ? settings.receives_multiple_items : settings.returns_multiple_items;
  const isNamed = kind === "receives" ? settings.receives_named_value : settings.returns_named_value;
  const body = trimBlank(block);
  const [first] = body;
  if (!first) return [];
  const read = (group: Line[]) => returned(group, kind, isNamed);
  if (multiple) return readEntries(body, (group) => read(group) ?? { fields: {}, description: group });
  const heads = multiple === false ? [] : groups(body).map(read);
  if (heads[0] && heads.slice(1).some(Boolean)) return readEntries(body, read);
  const isBareType = body.length === 1 && /^None$|^[\w.]+\[.*\]$/.test(first.text) && looksLikeType(first.text);
  const draft = isBareType ? { fields: { type: first.text }, description: [] } : read(body);
  return [item(first, draft?.fields ?? {}, draft?.description ?? body)];
}

export function googleEntries(kind: ItemsKind, body: Line[], settings: Settings): Entry[] {
  if (kind === "returns" || kind === "yields" || kind === "receives") return returnedEntries(body, kind, settings);
  return readEntries(body, kind === "raises" || kind === "warns" ? raised : (group) => named(group, kind));
}

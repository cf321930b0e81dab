import { after, hanging, joined, type Line, toProse } from "../lines.ts";
import type { Item } from "../types.ts";

/** What a section's body is read into: items, and between them the lines that are none. */
export type Entry = Item | Line[];

/** The body in groups: a line at the margin, and the deeper and blank lines below it. */
export function groups(body: Line[]): [Line, ...Line[]][] {
  const found: [Line, ...Line[]][] = [];
  for (const line of body) {
    const last = found.at(-1);
    if (last && (!line.text || line.indent > last[0].indent)) last.push(line);
    else if (line.text) found.push([line]);
  }
  return found;
}

/** Splits at the first colon outside brackets and code. A head goes on to the next line while a bracket is open. */
export function splitAtColon(lines: Line[]): { head: string; rest: Line[] } | undefined {
  let depth = 0;
  let inCode = false;
  for (const [index, line] of lines.entries()) {
    const { text } = line;
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      if (character === "`" && text[at - 1] !== "`") inCode = !inCode;
      else if (inCode) continue;
      else if ("([{".includes(character)) depth++;
      else if (")]}".includes(character)) depth--;
      else if (character === ":" && depth <= 0) {
        const role = /^:[\w:+-]{1,40}:(?=`)/.exec(text.slice(at, at + 44))?.[0];
        if (role) at += role.length - 1;
        else if (text[at + 1] === ":" || text.startsWith("//", at + 1)) return undefined;
        else {
          const head = joined([...lines.slice(0, index), { ...line, text: text.slice(0, at) }]);
          return { head, rest: hanging(after(line, at + 1), lines.slice(index + 1)) };
        }
      }
    }
    if (depth <= 0 || !text) break;
  }
  return undefined;
}

export function item(at: Line, fields: Partial<Item>, description: Line[]): Item {
  return { line: at.line, column: at.column, names: [], ...fields, description: toProse(description, at) };
}

/** An item before its description is complete. */
export interface Draft {
  fields: Partial<Item>;
  description: Line[];
}

/**
 * Reads each group with `read`. A group that is no item goes on the item that it touches, as a line that was wrapped
 * without indentation does; after a blank line it is prose.
 */
export function readEntries(body: Line[], read: (group: [Line, ...Line[]]) => Draft | undefined): Entry[] {
  const found: { at: Line; draft?: Draft; lines: Line[] }[] = [];
  let touches = false;
  for (const group of groups(body)) {
    const draft = read(group);
    const last = found.at(-1);
    if (draft || !last || (last.draft && !touches)) {
      found.push({ at: group[0], draft, lines: draft ? draft.description : group });
    } else {
      const shift = last.draft ? (last.lines.find((line) => line.text) ?? group[0]).indent - group[0].indent : 0;
      for (const line of group) last.lines.push({ ...line, indent: line.indent + shift });
    }
    touches = Boolean(group.at(-1)?.text);
  }
  return found.map(({ at, draft, lines }) => (draft ? item(at, draft.fields, lines) : lines));
}

/** The group without the bullet that some put before each item. */
export function withoutBullet([first, ...rest]: [Line, ...Line[]]): [Line, ...Line[]] {
  return [/^[-*+] /.test(first.text) ? after(first, 2) : first, ...rest];
}

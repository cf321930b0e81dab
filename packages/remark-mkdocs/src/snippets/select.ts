/** A line of a page or of a snippet, and where it is written. */
export interface SourceLine {
  text: string;
  /** Nothing for the page itself. */
  file?: string;
  line: number;
  /** The columns that it has moved to the right since. */
  shift: number;
}

export function linesOf(text: string, file?: string): SourceLine[] {
  return text.split(/\r\n?|\n/).map((text, index) => ({ text, file, line: index + 1, shift: 0 }));
}

/** `# --8<-- [start:name]`, which may be escaped by a semicolon. */
const sectionPattern = /(?<![-;])(;*)-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i;

export function sectionMarker(text: string) {
  const found = text.includes("8<-") ? sectionPattern.exec(text) : null;
  if (!found) return undefined;
  const unescaped = found[1] ? text.slice(0, found.index) + text.slice(found.index + 1) : undefined;
  return { starts: found[2]?.toLowerCase() === "start", name: found[3], unescaped };
}

/** `file.py:4:6,9:` and `file.py:name`, as the file and what follows it. */
export function splitRequest(request: string): { name: string; part?: string } {
  const [, name = request, part] = /^(.+?):([\d:,-]*|[a-z][\w-]*)$/i.exec(request) ?? [];
  return { name: name.trim(), part };
}

function section(lines: SourceLine[], name: string): SourceLine[] | undefined {
  const isMarker = (starts: boolean) => (line: SourceLine) => {
    const marker = sectionMarker(line.text);
    return marker?.name === name && marker.starts === starts && marker.unescaped === undefined;
  };
  const start = lines.findIndex(isMarker(true));
  if (start < 0) return undefined;
  const below = lines.slice(start + 1);
  const end = below.findIndex(isMarker(false));
  return end < 0 ? below : below.slice(0, end);
}

/** A named part, or ranges of lines. These count from 1, or from the end if they are negative. */
export function select(lines: SourceLine[], part: string): SourceLine[] | undefined {
  if (/^[a-z]/i.test(part)) return section(lines, part);
  return part.split(",").flatMap((range) => {
    const [first = 0, last = 0] = range.split(":").map((number) => Number(number) || 0);
    const end = last < 0 ? Math.max(0, lines.length + 1 + last) : last || lines.length;
    return lines.slice(first > 0 ? first - 1 : first, end);
  });
}

export function dedent(lines: SourceLine[]): SourceLine[] {
  const indents = lines.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
  return lines.map((line) => ({ ...line, text: line.text.slice(margin), shift: line.shift - margin }));
}

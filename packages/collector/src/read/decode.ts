/** `# -*- coding: latin-1 -*-` on one of the first two lines. Cython's `c_string_encoding` is about something else. */
const declaration = /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?(?<!c_string_en)coding[:=][ \t]*([-\w.]+)/;
const otherNames: Record<string, string> = {
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  "mac-roman": "macintosh",
};

const utf8 = new TextDecoder("utf-8", { fatal: true });

function decodeAs(bytes: Buffer, declared: string): string {
  const name = declared.toLowerCase().replaceAll("_", "-");
  // The web's Latin-1 is really Windows-1252.
  if (/^(?:latin-?1|iso-?8859-1|iso-latin-1)(?:-|$)/.test(name)) return bytes.toString("latin1");
  if (/^utf-?8/.test(name)) return utf8.decode(bytes);
  return new TextDecoder(otherNames[name] ?? name.replace(/^latin-/, "latin"), { fatal: true }).decode(bytes);
}

/** A Python file's text, by its declared encoding and with `\n` line ends. What cannot be decoded is replaced. */
export function decodeSource(content: Uint8Array): { text: string; failedEncoding?: string } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const encoding = declaration.exec(bytes.toString("latin1", 0, 400))?.[1] ?? "utf-8";
  const unix = (text: string) => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
  try {
    return { text: unix(decodeAs(bytes, encoding)) };
  } catch {
    return { text: unix(new TextDecoder().decode(bytes)), failedEncoding: encoding };
  }
}

import { isUtf8 } from "node:buffer";
import { decodeAs } from "@repydoc/sources";

/** `# -*- coding: latin-1 -*-` on one of the first two lines. Cython's `c_string_encoding` is about something else. */
const declaration = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?(?<!c_string_en)coding[:=][ \t]*([-\w.]+)/;

/** Python's names, less their hyphens, that the library has under another. */
const otherNames: Record<string, string> = {
  ...{ 646: "ascii", 8859: "latin1", iso8859: "latin1", latin: "latin1", u7: "utf7", uhc: "cp949", ujis: "eucjp" },
  ...{ hkscs: "big5hkscs", ksx1001: "euckr", kz1048: "rk1048", maclatin2: "maccenteuro", ptcp154: "pt154" },
  ...{ maccentraleurope: "maccenteuro", macromanian: "macromania", ruscii: "cp1125" },
};
/** Those that Node has, and the library lacks or has in a form from before the euro. */
const webNames: Record<string, string> = {
  ...{ macroman: "macintosh", macintosh: "macintosh", maccyrillic: "x-mac-cyrillic", iso2022jp: "iso-2022-jp" },
};

function decodeDeclared(bytes: Uint8Array, declared: string): string | undefined {
  // Python passes over what Emacs adds in `latin-1-unix`, and a standard may be named with its year.
  const name = declared
    .toLowerCase()
    .replace(/^(?:(?:iso[-_])?latin[-_]1|iso[-_]8859[-_]1)(?:[-_].*)?$/, "latin1")
    .replace(/(?<=8859[-_]\d+)[-_]\d{4}$/, "")
    .replace(/[-_.]/g, "");
  if (Object.hasOwn(webNames, name)) return new TextDecoder(webNames[name]).decode(bytes);
  return decodeAs(bytes, Object.hasOwn(otherNames, name) ? (otherNames[name] as string) : name);
}

/** A Python file's text, by its declared encoding and with `\n` line ends. What cannot be decoded is replaced. */
export function decodeSource(content: Uint8Array): { text: string; failedEncoding?: string } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const encoding = declaration.exec(bytes.toString("latin1", 0, 1000))?.[1] ?? "utf-8";
  const isUnicode = /^(?:utf[-_]?8|(?:u8|utf|cp65001)$)/i.test(encoding);
  const decoded = isUnicode ? undefined : decodeDeclared(bytes, encoding);
  const isWhole = isUnicode ? isUtf8(bytes) : decoded?.includes("\uFFFD") === false;
  const text = decoded ?? new TextDecoder().decode(bytes);
  return {
    text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text,
    ...(!isWhole && { failedEncoding: encoding }),
  };
}

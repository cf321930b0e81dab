import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type { Problem } from "@repydoc/model";

/** Node's own decoders are the web's: they lack the DOS code pages, and take Windows-1252 for Latin-1 in some releases. */
const iconv = (): typeof import("iconv-lite") => createRequire(import.meta.url)("iconv-lite");

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Text in a named encoding, with U+FFFD for each byte that means nothing in it. Nothing if the name is unknown. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const library = iconv();
  return library.encodingExists(encoding) ? library.decode(asBuffer(bytes), encoding) : undefined;
}

/** UTF-16 shows by its byte-order mark, or by the zero in a first character that is Latin. */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "utf-32le" : "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first && second === 0 && fourth === 0) return "utf-16le";
  return first === 0 && second && third === 0 ? "utf-16be" : undefined;
}

const linesOf = (bytes: Uint8Array) =>
  asBuffer(bytes)
    .toString("latin1")
    .split("\n")
    .map((line) => Buffer.from(line, "latin1"));

/**
 * A text file's content. Editors on Windows put a byte-order mark first, and some save UTF-16. A line that is not
 * UTF-8 is taken for Windows-1252, which is a guess: `encodingProblems` tells of it.
 */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return decodeAs(bytes, wide) ?? "";
  const utf8 = new TextDecoder();
  if (isUtf8(bytes)) return utf8.decode(bytes);
  return linesOf(bytes)
    .map((line) => (isUtf8(line) ? utf8.decode(line) : decodeAs(line, "windows-1252")))
    .join("\n");
}

/** A warning at the first line of a file for which `decodeText` has to guess. */
export function encodingProblems(bytes: Uint8Array, file: string): Problem[] {
  if (isUtf8(bytes) || wideEncoding(bytes)) return [];
  const line = linesOf(bytes).findIndex((it) => !isUtf8(it)) + 1;
  const message = "This line is not UTF-8, so it is read as Windows-1252; save the file as UTF-8";
  return [{ ruleId: "text-encoding", severity: "warning", message, file, line }];
}

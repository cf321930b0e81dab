import type { PyObject } from "@repydoc/model";
import { type AddedDocstring, docstringFingerprint, wordsOf } from "../additions.ts";
import type { LiveObject } from "../live.ts";

/** The lines that a compiler puts before a docstring, such as `Table.slice(self, offset=0)`. */
const leadingSignature = /^[\w.]+\(.*\)(?: -> .*)?(?:\n+|$)/;

export const isOnlySignature = (doc = ""): boolean => !doc.replace(leadingSignature, "").trim();

/** Whether the live docstring only takes from the written one. */
function isWorse(
  live: Pick<LiveObject, "doc" | "isLocal" | "name">,
  { docstring, gap, name, kind }: PyObject,
): boolean {
  const words = wordsOf(live.doc?.replace(leadingSignature, ""));
  if (!docstring?.text) return false;
  if (!words || words === wordsOf(docstring.text)) return true;
  if (gap) return false;
  if (docstring.file.endsWith(".pyi")) return words.length < wordsOf(docstring.text).length;
  // The words below an assignment are about that name. A decorator's inner function has words about itself.
  const isAboutAnother = kind === "attribute" || (live.isLocal && live.name !== name);
  return (
    Boolean(isAboutAnother) && !docstring.text.split("\n").some((line) => line.trim() && words.includes(wordsOf(line)))
  );
}

/**
 * What Python's docstring adds. `read` is the object that it will be put on, and `shown` that object after the
 * built-in extensions.
 */
export function addedDocstring(
  live: Pick<LiveObject, "doc" | "isLocal" | "name">,
  read: PyObject | undefined,
  shown: PyObject | undefined,
  portable: (text: string) => string,
): AddedDocstring {
  const words = wordsOf(live.doc);
  const isKnown = [read, shown].some((own) => own && wordsOf(own.docstring?.text) === words);
  const replaces = read && docstringFingerprint(read);
  if (!live.doc || isKnown || (read && isWorse(live, read))) return read?.gap ? { doc: [], replaces } : {};
  const written = new Set(read?.docstring?.text.split("\n").map(wordsOf));
  const lines = live.doc.split(/\r?\n/).map((line) => (written.has(wordsOf(line)) ? line : portable(line)));
  return { doc: lines.map((line) => line.trimEnd()), replaces };
}

/** Gives a function that takes this machine's folders and memory addresses out of a text. */
export function portableText(places: string[]): (text: string) => string {
  const folders = places.filter((place) => /[\\/][^\\/]/.test(place)).sort((a, b) => b.length - a.length);
  // In a Python string, a backslash is doubled.
  const spellings = folders.map((folder) =>
    folder.replace(/[$()*+.?[\\\]^{|}]/g, (sign) => (sign === "\\" ? "\\\\+" : `\\${sign}`)),
  );
  const place = new RegExp(`(?<![\\w./-])(?:${spellings.join("|") || "(?!)"})(?![\\w-])`, "g");
  return (text) => text.replace(/ at 0x[\da-f]{6,}/gi, "").replace(place, "…");
}

import { holderPath, lastPart, type Problem, type PyMember, type PyModule } from "@repydoc/model";
import { digestOf } from "@repydoc/sources";
import type { Finder } from "../find/finder.ts";
import type { LiveParameter } from "./live.ts";

export type Definition = Exclude<PyMember, { kind: "alias" }>;

export interface AddedDocstring {
  /** Its lines. None says that Python has no docstring either. */
  doc?: string[];
  /** The fingerprint of the docstring that was read, if this one takes its place. */
  replaces?: string;
}

/** What running the code adds to a member. It has a `kind` if the sources lack the member, or show only an assignment. */
export interface Addition extends AddedDocstring {
  name: string;
  kind?: "class" | "function" | "attribute" | "alias";
  target?: string;
  /** An alias that its module offers to users. */
  public?: boolean;
  /** The class in the same stub that declares the member's types. */
  declaredBy?: string;
  labels?: string[];
  bases?: string[];
  parameters?: LiveParameter[];
  /** What a function returns, or an attribute's type. */
  type?: string;
  value?: string;
  members?: Addition[];
}

export interface ModuleAdditions extends AddedDocstring {
  /** The names in `__all__` that reading does not find. With them, the list is whole. */
  exports?: string[];
  members?: Addition[];
}

export interface Inspected {
  /** Absent if the module could not be imported. */
  additions?: ModuleAdditions;
  /** The module's sources have changed since the additions were found. */
  isStale?: boolean;
  problems: Problem[];
}

/** Where additions come from: a running Python, or a snapshot. */
export interface Inspector {
  /** Nothing for a module that is not inspected. */
  inspect(path: string): Inspected | undefined;
  /** The modules directly in a package that have no file here. */
  unseen(path: string): string[];
  /** What stands for the file of such a module. */
  fileOf(path: string): string;
  /** What was wrong at the start. */
  problems: Problem[];
}

/** The finder, with the modules that only the inspector knows of. */
export function withUnseen(finder: Finder, inspector: () => Inspector): Finder {
  const isUnseen = (path: string) => inspector().unseen(holderPath(path)).includes(lastPart(path));
  return {
    ...finder,
    locate: (path) => finder.locate(path) ?? (isUnseen(path) ? { folders: [], stubFolders: [] } : undefined),
    children(path) {
      const unseen = inspector().unseen(path);
      return unseen.length > 0 ? [...new Set([...finder.children(path), ...unseen])].sort() : finder.children(path);
    },
  };
}

/** A docstring's words, whatever the white space between them. */
export const wordsOf = (text = ""): string => text.trim().replace(/\s+/g, " ");

export const fingerprint = (...texts: string[]): string => digestOf(texts).slice(0, 12);

export function docstringFingerprint({ docstring }: Pick<PyModule, "docstring">): string | undefined {
  return docstring?.text ? fingerprint(wordsOf(docstring.text)) : undefined;
}

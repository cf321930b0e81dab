import { type Statement, scanStatements } from "../../syntax/scan.ts";
import { type SourceText, sourceText } from "../../syntax/source-text.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { parseStatement } from "./parse-statement.ts";
import type { Step } from "./tree.ts";

/** A module's text, of which only the statements that are asked for are parsed. It holds no value, and is shared. */
export interface Code {
  module: string;
  /** The package that `from . import x` names. */
  package: string;
  text: string;
  /** Nothing for a text that is no file's. */
  file?: string;
  statements: Statement[];
  source(): SourceText;
  step(statement: Statement): Step;
  textOf(statement: Statement): string;
  outline(body: Statement[]): Outline;
}

export function remembered<Key extends object, T>(work: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as T;
  };
}

/** Throws when the text is past a limit of the reader. */
export function codeOf(text: string, home: Pick<Code, "module" | "package" | "file">): Code {
  let source: SourceText | undefined;
  const code: Code = {
    ...home,
    text,
    statements: scanStatements(text),
    source: () => (source ??= sourceText(home.file ?? "", text)),
    step: remembered((statement) => parseStatement(statement, text)),
    textOf: ({ start, end }) => text.slice(start, end),
    outline: remembered((body) => outlineOf(body, code)),
  };
  return code;
}

/** The statements of a body and of all the blocks in it, in no order. */
export function within(body: Statement[], entersDefinitions = true): Statement[] {
  const all = [...body];
  for (const { keyword, body: inner } of all) {
    if (entersDefinitions || (keyword !== "def" && keyword !== "class")) for (const own of inner) all.push(own);
  }
  return all;
}

/** A text that starts as a string does. */
export const stringStart = /^\(?\s*\w{0,2}["']/;

import type { SourceText } from "../syntax/source-text.ts";
import { countLines } from "../syntax/strings.ts";
import type { Facts } from "./facts.ts";
import type { CythonStatement } from "./statements.ts";

/** Where a statement stands. */
export interface Context {
  within: "module" | "class" | "cdef class" | "init";
  /** The dotted name of the class, or empty. */
  owner: string;
  /** In a block such as `cdef readonly:`, the words that each statement is taken to start with. */
  modifiers: string[];
  depth: number;
}

/** The rewording of one file. Edits are made in source order, and none changes the number of lines. */
export interface State {
  source: SourceText;
  facts: Facts;
  /** A simple statement, or the header of a compound one. */
  textOf(statement: CythonStatement): string;
  /** Replaces that text. The lines that the new one lacks go after its first `(`, or else at its end. */
  write(statement: Pick<CythonStatement, "start" | "end">, python: string): void;
  /** Replaces these statements, bodies and all, by one that says nothing. */
  drop(first: CythonStatement, last?: CythonStatement): void;
  block(statements: CythonStatement[] | undefined, context: Context): void;
}

export function withLines(python: string, original: string): string {
  const breaks = "\n".repeat(Math.max(0, countLines(original) - countLines(python)));
  const at = python.indexOf("(") + 1;
  return at === 0 ? python + breaks : python.slice(0, at) + breaks + python.slice(at);
}

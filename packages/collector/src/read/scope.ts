import { firstPart, type Problem, type PyClass, type PyMember, type PyModule } from "@repydoc/model";
import type { Clause } from "../syntax/clauses.ts";
import type { Statement } from "../syntax/scan.ts";
import type { SourceText } from "../syntax/source-text.ts";
import { noteRival } from "./rivals.ts";

/** The file that is being read. */
export interface Reading {
  module: PyModule;
  source: SourceText;
  clauses: Map<Statement, Clause>;
  /** The package that `from . import x` names. */
  package: string;
}

/** The module or class whose body is being read. */
export interface Scope {
  reading: Reading;
  owner: PyModule | PyClass;
  outer?: Scope;
  members: Map<string, PyMember>;
  /** The block that each name was bound in. */
  homes: Map<string, Block>;
}

/** A list of statements, and the conditions that they run under. */
export interface Block {
  statements: Statement[];
  guard?: PyMember["guard"];
  /** A branch of an `if`, or an `except`: what it assigns is an alternative to what is there. */
  alternative?: boolean;
  /** A `try`, an `except`, or the branch that runs when `TYPE_CHECKING` is false. */
  branch?: "attempt" | "fallback" | "run-time";
  /** In the body of `__init__`, the name of the instance, and the function's own scope. */
  self?: string;
  locals?: Scope;
}

export function lastStatement(statement: Statement): Statement {
  let last = statement;
  for (let next = last.body.at(-1); next; next = last.body.at(-1)) last = next;
  return last;
}

/** A member with the fields that all kinds have, and its own. */
export function newMember<Own extends Pick<PyMember, "kind">>(
  name: string,
  first: Statement,
  statement: Statement,
  scope: Scope,
  block: Block,
  own: Own,
) {
  const { source, module } = scope.reading;
  const common: Pick<PyMember, "kind" | "name" | "path" | "module" | "file" | "line" | "endLine" | "guard"> = {
    kind: own.kind,
    name,
    path: `${scope.owner.path}.${name}`,
    module: module.path,
    file: source.file,
    line: source.lineOf(first.start),
    endLine: source.lineOf(lastStatement(statement).end),
  };
  if (block.guard) common.guard = block.guard;
  // Spreading would give nearly every member a hidden class of its own in V8, which slows all later work.
  return Object.assign(common, own);
}

/** Binds a name. What only a script run binds never replaces what an import of the module gives. */
export function bind(member: PyMember, scope: Scope, block: Block): void {
  const earlier = scope.members.get(member.name);
  if (earlier && member.guard === "main" && earlier.guard !== "main") return;
  if (earlier) noteRival(earlier, member, scope, block);
  scope.homes.set(member.name, block);
  // A definition takes its place in the source, not that of an import or placeholder before it.
  if (earlier && earlier.kind !== member.kind) scope.members.delete(member.name);
  scope.members.set(member.name, member);
}

/** A dotted name with its first part replaced by what the file imports under that name. */
export function importedName(name: string, scope: Scope | undefined): string {
  const head = firstPart(name);
  for (let at = scope; at; at = at.outer) {
    const member = at.members.get(head);
    if (member) return member.kind === "alias" ? member.target + name.slice(head.length) : name;
  }
  return name;
}

export function warn({ module, source }: Reading, offset: number, problem: Pick<Problem, "ruleId" | "message">): void {
  module.problems.push({ ...problem, severity: "warning", file: source.file, ...source.place(offset) });
}

import type { PyObject } from "@repydoc/model";
import type { Lookup } from "../names/lookup.ts";
import type { Attachment } from "./attached.ts";
import { Budget } from "./budget.ts";
import type { Code } from "./syntax/code.ts";
import type { Entry, Outline } from "./syntax/outline.ts";
import type { Literal } from "./syntax/tree.ts";
import type { Class, Closure, Thing, Value } from "./values.ts";

/** What evaluations read from. All of it goes through the tracker, and none of it is changed by them. */
export interface Reader {
  lookup: Lookup;
  /** Nothing for a module that has no Python source. */
  code(module: string): Code | undefined;
  /** The same, but not kept: most modules are looked at only for their own docstrings. */
  freshCode(module: string): Code | undefined;
  /** The docstring that another module attaches to an object, or to its member of this name. */
  attached?(object: PyObject, name?: string): Attachment | undefined;
}

/** One evaluation. It starts from nothing and shares no value, so its results do not depend on any other. */
export interface Run {
  reader: Reader;
  /** The module that it is for. */
  home: string;
  budget: Budget;
  modules: Map<string, Value>;
  /** The strings that it has come by, for placing the lines of its results. */
  literals: Map<Literal, Code>;
  /** What it has assigned a `__doc__` to. */
  documented: Set<Thing>;
  /** The keys of tables that other modules have been searched for. */
  sought: Set<string>;
  /** The decorator or the call that is being followed, as the source names it. */
  following: string;
  /** Whether some of that code has been passed over. */
  hasSkipped: boolean;
}

/** An imported name, which is looked up only when it is used. */
export interface Import {
  kind: "import";
  module: string;
  name?: string;
  isBeingFound?: boolean;
}

/** The variables of a call or a comprehension. */
export interface Frame {
  kind: "frame";
  run: Run;
  code: Code;
  outer: Scope;
  variables: Map<string, Value | Import>;
  /** The names that it declares `global` or `nonlocal`. */
  shared?: Map<string, "global" | "nonlocal">;
  function?: Closure;
}

/** The names of a module or a class. A statement is run when a name that it writes to is first needed. */
export interface Namespace {
  kind: "namespace";
  run: Run;
  code: Code;
  outline: Outline;
  /** For a class: where it is defined, and at which entry. */
  outer?: Scope;
  definedAt?: number;
  owner?: Class;
  /** The entry that is running. Since entries run out of order, a name keeps each of its values with its entry. */
  now: number;
  history: Map<string, { at: number; value: Value | Import }[]>;
  started: Set<Entry>;
  /** How many of each name's writers have been started. */
  progress: Map<string, number>;
  /** What each `def` and `class` made, before its decorators. */
  defined: Map<string, Closure | Class>;
}

export type Scope = Frame | Namespace;

export function createRun(reader: Reader, home: string): Run {
  return {
    reader,
    home,
    budget: new Budget(),
    modules: new Map(),
    literals: new Map(),
    documented: new Set(),
    sought: new Set(),
    following: "",
    hasSkipped: false,
  };
}

export function frameIn(outer: Scope): Frame {
  return { kind: "frame", run: outer.run, code: outer.code, outer, variables: new Map() };
}

export function moduleScope(scope: Scope): Namespace {
  let top = scope;
  while (top.outer) top = top.outer;
  return top as Namespace;
}

import { digestOf } from "@repydoc/sources";
import type { Cell, Run } from "./cell.ts";

/** The page or the docstring that a cell is written in. */
export interface Origin {
  file: string;
  /** The dotted path of the docstring's object. */
  object?: string;
}

/** A cell that runs, with the key of its result. */
export interface Step extends Run {
  key: string;
  /** A snippet's, which is not its origin's. */
  file?: string;
  /** In its file: where the cell opens, and where `code` starts. */
  line: number;
  codeLine: number;
  /** A docstring's. A doctest starts with its names, and a plot with its package. */
  module?: string;
}

/** What one Python runs, in order. */
export interface Session {
  origin: Origin;
  /** Whether each step goes on with the names of the one before. If not, any of them can run without the others. */
  sharesNames: boolean;
  steps: Step[];
}

export interface PlacedCell extends Cell, Pick<Step, "file" | "line" | "codeLine" | "module"> {
  /** Its part in a session, if it runs. */
  step?: Step;
}

/** Results are stored under this, so it must stay as it is. Options that are not set leave no trace in it. */
function keyOf(run: Run, before: string): string {
  // Editors take off the spaces at the ends of lines.
  const lines = run.code.split("\n").map((line) => line.trimEnd());
  const facts = Object.entries({ ...run, code: lines.join("\n") }).filter(([, value]) => value !== undefined);
  return digestOf([before, JSON.stringify(facts.sort(([a], [b]) => (a < b ? -1 : 1)))]).slice(0, 16);
}

/** Gives each cell its step, and returns their sessions. The cells that name none run together, each with fresh names. */
export function joinSessions(cells: PlacedCell[], origin: Origin): Session[] {
  const sessions = new Map<string | undefined, Session>();
  for (const cell of cells) {
    if (!cell.run) continue;
    const session = sessions.get(cell.session) ?? { origin, sharesNames: cell.session !== undefined, steps: [] };
    sessions.set(cell.session, session);
    const { run, file, line, codeLine, skipped, module } = cell;
    // A command that stands twice on a page may well answer differently the second time.
    const before = session.steps.findLast((step) => session.sharesNames || step.code === run.code);
    cell.step = { ...run, key: keyOf(run, before?.key ?? ""), file, line, codeLine: codeLine + skipped, module };
    session.steps.push(cell.step);
  }
  return [...sessions.values()];
}

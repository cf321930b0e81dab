import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { displayPath, type Problem } from "@repydoc/model";
import { digestOf, diskSources, isEnvironment, type Store, type TrackedSources } from "@repydoc/sources";
import type { Session, Step } from "./cells/sessions.ts";
import { openResults, originId } from "./kept/folder.ts";
import type { Output } from "./kept/format.ts";
import { type Failure, type Outcome, runSessions } from "./run/run.ts";
import type { ExecuteSettings } from "./settings.ts";
import { comparable } from "./show/outputs.ts";

/**
 * Which sessions run. `missing`: those that lack a result. `outdated`: also those that may have imported Python that
 * has changed since. `check`: all, and their results are compared with the kept ones, which stay as they are.
 */
export type Policy = "missing" | "outdated" | "check";

export interface RunnerPlaces {
  /** The project's folder, which examples run in. */
  root: string;
  /** The search paths. */
  paths: string[];
  sources: TrackedSources;
  store?: Store;
  policy?: Policy;
  /** Told how many steps are about to run, which may take a while. */
  onRun?(count: number): void;
}

/** What this process knows of a step beyond its kept result. The problems' lines count from the step's code. */
interface Mishap {
  outputs: Output[];
  problems: Problem[];
}

const warning = (ruleId: string, message: string, line?: number | null): Problem => ({
  ruleId,
  severity: "warning",
  message,
  line: line ?? undefined,
});

/** A folder within a package would let its modules hide those of Python's own library. */
const isImportable = (path: string) =>
  !isEnvironment(path) &&
  statSync(path, { throwIfNoEntry: false })?.isDirectory() &&
  !existsSync(join(path, "__init__.py"));

function difference(kept: Output[], now: Output[]): string | undefined {
  const [before, after] = [comparable(kept), comparable(now)];
  const at = [...after, undefined].findIndex((line, index) => line !== before[index]);
  const quoted = (line?: string) => (line ? `\`${line.trim().slice(0, 120)}\`` : "nothing");
  return at < 0 ? undefined : `it now gives ${quoted(after[at])}, where the kept result has ${quoted(before[at])}`;
}

/** Runs sessions when they need it, keeps their results, and answers for each step what it gave. */
export function createRunner(settings: ExecuteSettings & { results: string }, places: RunnerPlaces) {
  const { root, sources, store, policy = "missing" } = places;
  const { tracker } = sources;
  const results = openResults(settings.results, root);
  const disk = diskSources();
  const mishaps = new Map<string, Mishap>();
  const tried = new Set<string>();
  const counts = { ran: 0, removed: 0 };
  /** The tracker's keys that our own work has made stale. */
  const stale = new Set<string>();
  let hasPython = true;
  tracker.witness("example", (key) => JSON.stringify(mishaps.get(key) ?? null));

  const note = (keys: Iterable<string>) => {
    for (const key of keys) stale.add(key);
  };
  function setMishap(key: string, mishap: Mishap | undefined): void {
    if (mishap) mishaps.set(key, mishap);
    if (mishap || mishaps.delete(key)) note(tracker.invalidate([`example:${key}`]));
  }

  // Which Python a result came from is in the cache, where it changes no committed file.
  const importsKey = ({ key }: Step) => ["example imports", results.fileOf(key)];
  const stateOf = (files: string[]) => digestOf(files.map((file) => disk.read(file) ?? ""));
  function isOutdated(step: Step): boolean {
    const known = store?.get<{ files: string[]; state: string }>(importsKey(step));
    return !known || known.state !== stateOf(known.files);
  }

  function needsRun(step: Step): boolean {
    if (mishaps.has(step.key) || (policy !== "missing" && tried.has(step.key))) return false;
    if (policy === "check") return true;
    const kept = results.read(step.key);
    if (kept && "fault" in kept) return !kept.isNewer;
    return !kept || (policy === "outdated" && isOutdated(step));
  }

  function failed(step: Step, { cause, line }: Failure): Problem {
    return step.kind === "doctest"
      ? warning("wrong-doctest", `The example is wrong: ${cause}`, line)
      : warning("example-failed", `The example failed: ${cause}`, line);
  }

  function compared(step: Step, { outputs }: Outcome): Problem[] {
    const kept = results.read(step.key);
    const cause = kept && !("fault" in kept) ? difference(kept.outputs, outputs) : "it has no kept result";
    if (!cause) return [];
    // It may differ for a reason that no import tells of, such as a data file.
    store?.set(importsKey(step), { files: [], state: "differs" });
    return [warning("stale-example", `The example is not up to date: ${cause}; run \`repydoc examples\``)];
  }

  function takeIn(session: Session, outcomes: Map<string, Outcome>, ending: string): void {
    let isSound = true;
    for (const step of session.steps) {
      const outcome = outcomes.get(step.key);
      const kept = results.read(step.key);
      const isKept = kept !== undefined && (!("fault" in kept) || kept.isNewer === true);
      tried.add(step.key);
      if (!outcome) {
        const lack =
          isKept || step.kind === "doctest" ? "cannot be run again" : "is new or has changed, and has no result";
        const problems = [warning("stale-example", `The example ${lack}: ${ending}`)];
        setMishap(step.key, isKept && policy === "missing" ? undefined : { outputs: [], problems });
        continue;
      }
      counts.ran++;
      const { failures, imported: files } = outcome;
      const problems = failures.map((failure) => failed(step, failure));
      if (policy === "check" && failures.length === 0 && step.kind !== "doctest")
        problems.push(...compared(step, outcome));
      const outputs = outcome.outputs.filter(({ kind }) => kind !== "image");
      for (const { cause } of failures) outputs.push({ kind: "stderr", text: cause });
      setMishap(step.key, problems.length > 0 ? { outputs, problems } : undefined);
      // What follows a failure may be wrong without failing, as where a Python lacks the project's packages.
      if (failures.length > 0) isSound = !session.sharesNames;
      else if (policy !== "check" && (!isKept || (isSound && !("fault" in kept)))) {
        note(sources.invalidate(results.write(step, session.origin, outcome)));
        store?.set(importsKey(step), { files, state: stateOf(files) });
      }
    }
  }

  return {
    folder: results.folder,
    counts,

    /** Runs those of these sessions that need it. */
    run(sessions: Session[]): void {
      const distinct = new Map(sessions.map((it) => [it.steps.map(({ key }) => key).join(), it]));
      const due = [...distinct.values()].flatMap((session) => {
        const steps = session.steps.filter(needsRun);
        return steps.length === 0 ? [] : session.sharesNames ? session : { ...session, steps };
      });
      if (due.length === 0) return;
      places.onRun?.(due.flatMap(({ steps }) => steps).length);
      const { outcomes, ending } = runSessions(due, { ...settings, root, paths: places.paths.filter(isImportable) });
      hasPython = outcomes.some(({ size }) => size > 0);
      for (const [index, session] of due.entries()) takeIn(session, outcomes[index] ?? new Map(), ending);
    },

    /** What to show of a step, if there is anything, and what is wrong with it, at its lines. */
    resultOf({ key, line, codeLine }: Step): { outputs?: Output[]; problems: Problem[]; isFailed: boolean } {
      tracker.read(`example:${key}`);
      const [kept, mishap] = [results.read(key, sources), mishaps.get(key)];
      const problems: Problem[] = (mishap?.problems ?? []).map((it) => ({
        ...it,
        line: it.line ? codeLine + it.line - 1 : line,
      }));
      if (kept && !("fault" in kept)) return { outputs: kept.outputs, problems, isFailed: false };
      const file = displayPath(results.fileOf(key), root);
      if (kept) problems.push(warning("bad-example-result", `The example's result \`${file}\` ${kept.fault}`, line));
      return { outputs: mishap?.outputs, problems, isFailed: true };
    },

    /** Removes the results that nothing uses, given all of a site's pages and sessions. With no Python, all stay. */
    removeUnused(pages: string[], sessions: Session[]): void {
      if (!hasPython || policy === "check") return;
      const used = new Set(sessions.flatMap(({ steps }) => steps.map(({ key }) => key)));
      const origins = [...pages.map((file) => ({ file })), ...sessions.map(({ origin }) => origin)];
      for (const key of results.unused(used, new Set(origins.map(originId)))) {
        results.remove(key);
        counts.removed++;
        note(sources.invalidate([results.fileOf(key)]));
      }
    },

    /** Lets what failed run again. */
    forgive(): void {
      for (const key of mishaps.keys()) setMishap(key, undefined);
    },

    takeStale(): Set<string> {
      const keys = new Set(stale);
      stale.clear();
      return keys;
    },
  };
}

export type Runner = ReturnType<typeof createRunner>;

import { createAnswers } from "./answers.ts";

/**
 * Records who read what. Files, folder listings, remembered answers and pages are all keys in one graph, so that
 * one walk from a changed file finds every answer to forget and every page to do again.
 */
export interface Tracker {
  /** Notes that the work in progress depends on `key`. */
  read(key: string): void;
  /** Runs `work` and notes all that it reads under `key`, on which the work in progress depends in turn. */
  track<T>(key: string, work: () => T): T;
  /**
   * A table of answers, each kept until something that it read is invalidated. A question that comes up again while
   * it is being worked on gets `circular()` for an answer, and nothing that stands on such an answer is kept.
   */
  memo<T>(name: string, circular?: () => T): (question: string, work: () => T) => T;
  /** Forgets what stands on these keys. Returns them, and every key that read one of them, however indirectly. */
  invalidate(keys: Iterable<string>): Set<string>;
  /** Every key that `key` read, however indirectly. */
  inputs(key: string): Set<string>;
  /** Says how to tell what the keys `kind:NAME` stand for at present, so that a later run can see if they changed. */
  witness(kind: string, stateOf: (name: string) => string): void;
  /** What a key's witness says. Nothing for an answer or a page, which stand on other keys. */
  stateOf(key: string): string | undefined;
}

/** The key that reads are noted under when no work is being tracked. */
export const outsideWork = "outside";

export function createTracker(): Tracker {
  const readers = new Map<string, Set<string>>();
  const reads = new Map<string, Set<string>>();
  const answers = createAnswers();
  const witnesses = new Map<string, (name: string) => string>();
  let current = outsideWork;
  let tables = 0;

  function link(edges: Map<string, Set<string>>, from: string, to: string): void {
    const known = edges.get(from);
    if (known) known.add(to);
    else edges.set(from, new Set([to]));
  }

  function reach(edges: Map<string, Set<string>>, starts: Iterable<string>): Set<string> {
    const found = new Set(starts);
    for (const key of found) for (const next of edges.get(key) ?? []) found.add(next);
    return found;
  }

  function read(key: string): void {
    if (current === key || reads.get(current)?.has(key)) return;
    link(readers, key, current);
    link(reads, current, key);
  }

  function track<T>(key: string, work: () => T): T {
    read(key);
    const outer = current;
    current = key;
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  return {
    read,
    track,
    memo<T>(name: string, circular?: () => T) {
      // Numbered, so that two collectors on one tracker keep their answers apart.
      const prefix = `${name}#${tables++}:`;
      // A string that was joined anew would have to be hashed anew, for every table that it is looked up in.
      const keys = new Map<string, string>();
      return (question: string, work: () => T): T => {
        let key = keys.get(question);
        if (key === undefined) {
          key = prefix + question;
          keys.set(question, key);
        }
        read(key);
        return answers.ask(key, () => track(key, work), circular);
      };
    },
    invalidate(keys) {
      const stale = reach(readers, keys);
      for (const key of stale) {
        for (const input of reads.get(key) ?? []) readers.get(input)?.delete(key);
        reads.delete(key);
        readers.delete(key);
        answers.forget(key);
      }
      stale.delete(outsideWork);
      return stale;
    },
    witness: (kind, stateOf) => void witnesses.set(kind, stateOf),
    stateOf(key) {
      const colon = key.indexOf(":");
      return witnesses.get(key.slice(0, colon))?.(key.slice(colon + 1));
    },
    inputs: (key) => reach(reads, reads.get(key) ?? []),
  };
}

import { createAnswers } from "./answers.ts";

/** Digests of the sides of an answer that work may depend on. That of the facet `""` is what every reader sees. */
export type Summary = Record<string, string>;

/** The facet that covers all of an answer. */
export const wholeFacet = "*";

/** What to read, beside an answer's key, to depend on one more of its facets. */
export const facetKey = (answer: string, facet: string): string => `${answer}\n${facet}`;

/** Its answers' keys are `kind:QUESTION`. */
export type Memo<T> = ((question: string, work: () => T) => T) & { kind: string };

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
  memo<T>(name: string, circular?: () => T): Memo<T>;
  /** Forgets what stands on these keys. Returns them, and every key that read one of them, however indirectly. */
  invalidate(keys: Iterable<string>): Set<string>;
  /** How often that has been done. */
  invalidations(): number;
  /** Forgets what a key has read, before its work is done anew. */
  forget(key: string): void;
  /** Every key that `key` read, however indirectly. */
  inputs(key: string): Set<string>;
  /** Says how to tell what the keys `kind:NAME` stand for at present, so that a later run can see if they changed. */
  witness(kind: string, stateOf: (name: string) => string): void;
  /** What a key's witness says. Nothing for an answer or a page, which stand on other keys. */
  stateOf(key: string): string | undefined;
  /** Says how to sum up a memo's answers, so that work which read one outlasts a change that the summary does not show. */
  summarize(kind: string, summaryOf: (question: string) => Summary): void;
  /** Which summary, and which of its facets, a key stands for. */
  summarized(key: string): { answer: string; facet: string; summarize(): Summary } | undefined;
  /** The nearest of a key's inputs that have a witness or a summary. While those are the same, so is its work. */
  witnessesOf(key: string): string[];
  /** The furthest of those, which stand on nothing else: files, for the most part. */
  sourcesOf(key: string): string[];
}

/** The key that reads are noted under when no work is being tracked. */
export const outsideWork = "outside";

export function createTracker(): Tracker {
  const readers = new Map<string, Set<string>>();
  const reads = new Map<string, Set<string>>();
  const answers = createAnswers();
  const witnesses = new Map<string, (name: string) => string>();
  const summarizers = new Map<string, (question: string) => Summary>();
  const tables = new Map<string, number>();
  let current = outsideWork;
  let invalidations = 0;

  const kindOf = (key: string) => key.slice(0, key.indexOf(":"));
  const hasWitness = (key: string) => witnesses.has(kindOf(key));
  const isTold = (key: string) => hasWitness(key) || summarizers.has(kindOf(key));
  const inputs = (key: string) => reach(reads, reads.get(key) ?? []);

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

  function forget(key: string): void {
    for (const input of reads.get(key) ?? []) readers.get(input)?.delete(key);
    reads.delete(key);
  }

  function track<T>(key: string, work: () => T): T {
    read(key);
    return workAs(key, work);
  }

  function workAs<T>(key: string, work: () => T): T {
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
    forget,
    memo<T>(name: string, circular?: () => T) {
      // Numbered, so that two collectors on one tracker keep their answers apart.
      tables.set(name, (tables.get(name) ?? 0) + 1);
      const kind = `${name}#${tables.get(name)}`;
      // A string that was joined anew would have to be hashed anew, for every table that it is looked up in.
      const keys = new Map<string, string>();
      const ask = (question: string, work: () => T): T => {
        let key = keys.get(question);
        if (key === undefined) {
          key = `${kind}:${question}`;
          keys.set(question, key);
        }
        read(key);
        return answers.ask(key, () => track(key, work), circular);
      };
      return Object.assign(ask, { kind });
    },
    invalidations: () => invalidations,
    invalidate(keys) {
      invalidations++;
      const stale = reach(readers, keys);
      for (const key of stale) {
        forget(key);
        readers.delete(key);
        answers.forget(key);
      }
      stale.delete(outsideWork);
      return stale;
    },
    witness: (kind, stateOf) => void witnesses.set(kind, stateOf),
    stateOf(key) {
      const kind = kindOf(key);
      const stateOf = witnesses.get(kind);
      // What a witness reads is its own key's input.
      return stateOf && workAs(key, () => stateOf(key.slice(kind.length + 1)));
    },
    summarize: (kind, summaryOf) => void summarizers.set(kind, summaryOf),
    summarized(key) {
      const kind = kindOf(key);
      const summaryOf = summarizers.get(kind);
      if (!summaryOf) return undefined;
      const [answer = key, facet = ""] = key.split("\n");
      return { answer, facet, summarize: () => summaryOf(answer.slice(kind.length + 1)) };
    },
    inputs,
    witnessesOf(key) {
      const [found, told] = [new Set(reads.get(key)), [] as string[]];
      for (const input of found) {
        if (isTold(input)) told.push(input);
        else for (const next of reads.get(input) ?? []) found.add(next);
      }
      return told;
    },
    sourcesOf: (key) => [...inputs(key)].filter((input) => hasWitness(input) && !reads.get(input)?.size),
  };
}

import { digestOf } from "./digest.ts";
import type { Store, StoreKey } from "./store.ts";
import { facetKey, type Summary, type Tracker, wholeFacet } from "./tracker.ts";

interface Kept<T> {
  /** The tracker's keys that the work read, and a digest of what they were and of what it was given. */
  inputs: string[];
  state: string;
  value: T;
}

/** The result of one piece of work, which is tracked under one key. */
export interface Result<T> {
  /** What was kept, if all that it read is still the same. Those reads then count as made again. */
  recall(): T | undefined;
  keep(value: T): T;
}

/**
 * `given` tells all that the work depends on beyond what the tracker sees. `readsWhole` is for work that does not say
 * which facets of a summarized answer it reads.
 */
export type Results = <T>(key: string, given: () => StoreKey, readsWhole?: boolean) => Result<T>;

export const noResults: Results = () => ({ recall: () => undefined, keep: (value) => value });

/**
 * Carries tracked work over an edit, or from one run to the next. With `keepsSummaries`, an answer whose files are the
 * same is not worked out again for its summary.
 */
export function createResults(tracker: Tracker, store: Store, setting: StoreKey, keepsSummaries: boolean): Results {
  const common = digestOf(setting);
  const summaries = tracker.memo<Summary>("summary");

  function summaryOf(answer: string, summarize: () => Summary): Summary {
    if (!keepsSummaries) return summarize();
    const key = `summary:${answer}`;
    const result = resultOf<Summary>(key, [], () => tracker.sourcesOf(key));
    return result.recall() ?? result.keep(tracker.track(key, summarize));
  }

  // Most pages and members read the same few modules.
  let known = { since: 0, facets: new Map<string, string>() };

  function stateOf(key: string): string | undefined {
    if (known.since !== tracker.invalidations()) known = { since: tracker.invalidations(), facets: new Map() };
    if (known.facets.has(key)) return known.facets.get(key);
    const summarized = tracker.summarized(key);
    if (!summarized) return tracker.stateOf(key);
    const { answer, facet, summarize } = summarized;
    // Whoever reads that key must hear of a change to its files, also where the answer was never worked out.
    const summary = tracker.track(answer, () => summaries(answer, () => summaryOf(answer, summarize)));
    const state = (Object.hasOwn(summary, facet) ? summary[facet] : summary[wholeFacet]) ?? "";
    known.facets.set(key, state);
    return state;
  }

  function resultOf<T>(key: string, given: StoreKey, inputsOf: () => string[]): Result<T> {
    const digest = (inputs: string[]) => digestOf([...given, inputs.map(stateOf).join("\0")]);
    return {
      recall() {
        const kept = store.get<Kept<T>>([common, key]);
        if (!kept || kept.state !== digest(kept.inputs)) return undefined;
        tracker.track(key, () => kept.inputs.forEach(tracker.read));
        return kept.value;
      },
      keep(value) {
        const inputs = inputsOf();
        store.set([common, key], { inputs, state: digest(inputs), value });
        return value;
      },
    };
  }

  const withWhole = (key: string) => (tracker.summarized(key)?.facet === "" ? [key, facetKey(key, wholeFacet)] : key);
  return (key, given, readsWhole) =>
    resultOf(key, given(), () => (readsWhole ? tracker.witnessesOf(key).flatMap(withWhole) : tracker.witnessesOf(key)));
}

import { digestOf } from "./digest.ts";
import type { Store, StoreKey } from "./store.ts";
import type { Tracker } from "./tracker.ts";

interface Kept<T> {
  /** The tracker's keys that the work read, and a digest of what they were. */
  inputs: string[];
  state: string;
  value: T;
}

/** The result of one piece of work, which is tracked under one key. */
export interface Result<T> {
  /** What an earlier run kept, if all that it read is still the same. Those reads then count as made again. */
  recall(): T | undefined;
  keep(value: T): T;
}

/** `given` is all that the work depends on beyond what the tracker sees. */
export type Results = <T>(key: string, given: StoreKey) => Result<T>;

/** Carries tracked work over from one run to the next. With no store, nothing is recalled. */
export function createResults(tracker: Tracker, store: Store | undefined, setting: () => StoreKey): Results {
  if (!store) return () => ({ recall: () => undefined, keep: (value) => value });
  const common = digestOf(setting());
  const stateOf = (inputs: string[]) => digestOf([inputs.map(tracker.stateOf).join("\0")]);
  return <T>(key: string, given: StoreKey) => ({
    recall() {
      const kept = store.get<Kept<T>>([common, key, ...given]);
      if (!kept || kept.state !== stateOf(kept.inputs)) return undefined;
      tracker.track(key, () => kept.inputs.forEach(tracker.read));
      return kept.value;
    },
    keep(value: T) {
      const inputs = [...tracker.inputs(key)].filter((input) => tracker.stateOf(input) !== undefined);
      store.set([common, key, ...given], { inputs, state: stateOf(inputs), value });
      return value;
    },
  });
}

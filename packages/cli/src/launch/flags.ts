import { setFlagsFromString } from "node:v8";

// Node 20 has no cheap optimising compiler. In a run of a second or two, its costly one takes a third of the CPU time,
// mostly for code that is finished by then, and Node waits for it before it exits. So it is kept for what is really hot.
const isTuned = process.versions.node.startsWith("20.");
const tuned = "--interrupt-budget=400000 --no-turbo-inlining --wasm-tiering-budget=200000000";
const usual = "--interrupt-budget=67584 --turbo-inlining --wasm-tiering-budget=1800000";

let depth = 0;

/** V8 takes bytecode, Node's own too, only under the flags that it was made with. Ours are set once `work` is done. */
export function withUsualFlags<T>(work: () => T): T {
  if (!isTuned) return work();
  if (depth++ === 0) setFlagsFromString(usual);
  try {
    return work();
  } finally {
    if (--depth === 0) setFlagsFromString(tuned);
  }
}

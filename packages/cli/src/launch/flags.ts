import { setFlagsFromString } from "node:v8";

// The flags and their defaults are those of the V8 in Node 20.
const isTuned = process.versions.node.startsWith("20.");

const flags = [
  // It has no cheap optimising compiler. In a run of a second or two, the costly one takes a third of the CPU time, mostly
  // for code that is finished by then, and Node waits for it before it exits. So it is kept for what is really hot.
  ["--interrupt-budget=400000", "--interrupt-budget=67584"],
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--wasm-tiering-budget=200000000", "--wasm-tiering-budget=1800000"],
  // The scan keeps what it makes and the pages do not. Left to itself, V8 lets their garbage grow to four times the rest.
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  ["--heap-growing-percent=100", "--heap-growing-percent=0"],
];
const tuned = flags.map(([ours]) => ours).join(" ");
const usual = flags.map(([, theirs]) => theirs).join(" ");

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

import { setImmediate as nextTurn } from "node:timers/promises";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Does some work to its end. A request to stop that comes meanwhile, such as Ctrl+C, is obeyed afterwards. */
export async function uninterrupted<T>(work: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const remember = (signal: NodeJS.Signals) => {
    received = signal;
  };
  for (const signal of signals) process.on(signal, remember);
  try {
    return work();
  } finally {
    // Node looks for signals once in each turn, and the first may be past that point.
    await nextTurn();
    await nextTurn();
    for (const signal of signals) process.off(signal, remember);
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}

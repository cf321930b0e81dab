import type { MessagePort } from "node:worker_threads";
import type { Blueprint, ScannedPage } from "@repydoc/project";
import type { Contents } from "../pages.ts";

/** What the second thread starts with. */
export interface Briefing {
  blueprint: Blueprint;
  contents: Contents;
  port: MessagePort;
  /** A count of the messages sent, and then a flag for each job. */
  shared: Int32Array;
}

/** Job `i` is the scan of page `i`, and job `i` plus the number of pages is its rendering. With no result, it failed. */
export type Done = [job: number, result?: unknown];

/** What the second thread is told once all pages are scanned. It renders them in the reverse of `order`. */
export interface Scans {
  order: number[];
  /** As JSON, which is read sooner than a structured clone. Its own are `null`. */
  scanned: string;
}

export const scansFrom = (json: string): (ScannedPage | null)[] => JSON.parse(json);

export const sharedFor = (pages: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * (1 + 2 * pages)));

/** Whether a job was still free. It is then the caller's. */
export const claim = (shared: Int32Array, job: number): boolean => Atomics.exchange(shared, 1 + job, 1) === 0;

/** One end of a channel that can be waited on from synchronous code, as the scan is. */
export function openChannel<Out, In>(port: MessagePort, shared: Int32Array) {
  const { receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  return {
    send(message: Out): void {
      port.postMessage(message);
      Atomics.add(shared, 0, 1);
      Atomics.notify(shared, 0);
    },
    /** The next message, if one comes within so many milliseconds. */
    receive(patience: number): In | undefined {
      const end = performance.now() + patience;
      for (;;) {
        const sent = Atomics.load(shared, 0);
        const received = receiveMessageOnPort(port);
        if (received || performance.now() >= end) return received?.message;
        Atomics.wait(shared, 0, sent, end - performance.now());
      }
    },
  };
}

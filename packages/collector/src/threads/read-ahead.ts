import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { debuglog } from "node:util";
import type { PyModule } from "@repydoc/model";

/** One file to read. */
export interface Job {
  path: string;
  file: string;
  content: Uint8Array;
}

/** Hands over a file's reading once, if the other thread has it ready. If not, that thread leaves the file alone. */
export type TakeReading = (job: Job) => PyModule | undefined;

/** With less source than this, the main thread is done before another has warmed up. */
const leastBytes = 4_000_000;

/** Copies the contents into memory that both threads see. */
function shared(jobs: Job[], bytes: number): Job[] {
  const all = new Uint8Array(new SharedArrayBuffer(bytes));
  let end = 0;
  return jobs.map(({ path, file, content }) => {
    all.set(content, end);
    end += content.length;
    return { path, file, content: all.subarray(end - content.length, end) };
  });
}

/**
 * Has another thread read the files, in order. Nobody ever waits for it, so if it is slow or fails, the main thread
 * just reads more itself. One is enough: it reads faster than the main thread can use the results.
 */
export function readAhead(wanted: Job[]): TakeReading | undefined {
  const bytes = wanted.reduce((sum, { content }) => sum + content.length, 0);
  if (bytes < leastBytes || availableParallelism() < 2) return undefined;
  const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule("node:worker_threads");
  const { port1: results, port2: port } = new MessageChannel();
  const jobs = shared(wanted, bytes);
  const claims = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
  try {
    const script = createRequire(import.meta.url).resolve("#reader");
    new Worker(script, { workerData: { jobs, claims, port }, transferList: [port], execArgv: [] })
      .on("error", () => {})
      .unref();
  } catch {
    // Only the bundles have the script, and a host may forbid threads.
    return undefined;
  }

  const indexes = new Map(jobs.map(({ path, file }, index) => [`${path}:${file}`, index]));
  const ready = new Map<number, string>();
  return ({ path, file, content }) => {
    const index = indexes.get(`${path}:${file}`) ?? -1;
    const job = jobs[index];
    if (!job || Atomics.exchange(claims, index, 1) === 0) return undefined;
    while (!ready.has(index)) {
      const received = receiveMessageOnPort(results);
      if (!received) return undefined;
      ready.set(...(received.message as [number, string]));
    }
    const json = ready.get(index) ?? "";
    ready.delete(index);
    // The file may have been edited since.
    if (Buffer.compare(job.content, content) !== 0) return undefined;
    debuglog("repydoc")("read ahead: %s", file);
    return JSON.parse(json);
  };
}

import { type MessagePort, workerData } from "node:worker_threads";
import { readModule } from "../read/module.ts";
import { loadParser, type Parse } from "../syntax/parser.ts";
import type { Job } from "./read-ahead.ts";

const { jobs, claims, port } = workerData as { jobs: Job[]; claims: Int32Array; port: MessagePort };

function readAll(parse: Parse): void {
  for (const [index, { path, file, content }] of jobs.entries()) {
    if (Atomics.exchange(claims, index, 1) === 1) continue;
    try {
      // As text, since `JSON.parse` costs the main thread less than a structured clone does.
      port.postMessage([index, JSON.stringify(readModule(path, file, content, parse))]);
    } catch {
      // The main thread meets the same fault when it comes to this file, and reports it.
    }
  }
}

loadParser().then(readAll);

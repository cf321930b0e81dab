import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { ProblemError } from "@repydoc/model";
import type { HostProject, ScannedPage } from "@repydoc/project";
import { debug } from "../debug.ts";
import type { BuiltPage } from "../page/build-page.ts";
import type { Contents } from "../pages.ts";
import { type Briefing, claim, type Done, openChannel, type Scans, sharedFor } from "./channel.ts";

/** In milliseconds. The second thread must read modules and compile our code anew, which less work does not repay. */
const leastAhead = 12_000;
/** The first pages are slow, as they read the modules that most need. */
const leastBehind = 3000;

function threadsAskedFor(): number | undefined {
  const { REPYDOC_THREADS: asked } = process.env;
  if (!asked || asked === "1" || asked === "2") return asked ? Number(asked) : undefined;
  throw new ProblemError({
    ruleId: "usage",
    severity: "error",
    message: `REPYDOC_THREADS is 1 or 2, not \`${asked}\``,
  });
}

/**
 * Shares a site's pages with a second thread, once their pace shows that it will pay. That thread has a project of its
 * own, and takes the pages from the other end. What it fails to deliver is done here, so it changes no result.
 */
export function createPartner(project: HostProject, contents: Contents) {
  const count = contents.pages.length;
  const shared = sharedFor(count);
  const asked = threadsAskedFor();
  const began = performance.now();
  let mayStart = (asked ?? availableParallelism()) > 1;
  let worker: Worker | undefined;
  let channel: ReturnType<typeof openChannel<Scans, Done>> | undefined;
  let scans: (() => Scans) | undefined;
  let order = contents.pages.map((_, index) => index);

  function start(): void {
    mayStart = false;
    const blueprint = project.blueprint();
    if (!blueprint) return;
    const { MessageChannel, Worker } = process.getBuiltinModule("node:worker_threads");
    const { port1: near, port2: port } = new MessageChannel();
    const workerData: Briefing = { blueprint, contents, port, shared };
    try {
      const script = createRequire(import.meta.url).resolve("#builder");
      worker = new Worker(script, { workerData, transferList: [port], execArgv: [] }).on("error", () => {});
    } catch {
      // Only the bundles have the script, and Node's permissions may forbid threads.
      return;
    }
    worker.unref();
    channel = openChannel(near, shared);
    if (scans) channel.send(scans());
  }

  function startIfWorthIt(since: number, done: number, left: number): void {
    const spent = performance.now() - since;
    if (mayStart && (asked || (spent > leastBehind && (spent / done) * left > leastAhead))) start();
  }

  /** Takes in the results that have come, or with `patience` waits for all of these jobs. Those that never come stay in `awaited`. */
  function collect(awaited: Set<number>, take: (job: number, result: unknown) => void, patience = 0): void {
    while (awaited.size > 0) {
      const [job, result] = channel?.receive(patience) ?? [];
      if (job === undefined) return;
      // It stops at its first fault.
      if (result === undefined) channel = undefined;
      else if (awaited.delete(job)) {
        debug("second thread %s %s", job < count ? "scanned" : "rendered", contents.pages[job % count]?.file);
        take(job, result);
      }
    }
  }

  // A thread that has run out of memory says nothing.
  const patience = () => 10_000 + 3 * (performance.now() - began);

  return {
    shareScans(scan: (index: number) => ScannedPage): ScannedPage[] {
      const all: ScannedPage[] = [];
      const awaited = new Set(order);
      for (const index of order) {
        // Rendering a page takes about as long again.
        startIfWorthIt(began, index, 2 * count - index);
        if (!claim(shared, index)) break;
        awaited.delete(index);
        all[index] = scan(index);
      }
      const theirs = new Set(awaited);
      collect(awaited, (index, json) => (all[index] = JSON.parse(String(json))), patience());
      for (const index of awaited) {
        theirs.delete(index);
        all[index] = scan(index);
      }
      // Each thread has read the modules of the pages that it scanned, and starts with the longest of those.
      const lengthOf = (index: number) =>
        100 * (all[index]?.targets.length ?? 0) + (contents.pages[index]?.value.length ?? 0);
      const rank = (index: number) => (theirs.has(index) ? lengthOf(index) : -lengthOf(index));
      if (channel) order = order.toSorted((a, b) => rank(a) - rank(b));
      scans = () => ({ order, scanned: JSON.stringify(all.map((it, index) => (theirs.has(index) ? null : it))) });
      channel?.send(scans());
      return all;
    },

    /** Hands each page to `take` once, in any order. */
    async shareRendering(
      render: (index: number) => Promise<BuiltPage>,
      take: (index: number, page: BuiltPage) => void,
    ): Promise<void> {
      const since = performance.now();
      const awaited = new Set(order.map((index) => count + index));
      const takeTheirs = (job: number, page: unknown) => take(job - count, page as BuiltPage);
      for (const [done, index] of order.entries()) {
        startIfWorthIt(since, done, count - done);
        if (!claim(shared, count + index)) break;
        awaited.delete(count + index);
        take(index, await render(index));
        collect(awaited, takeTheirs);
      }
      collect(awaited, takeTheirs, patience());
      void worker?.terminate();
      for (const job of awaited) take(job - count, await render(job - count));
    },

    close: (): void => void worker?.terminate(),
  };
}

export type Partner = ReturnType<typeof createPartner>;

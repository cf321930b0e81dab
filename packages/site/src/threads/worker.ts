import { workerData } from "node:worker_threads";
import { createHostProject, type ScannedPage } from "@repydoc/project";
import { buildPage } from "../page/build-page.ts";
import { siteHost } from "../page/pipeline.ts";
import type { SitePage } from "../pages.ts";
import { scanContents } from "../site.ts";
import { type Briefing, claim, type Done, openChannel, type Scans, scansFrom } from "./channel.ts";

const { blueprint, contents, port, shared } = workerData as Briefing;
const { pages } = contents;
const channel = openChannel<Done, Scans>(port, shared);
let order: number[] = [];
let job: number | undefined;

function shareScans(scan: (index: number) => ScannedPage): ScannedPage[] {
  const own: ScannedPage[] = [];
  for (let index = pages.length - 1; index >= 0 && claim(shared, index); index--) {
    job = index;
    own[index] = scan(index);
    channel.send([index, JSON.stringify(own[index])]);
    job = undefined;
  }
  const told = channel.receive(Number.POSITIVE_INFINITY) as Scans;
  order = told.order;
  return scansFrom(told.scanned).map((scanned, index) => scanned ?? (own[index] as ScannedPage));
}

async function work(): Promise<void> {
  const project = await createHostProject(
    { cwd: blueprint.cwd },
    { ...siteHost, keepsResults: "in the cache", blueprint },
  );
  const site = scanContents(project, contents, shareScans);
  for (const index of order.toReversed()) {
    if (!claim(shared, pages.length + index)) return;
    job = pages.length + index;
    channel.send([job, await buildPage(site, pages[index] as SitePage)]);
    job = undefined;
  }
}

// The main thread meets the same fault when it does that job, and reports it.
work().catch(() => job !== undefined && channel.send([job]));

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const bundle = new URL("../../dist/", import.meta.url);
const hostPackage = /[\\/]node_modules[\\/](@docusaurus|@astrojs|astro|vitepress)[\\/]/;

/** Node's arguments for a CPU profile of each thread, written into `folder`. */
export const profiling = (folder) => ["--cpu-prof", "--cpu-prof-interval=4000", `--cpu-prof-dir=${folder}`];

/** The seconds that the main thread spent in repydoc's code and in the libraries that it called, but not back in the host's. */
export function secondsInRepydoc(folder) {
  const main = readdirSync(folder).find((file) => /\.0\.\d+\.cpuprofile$/.test(file));
  const { nodes, samples, timeDeltas } = JSON.parse(readFileSync(join(folder, main), "utf8"));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const ours = new Set();
  function mark({ id, callFrame: { url }, children = [] }, isCalledByUs) {
    const isOurs = url.startsWith(bundle.href) || (isCalledByUs && !hostPackage.test(url));
    if (isOurs) ours.add(id);
    for (const child of children) mark(byId.get(child), isOurs);
  }
  mark(nodes[0], false);
  if (ours.size === 0) throw new Error("The profile has none of repydoc's code");
  return samples.reduce((sum, id, index) => sum + (ours.has(id) ? timeDeltas[index] : 0), 0) / 1e6;
}

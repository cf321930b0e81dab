// `npm run bench [-- NAME…]` times repydoc beside its peers, and prints the ratios. docs/speed.md has the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { installCorpus } from "./corpus.js";
import { hosts } from "./hosts.js";
import { projects } from "./projects.js";
import { races } from "./races.js";
import { scaling } from "./scaling.js";

const benchmarks = { ...races, ...projects, ...hosts, ...scaling };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const unknown = names.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown) {
  console.error(`There is no benchmark \`${unknown}\`. There are: ${Object.keys(benchmarks).join(", ")}`);
  process.exit(2);
}

const corpus = installCorpus();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) {
  const folder = mkdtempSync(join(tmpdir(), "repydoc-bench-"));
  process.env.XDG_CACHE_HOME = join(folder, ".cache");
  try {
    console.log(`${name.padEnd(16)} ${await benchmarks[name](folder, corpus)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

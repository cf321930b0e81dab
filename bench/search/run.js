// `node bench/search/run.js` measures how often search finds what was meant. docs/search.md has the method.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { installSearchCorpus } from "../corpus.js";
import { libraries, ours } from "./engines.js";
import { makeQueries } from "./queries.js";

const { values: flags } = parseArgs({
  options: { "held-out": { type: "boolean" }, libraries: { type: "boolean" }, misses: { type: "boolean" } },
});
const packages = flags["held-out"] ? ["sklearn", "pydantic", "trio"] : ["httpx", "pandas", "rich"];
const engines = { repydoc: ours, ...(flags.libraries && libraries()) };
const sitePackages = installSearchCorpus();
const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function build(name) {
  const site = inRepository(`node_modules/.cache/search-sites/${name}`);
  const args = ["build", "--api", name, "-s", sitePackages, "--out", site];
  execFileSync(process.execPath, [inRepository("dist/cli/repydoc.cjs"), ...args], { stdio: "ignore" });
  return site;
}

function cpuMilliseconds(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1000];
}

const answers = [];
for (const name of packages) {
  const site = build(name);
  const index = readFileSync(join(site, "assets/repydoc-search.js"));
  const [size, packed] = [index, gzipSync(index)].map(({ length }) => Math.round(length / 1000));
  console.log(`${name}: an index of ${size} kB, ${packed} kB with gzip`);
  const queries = makeQueries(site, 20260101);
  for (const [engine, open] of Object.entries(engines)) {
    const [search, opening] = cpuMilliseconds(() => open(site));
    const [found, searching] = cpuMilliseconds(() => queries.map(({ query }) => search(query)));
    console.log(
      `  ${engine}: ready in ${Math.round(opening)} ms, ${(searching / queries.length).toFixed(1)} ms a query`,
    );
    for (const [number, { kind, query, right }] of queries.entries()) {
      const place = found[number].findIndex((id) => right.has(id) || right.has(id.replace(/\(.*/, "")));
      answers.push({ engine, kind, place });
      if (flags.misses && place !== 0) console.log(`    ${kind}: ${query} → ${found[number][0]}, not ${[...right][0]}`);
    }
  }
}

const percent = (some, most) =>
  Math.round((100 * some.filter(({ place }) => place >= 0 && place < most).length) / some.length);
const table = {};
for (const kind of [...new Set(answers.map((it) => it.kind)), "all"]) {
  for (const engine of Object.keys(engines)) {
    const some = answers.filter((it) => it.engine === engine && (kind === "all" || it.kind === kind));
    table[kind] = { queries: some.length, ...table[kind], [engine]: `${percent(some, 1)}% (${percent(some, 5)}%)` };
  }
}
console.log("The first hit is right (or one of the first five):");
console.table(table);

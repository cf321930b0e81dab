import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { kinds } from "./hosts/kinds.js";
import { profiling, secondsInRepydoc } from "./hosts/profile.js";
import { withServer } from "./hosts/server.js";
import { pydanticSites } from "./hosts/sites.js";
import { describe, editor, fastest, measure, rounds } from "./measure.js";

const buildRounds = 2;

/** The largest page, and a small one from the largest Python file. Each has a phrase of a docstring, past its summary. */
const probes = [
  { name: "BaseModel", file: "main.py", phrase: "Whether to exclude fields that have not been explicitly set" },
  { name: "constr", file: "types.py", phrase: "The wrapped string type" },
].map((probe) => ({ ...probe, route: `api/pydantic/${probe.name}` }));

const percent = (share) => `${(share * 100).toFixed(0)}%`;

/** Builds a fresh site, and checks that each page has the ids of all the objects on it. */
function build(kind, { root, command }, pages, corpus, flags = []) {
  const run = measure([command[0], ...flags, ...command.slice(1), ...kind.build], root, corpus);
  for (const { path, ids } of pages) {
    const file = kind.built(path.replace(/\.md$/, ""));
    const html = readFileSync(join(root, file), "utf8");
    const found = new Set(Array.from(html.matchAll(/\sid="?([^\s">]+)/g), ([, id]) => id));
    const probe = probes.find(({ route }) => path === `${route}.md`);
    const missing = ids.find((id) => !found.has(id)) ?? (probe && !html.includes(probe.phrase) && probe.phrase);
    if (missing) throw new Error(`${join(root, file)} lacks ${missing}`);
  }
  return run;
}

function coldBuild(kind, sites, folder, corpus) {
  const runs = { ours: [], plain: [] };
  for (let round = 0; round < buildRounds; round++)
    for (const side of ["ours", "plain"]) runs[side].push(build(kind, sites[side](), sites.pages, corpus));
  const [ours, plain] = [fastest(runs.ours), fastest(runs.plain)];
  const profiles = join(folder, "profiles");
  const profiled = build(kind, sites.ours(), sites.pages, corpus, profiling(profiles));
  const own = secondsInRepydoc(profiles);
  return [
    `${percent(1 - plain.seconds / ours.seconds)} share by difference: ${describe(ours)}, plain ${describe(plain)};`,
    `${percent(own / profiled.seconds)} in repydoc's code: ${own.toFixed(2)} s of a profiled ${profiled.seconds.toFixed(2)} s`,
  ].join(" ");
}

/** For each probe, the time from saving the file that `fileOf` names to being served the page with that edit. */
function timeEdits(kind, site, fileOf) {
  return withServer(kind, site, async (served) => {
    const times = [];
    for (const probe of probes) {
      await served(probe.route, probe.phrase);
      const edit = editor(fileOf(probe), probe.phrase);
      const runs = [];
      for (let round = 0; round < rounds; round++) {
        await pause(2000);
        const [began, word] = [performance.now(), edit()];
        await served(probe.route, word);
        runs.push({ seconds: (performance.now() - began) / 1000 });
      }
      times.push(fastest(runs));
    }
    return times;
  });
}

async function devEdit(kind, sites, folder) {
  const ours = await timeEdits(kind, sites.ours(), ({ file }) => join(folder, "src/pydantic", file));
  const site = sites.plain();
  const plain = await timeEdits(kind, site, ({ route }) => join(site.root, kind.docs, `${route}.md`));
  const compare = ({ name }, index) => {
    const [we, they] = [ours[index], plain[index]];
    return `${(we.seconds / they.seconds).toFixed(1)}× as long for ${name}: ${describe(we)}, plain ${describe(they)}`;
  };
  return probes.map(compare).join("; ");
}

const inHost = (kind, benchmark) => async (given, corpus) => {
  Object.assign(process.env, { ASTRO_TELEMETRY_DISABLED: "1", NO_UPDATE_NOTIFIER: "1" });
  // Astro cannot load a linked package whose real path shares no folder with the site's.
  const parent = kind.example === "astro" ? fileURLToPath(new URL("../.scratch", import.meta.url)) : given;
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "bench-"));
  try {
    return await benchmark(kind, await pydanticSites(kind, folder, corpus), folder, corpus);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

export const hosts = Object.fromEntries(
  Object.entries(kinds).flatMap(([name, kind]) => [
    [`build-${name}`, inHost(kind, coldBuild)],
    [`edit-${name}`, inHost(kind, devEdit)],
  ]),
);

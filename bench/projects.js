import { cpSync, existsSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { installSearchCorpus } from "./corpus.js";
import { describe, fastest, measure, repydoc, rounds, write } from "./measure.js";

/** The fastest run of each command. They take turns, and each starts without the `outputs` of the round before. */
function inTurn(commands, outputs, cwd, corpus) {
  const runs = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const output of outputs) rmSync(output, { recursive: true, force: true });
    for (const [index, command] of commands.entries()) runs[index].push(measure(command, cwd, corpus));
  }
  return runs.map(fastest);
}

/** `npm run` changes the folder, and tells which the caller was in. */
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? ".", path);

/**
 * `REPYDOC_PROJECT` is the project's folder, which is copied. `REPYDOC_MKDOCS` is the path of an `mkdocs` that has its
 * theme and plugins, and `REPYDOC_MKDOCS_CONFIG` a config in the folder for that side alone.
 */
function mkdocsProject(folder, corpus) {
  const { REPYDOC_PROJECT: project, REPYDOC_MKDOCS: mkdocs, REPYDOC_MKDOCS_CONFIG: config } = process.env;
  if (!project) return "skipped: set REPYDOC_PROJECT to the folder of a MkDocs project";
  const [copy, ours, theirs] = ["project", "ours", "theirs"].map((name) => join(folder, name));
  cpSync(realpathSync(fromCaller(project)), copy, { recursive: true, verbatimSymlinks: true });
  const peer = mkdocs ? fromCaller(mkdocs) : corpus.bin("mkdocs");
  const commands = [
    [...repydoc, "build", "--out", ours, "--no-cache"],
    [peer, "build", "-q", "-d", theirs, ...(config ? ["-f", config] : [])],
  ];
  const [we, they] = inTurn(commands, [ours, theirs], copy, corpus);
  const pages = readdirSync(theirs, { recursive: true }).filter((file) => file.endsWith(".html"));
  const shared = pages.filter((file) => existsSync(join(ours, file)));
  const ratio = (they.seconds / we.seconds).toFixed(1);
  return `${ratio}×  ${describe(we)}; the peer ${describe(they)}; we have ${shared.length} of its ${pages.length} HTML files`;
}

const importer = `
import importlib, sys
for name in sys.argv[1:]:
    importlib.import_module(name)`;

/** What inspection adds to a build, as a multiple of the time that Python takes to import the same modules. */
function inspectSklearn(folder, corpus) {
  const sitePackages = installSearchCorpus();
  if (!existsSync(join(sitePackages, "sklearn"))) return "skipped: REPYDOC_CORPUS has no scikit-learn";
  const python = resolve(sitePackages, "../../../bin/python");
  const inspect = { modules: ["sklearn"], python };
  function command(name, settings, ...words) {
    write(folder, `${name}.yaml`, JSON.stringify({ api: ["sklearn"], paths: [sitePackages], ...settings }));
    return [...repydoc, ...words, "--config", `${name}.yaml`, "--no-cache"];
  }
  const read = (file) => readFileSync(join(folder, file), "utf8");

  // A snapshot names the modules that inspection imports.
  measure(command("snapshot", { inspect: { ...inspect, snapshot: "snapshot.json" } }, "inspect"), folder, corpus);
  const modules = JSON.parse(read("snapshot.json")).modules.flatMap(({ name, skipped }) => (skipped ? [] : name));
  const commands = [
    command("plain", {}, "build", "--out", "plain"),
    command("inspected", { inspect }, "build", "--out", "inspected"),
    [python, "-c", importer, ...modules],
  ];
  const outputs = ["plain", "inspected"].map((name) => join(folder, name));
  const [plain, inspected, imports] = inTurn(commands, outputs, folder, corpus);
  if (read("plain/objects.inv") === read("inspected/objects.inv")) throw new Error("Inspection added no object");
  const added = inspected.seconds - plain.seconds;
  return `${(added / imports.seconds).toFixed(1)}× the ${describe(imports)} of importing ${modules.length} modules: ${describe(inspected)}; plain ${describe(plain)}`;
}

export const projects = { "mkdocs-project": mkdocsProject, "inspect-sklearn": inspectSklearn };

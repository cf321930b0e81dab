import { once } from "node:events";
import { lstatSync } from "node:fs";
import { type Collector, createCollector } from "@repydoc/collector";
import { type DumpOptions, dumpModule } from "@repydoc/griffe-json";
import { isSourceFile, type Problem, type PyMember, type PyModule } from "@repydoc/model";
import { writePieces, writeWhole } from "@repydoc/sources";
import { collectorOptions, notFound } from "../collector.ts";
import type { DumpFlags } from "../dump/flags.ts";
import { collectorOptionsFor, dumpOptionsOf, packageAt } from "../dump/options.ts";
import { exitCodeFor, printProblems, usageError } from "../output.ts";

function packageNamed(name: string, collector: Collector): PyModule | undefined {
  const found = collector.resolve(`${name.split(/[.:]/, 1)[0]}:`);
  return found.found && found.object.kind === "module" ? found.object : undefined;
}

function* dumpAll(packages: Set<PyModule>, collector: Collector, options: DumpOptions): Generator<string> {
  let separator = "{";
  for (const root of packages) {
    yield `${separator}${JSON.stringify(root.name)}:`;
    yield* dumpModule(root, collector, options);
    separator = ",\n";
  }
  yield "}\n";
}

async function write(pieces: Generator<string>, file: string | undefined): Promise<void> {
  if (!file) {
    for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  } else if (lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) {
    // A link, a pipe or a device must not be replaced.
    writePieces(file, pieces);
  } else writeWhole(file, pieces);
}

export async function dump(names: string[], flags: DumpFlags): Promise<void> {
  const { output } = flags;
  if (output && isSourceFile(output)) throw usageError("A dump is not written over a Python file", output);
  const counts = new Map<string, number>();
  const count = (object: PyModule | PyMember) => {
    counts.set(object.kind, (counts.get(object.kind) ?? 0) + 1);
    if ("members" in object) object.members.forEach(count);
  };
  // It grows while it is written, when aliases are resolved into other packages.
  const packages = new Set<PyModule>();
  const options: DumpOptions = {
    ...(await dumpOptionsOf(flags)),
    onModule(module) {
      for (const problem of module.problems) problems.push(problem);
      if (flags.stats) count(module);
    },
    onExternal(name) {
      const root = packageNamed(name, collector);
      if (root) packages.add(root);
    },
  };
  const configured = await collectorOptions(flags);
  const collector = await createCollector(await collectorOptionsFor(names, flags, configured.options));
  const problems: Problem[] = [...configured.problems, ...collector.setupProblems];
  const isSetUp = exitCodeFor(problems) === 0;
  if (!flags.full && (flags.docstyle || flags.docopts)) {
    problems.push({
      ruleId: "ignored-option",
      severity: "warning",
      message: "Docstrings are parsed only with `--full`",
    });
  }
  for (const { name } of isSetUp ? names.map(packageAt) : []) {
    const resolution = collector.resolve(name);
    const root = packageNamed(name, collector);
    if (!resolution.found) problems.push(notFound(resolution));
    else if (root) packages.add(root);
  }
  collector.readAhead(Array.from(packages, ({ name }) => name));

  if (output?.includes("{package}")) {
    for (const root of packages)
      await write(dumpModule(root, collector, options), output.replaceAll("{package}", root.name));
  } else if (packages.size > 0) await write(dumpAll(packages, collector, options), output);
  const isQuiet = flags.logLevel === "ERROR" || flags.logLevel === "CRITICAL";
  printProblems(problems.filter(({ severity }) => severity === "error" || !isQuiet));
  if (flags.stats) for (const [kind, number] of counts) process.stderr.write(`${String(number).padStart(7)} ${kind}\n`);
  process.exitCode = exitCodeFor(problems);
}

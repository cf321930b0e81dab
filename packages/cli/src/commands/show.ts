import { createCollector } from "@repydoc/collector";
import { collectorOptions, notFound } from "../collector.ts";
import type { SourceFlags } from "../flags.ts";
import { exitCodeFor, printProblems } from "../output.ts";
import { describe, type Selection, tree } from "../show/describe.ts";

export async function show(identifier: string, flags: SourceFlags & Selection & { tree?: boolean }): Promise<void> {
  const configured = await collectorOptions(flags);
  const { config, options } = configured;
  const slash = identifier.lastIndexOf("/");
  const whole =
    slash >= 0 && config.versions
      ? await (await import("../config.ts")).openCollector({ ...config, store: options.store }, process.cwd())
      : await createCollector(options);
  const inner = slash < 0 ? undefined : whole.within(identifier.slice(0, slash));
  const collector = inner ?? whole;
  const resolution = collector.resolve(inner ? identifier.slice(slash + 1) : identifier);
  const reached = resolution.found ? resolution.object : resolution.reached;
  const problems = [...configured.problems, ...whole.setupProblems, ...(reached ? collector.problems(reached) : [])];
  if (resolution.found) {
    const { object, path } = resolution;
    const text = flags.tree
      ? tree(object, path, collector, flags).join("\n")
      : describe(object, path, collector, flags);
    // The text is the user's, and must not steer the terminal.
    process.stdout.write(`${text.replace(/[^\P{Cc}\n]/gu, "\uFFFD")}\n`);
  } else problems.push(notFound(resolution));
  process.exitCode = exitCodeFor(printProblems(problems));
}

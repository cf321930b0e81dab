import { type BreakingChange, consequences, findBreakingChanges } from "@repydoc/diff";
import type { CheckFlags } from "../guard/flags.ts";
import { type Finding, printFindings } from "../guard/formats.ts";
import { guard, guardSetup } from "../guard/setup.ts";
import { counted, printProblems } from "../output.ts";

function findingOf(change: BreakingChange): Finding {
  const values = [change.old && `Old: ${change.old}`, change.new && `New: ${change.new}`];
  const details = [...values.flatMap((line) => line || []), consequences[change.kind]];
  return { ...change, id: change.kind, details, data: change };
}

export function check(names: string[], flags: CheckFlags): Promise<void> {
  return guard(async () => {
    const { config, packages, problems } = await guardSetup(names, flags);
    const result = await findBreakingChanges(packages, {
      against: flags.against,
      base: flags.baseRef,
      indexUrl: flags.indexUrl,
      cache: config.cache,
      paths: config.paths,
      extensions: config.extensions,
      ignore: [...(config.check?.ignore ?? []), ...(flags.ignore ?? [])],
    });
    printProblems([...problems, ...result.problems]);
    const count = counted(result.changes.length, "breaking change").replace(/^0/, "No");
    printFindings(result.changes.map(findingOf), `${count} against ${result.against}.`, flags);
    return result.changes.length === 0;
  });
}

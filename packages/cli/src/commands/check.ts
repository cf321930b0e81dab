import {
  type BreakingChange,
  breakingKinds,
  type CheckResult,
  findBreakingChanges,
  levels,
  nextVersion,
} from "@repydoc/diff";
import type { CheckFlags } from "../guard/flags.ts";
import { printFindings } from "../guard/formats.ts";
import type { Finding } from "../guard/report.ts";
import { guard, guardSetup } from "../guard/setup.ts";
import { counted } from "../output.ts";

/** A finding with no remark breaks at run time. */
const wording = {
  runtime: { severity: "error", remark: undefined, tally: "at run time" },
  typing: { severity: "warning", remark: "breaks type checking", tally: "for type checkers" },
  maybe: { severity: "note", remark: "may break", tally: "possible" },
} as const;

function findingOf(change: BreakingChange): Finding {
  const { kind, level, deprecated } = change;
  const { severity, remark } = wording[level];
  const about = breakingKinds[kind].consequence;
  const remarks = [remark, deprecated && "was deprecated"].filter(Boolean).join("; ");
  const details = [
    change.old && `Old: ${change.old}`,
    change.new && `New: ${change.new}`,
    about,
    deprecated === false && "The old version shows no deprecation of it.",
  ].flatMap((line) => line || []);
  const message = remarks ? `${change.message} (${remarks})` : change.message;
  return { ...change, id: kind, about, severity, message, details, data: change };
}

function summaryOf({ changes, against, bump }: CheckResult): string {
  const count = counted(changes.length, "breaking change").replace(/^0/, "No");
  const tallies = levels.flatMap((level) => {
    const { length } = changes.filter((it) => it.level === level);
    return length > 0 ? `${length} ${wording[level].tally}` : [];
  });
  const next = nextVersion(against, bump);
  const named = next ? `, ${next.startsWith("0.") ? "which before 1.0 is " : ""}${next}` : "";
  const advice = `This calls for a ${bump} release${named}.`;
  return [`${count} against ${against}.`, tallies.length > 0 && `${tallies.join(", ")}.`, advice]
    .filter(Boolean)
    .join(" ");
}

export function check(names: string[], flags: CheckFlags): Promise<void> {
  return guard(async () => {
    const { config, packages, log, warn } = await guardSetup(names, flags);
    const result = await findBreakingChanges(packages, {
      against: flags.against,
      base: flags.baseRef,
      indexUrl: flags.indexUrl,
      cache: config.cache,
      paths: config.paths,
      extensions: config.extensions,
      ignore: [...(config.check?.ignore ?? []), ...(flags.ignore ?? [])],
      log,
    });
    warn(result.problems);
    printFindings({ findings: result.changes.map(findingOf), summary: summaryOf(result) }, flags);
    const least = flags.failOn ?? config.check?.fail_on ?? "maybe";
    const fails =
      least !== "never" && result.changes.some(({ level }) => levels.indexOf(level) <= levels.indexOf(least));
    return fails ? "failed" : "ok";
  });
}

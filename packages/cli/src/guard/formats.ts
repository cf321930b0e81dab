import { relative, sep } from "node:path";
import { displayPath } from "@repydoc/model";
import type { GuardFlags } from "./flags.ts";

/** A breaking change or a docstring's mistake, ready to print. */
export interface Finding {
  /** Its kind or its rule. */
  id: string;
  path: string;
  message: string;
  file: string;
  line: number;
  column?: number;
  /** More lines, for the verbose format. */
  details: string[];
  /** What the JSON format holds. */
  data: object;
}

/** Messages quote the user's text, which must neither steer the terminal nor start a line. */
const tame = (text: string) => text.replace(/\s*[\r\n]\s*/g, " ").replace(/\p{Cc}/gu, "\uFFFD");

const shownFile = ({ file }: Finding) => displayPath(file, process.cwd()).replaceAll(sep, "/");
const placeOf = (finding: Finding) => [shownFile(finding), finding.line, finding.column].filter(Boolean).join(":");

/** GitHub wants a path from the top of the checkout, also for a file that was read from a ref. */
function annotation(finding: Finding): string {
  const escaped = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);
  const path = relative(process.env.GITHUB_WORKSPACE || process.cwd(), finding.file).replaceAll(sep, "/");
  const properties = {
    file: path.replace(/^(?:.*\/)?git:[^/]+\//, ""),
    line: finding.line,
    col: finding.column,
    title: `${finding.path} (${finding.id})`,
  };
  const listed = Object.entries(properties).flatMap(([name, value]) =>
    value ? `${name}=${escaped(String(value), /[%:,]/g)}` : [],
  );
  return `::warning ${listed.join(",")}::${escaped(finding.message, /%/g)}`;
}

const lines = {
  oneline: (it: Finding) => [`${placeOf(it)}  ${it.path}: ${it.message}  ${it.id}`],
  verbose: (it: Finding) => [
    `${placeOf(it)}  ${it.path}  ${it.id}`,
    ...[it.message, ...it.details].map((line) => `  ${line}`),
    "",
  ],
  markdown: (it: Finding) => [`- \`${it.path}\`: ${it.message} (\`${placeOf(it)}\`)`],
  github: (it: Finding) => [annotation(it)],
};

/** Prints findings to standard output, and a summary where it does not spoil the format. */
export function printFindings(findings: Finding[], summary: string, flags: GuardFlags): void {
  const format = flags.format ?? (flags.verbose ? "verbose" : "oneline");
  if (format === "json") {
    console.log(
      JSON.stringify(
        findings.map((it) => ({ ...it.data, file: shownFile(it) })),
        undefined,
        2,
      ),
    );
    console.error(tame(summary));
    return;
  }
  const gap = format === "markdown" && findings.length > 0 ? [""] : [];
  console.log([...findings.flatMap(lines[format]), ...gap, summary].map(tame).join("\n"));
}

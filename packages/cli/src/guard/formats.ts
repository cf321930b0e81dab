import { sep } from "node:path";
import { displayPath } from "@repydoc/model";
import type { GuardFlags } from "./flags.ts";
import { checkoutPath, type Finding, type Report } from "./report.ts";
import { sarifOf } from "./sarif.ts";

/** Messages quote the user's text, which must neither steer the terminal nor start a line. */
const tame = (text: string) => text.replace(/\s*[\r\n]\s*/g, " ").replace(/\p{Cc}/gu, "\uFFFD");

const shownFile = ({ file }: Finding) => displayPath(file, process.cwd()).replaceAll(sep, "/");
const placeOf = (finding: Finding) => [shownFile(finding), finding.line, finding.column].filter(Boolean).join(":");

function listed(properties: object, escaped: (text: string) => string): string[] {
  return Object.entries(properties).flatMap(([name, value]) => (value ? `${name}=${escaped(String(value))}` : []));
}

function github(it: Finding): string[] {
  const properties = { file: checkoutPath(it), line: it.line, col: it.column, title: `${it.path} (${it.id})` };
  const written = listed(properties, (text) => text.replace(/[%:,]/g, encodeURIComponent));
  return [`::warning ${written.join(",")}::${it.message.replaceAll("%", "%25")}`];
}

function azdo(it: Finding): string[] {
  const escaped = (text: string) => text.replaceAll("%", "%AZP25");
  const place = { sourcepath: checkoutPath(it), linenumber: it.line, columnnumber: it.column, code: it.id };
  const written = listed(place, (text) => escaped(text).replace(/[;\]]/g, encodeURIComponent));
  return [`##vso[task.logissue type=warning;${written.join(";")}]${escaped(`${it.path}: ${it.message}`)}`];
}

const lines = {
  oneline: (it: Finding) => [`${placeOf(it)}  ${it.path}: ${it.message}  ${it.id}`],
  verbose: (it: Finding) => [
    `${placeOf(it)}  ${it.path}  ${it.id}`,
    ...[it.message, ...it.details].map((line) => `  ${line}`),
    "",
  ],
  markdown: (it: Finding) => [`- \`${it.path}\`: ${it.message} (\`${placeOf(it)}\`)`],
  github,
  azdo,
};

const documents = {
  json: ({ findings }: Report) => findings.map((it) => ({ ...it.data, file: shownFile(it) })),
  sarif: sarifOf,
};

const colors = { error: 31, warning: 33, note: 36 };

/** Colours the kind or the rule that ends a line. */
function colored(line: string, { id, severity }: Finding): string {
  return line.endsWith(`  ${id}`) ? `${line.slice(0, -id.length)}\x1b[${colors[severity]}m${id}\x1b[39m` : line;
}

/** Prints findings to standard output, and the summary where it does not spoil the format. */
export function printFindings(report: Report, flags: GuardFlags): void {
  const { findings, summary } = report;
  const format = flags.format ?? (flags.verbose ? "verbose" : "oneline");
  if (format === "json" || format === "sarif") {
    console.log(JSON.stringify(documents[format](report), undefined, 2));
    console.error(tame(summary));
    return;
  }
  const isColored = flags.color ?? (process.stdout.isTTY && process.stdout.hasColors());
  const printed = findings.flatMap((it) =>
    lines[format](it)
      .map(tame)
      .map((line) => (isColored ? colored(line, it) : line)),
  );
  const gap = format === "markdown" && findings.length > 0 ? [""] : [];
  console.log([...printed, ...gap, tame(summary)].join("\n"));
}

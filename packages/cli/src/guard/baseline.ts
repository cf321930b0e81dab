import { existsSync, readFileSync } from "node:fs";
import {
  applyBaseline,
  type Finding,
  type LintResult,
  printBaseline,
  readBaseline,
  updateBaseline,
} from "@repydoc/lint";
import { decodeText, writeWhole } from "@repydoc/sources";
import { usageError } from "../output.ts";

/** The findings that a baseline file lets through, and what to say of the others. With `update`, it is written first. */
export function afterBaseline(
  result: LintResult,
  file: string | undefined,
  update = false,
): { findings: Finding[]; remark: string } {
  if (file === undefined) {
    if (update)
      throw usageError("`--update-baseline` needs `--baseline FILE`, or `baseline` under `lint` in the config");
    return { findings: result.findings, remark: "" };
  }
  if (!update && !existsSync(file)) throw usageError("There is no such baseline; `--update-baseline` writes it", file);
  let baseline = existsSync(file) ? readBaseline(decodeText(readFileSync(file)), file) : new Map();
  // The mistakes in a file that cannot be read would be taken for mended.
  const isWhole = result.unreadable.length === 0;
  if (update && isWhole) {
    baseline = updateBaseline(baseline, result);
    writeWhole(file, printBaseline(baseline));
  }
  const { findings, mended } = applyBaseline(baseline, result);
  const known = `${result.findings.length - findings.length} in the baseline`;
  return {
    findings,
    remark: mended > 0 && isWhole ? ` (${known}; \`--update-baseline\` drops ${mended} mended)` : ` (${known})`,
  };
}

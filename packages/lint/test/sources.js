import { createCollector } from "@repydoc/collector";
import { explain } from "@repydoc/model";
import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { lintObjects } from "../src/index.ts";

export async function lint(source, options) {
  const sources = trackSources(memorySources({ "/src/p.py": source }), createTracker());
  return lintObjects(await createCollector({ paths: ["/src"], sources }), ["p"], options);
}

export const found = async (source, options) =>
  (await lint(source, options)).findings.map((it) => `${it.line} ${it.ruleId}: ${explain(it)}`);

/** A function on line 1, whose docstring's own lines start at line 4. */
export const def = (signature, ...lines) =>
  `def f${signature}:\n    """Do.\n\n${lines.map((line) => line && `    ${line}`).join("\n")}\n    """\n`;
export const args = (signature, ...entries) => def(signature, "Args:", ...entries.map((entry) => `    ${entry}`));

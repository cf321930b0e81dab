import { join } from "node:path";
import { ProblemError, report } from "@repydoc/model";
import { accepts } from "@repydoc/render";
import { createTracker, diskSources, pagePath, trackSources } from "@repydoc/sources";
import type { Root } from "mdast";
import type { Processor, Transformer } from "unified";
import { VFile } from "vfile";
import { type Examples, openExamples } from "./examples.ts";
import { type ExecuteSettings, settingsShape } from "./settings.ts";

/** What the plugin needs of a project. */
export interface WithExamples {
  examples: Pick<Examples, "expand">;
  /** Reads printed Markdown. @default the processor's own parser */
  parser?(markdown: string, path: string): Root;
}

/**
 * Runs a page's examples, and puts their results in. Given a project it is synchronous, and does as the project's
 * `execute` says. Given settings or nothing, it always runs them.
 */
export function remarkExecute(this: unknown, options?: ExecuteSettings | WithExamples | null): Transformer<Root> {
  const processor = this as Processor;
  function expand(tree: Root, file: VFile, { examples, parser }: WithExamples): undefined {
    const path = pagePath(file);
    const parse = (value: string) =>
      parser?.(value, path) ?? (processor.parse(new VFile({ path: file.path, value })) as Root);
    for (const problem of examples.expand(tree, { path, parse }).problems) report(file, problem);
  }
  if (options && "examples" in options) return (tree, file) => expand(tree, file, options);

  const { data: settings } = settingsShape.safeParse({ ...options });
  if (!settings) {
    const message = `remark-execute takes a project, or ${accepts(settingsShape)}`;
    throw new ProblemError({ ruleId: "bad-config", severity: "error", message });
  }
  return async (tree, file) => {
    const sources = trackSources(diskSources(), createTracker());
    const examples = await openExamples(settings, {
      root: file.cwd,
      paths: [join(file.cwd, "src"), file.cwd],
      sources,
    });
    expand(tree, file, { examples });
  };
}

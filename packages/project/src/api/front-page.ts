import { join } from "node:path";
import type { Collector } from "@repydoc/collector";
import type { Problem } from "@repydoc/model";
import { distributionOf } from "@repydoc/render";
import type { FileNamer } from "./files.ts";
import { directive, joinBlocks } from "./markdown.ts";
import type { ApiPage } from "./pages.ts";

const frontFiles = ["index.md", "index.mdx", "index.markdown", "index.html", "README.md", "README.mdx", "readme.md"];

/** A page from the first package's README and metadata, unless the docs folder or a layout has a front page. */
export function frontPage(
  collector: Collector,
  packages: string[],
  docs: string | undefined,
  files: FileNamer,
  problems: Problem[],
): ApiPage[] {
  const [first] = packages;
  if (!first || (docs && frontFiles.some((name) => collector.sources.kindOf(join(docs, name))))) return [];
  const found = collector.resolve(`${first}:`);
  const project = found.found ? distributionOf(collector, found.object) : undefined;
  if (!project || !files.forLayout("index.md").isFree) return [];
  if (project.isGuessed) {
    const message = "This file is not UTF-8, so it is read as Windows-1252; save it as UTF-8";
    problems.push({ ruleId: "text-encoding", severity: "warning", message, file: project.readme?.file });
  }
  const body = joinBlocks([directive(`${first}:`, 1, { readme: true })]);
  return [{ file: "index.md", title: project.name, label: "Overview", isFront: true, body }];
}

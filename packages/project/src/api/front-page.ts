import { join } from "node:path";
import type { Collector } from "@repydoc/collector";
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
): ApiPage[] {
  const [first] = packages;
  if (!first || (docs && frontFiles.some((name) => collector.sources.kindOf(join(docs, name))))) return [];
  const found = collector.resolve(`${first}:`);
  const project = found.found ? distributionOf(collector, found.object) : undefined;
  if (!project || !files.forLayout("index.md").isFree) return [];
  const body = joinBlocks([directive(`${first}:`, 1, { readme: true })]);
  return [{ file: "index.md", title: project.name, label: "Overview", isFront: true, body }];
}

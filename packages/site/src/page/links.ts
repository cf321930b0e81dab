import { dirname, join, relative } from "node:path";
import { createResolver, isAbsoluteUrl, isSafeUrl, type RegisteredPage, splitUrl } from "@repydoc/autorefs";
import type { Problem } from "@repydoc/model";
import { isWithin } from "@repydoc/sources";
import type { Definition, Image, Link, Nodes } from "mdast";
import { isPageFile, type SitePage } from "../pages.ts";
import { places, urlFrom } from "../places.ts";
import type { Site } from "../site.ts";

declare module "mdast" {
  interface LinkData {
    /** It leads to a page of this site. */
    isLocal?: boolean;
  }
}

/** Points a page's links and images at their places in the site. */
export function createLinker({ project }: Site, page: SitePage, registered: RegisteredPage | undefined) {
  const problems: Problem[] = [];
  const files: Record<string, string> = {};
  const docs = project.config.docs;
  const placeOf = ({ position }: Nodes) => ({ line: position?.start.line, column: position?.start.column });

  const resolver = createResolver(project.registry, registered);

  /** A file beside the Python sources comes along. */
  function publish(source: string): string {
    if (docs && isWithin(docs, source)) return relative(docs, source);
    const folder = project.collector.paths.find((path) => isWithin(path, source)) ?? dirname(source);
    const name = relative(folder, source).replaceAll("\\", "/");
    const file = places.linkedFile(name);
    files[file] = source;
    return file;
  }

  return {
    problems: (): Problem[] =>
      [...resolver.problems, ...problems].map((problem) => ({ ...problem, file: problem.file ?? page.path })),
    /** The sources of the files that docstrings name, by their places in the site. */
    files,

    address(node: Link | Image | Definition): void {
      const source = node.type === "definition" ? undefined : node.data?.file;
      const { path, fragment } = splitUrl(node.url);
      if (source) node.url = urlFrom(page.output, publish(source));
      else if (!isSafeUrl(node.url) && (node.type === "link" || !node.url.startsWith("data:image/"))) {
        const message = "A link may lead to a web, mail, telephone or chat address only";
        problems.push({ ruleId: "unsafe-link", severity: "warning", message, ...placeOf(node) });
        node.url = "";
      } else if (node.type !== "image" && isPageFile(path) && !isAbsoluteUrl(node.url)) {
        const target = join(path.startsWith("/") ? (docs ?? project.cwd) : dirname(page.path), path);
        const answer = resolver.answer({ identifier: fragment, page: target, address: path, ...placeOf(node) });
        if ("link" in answer) Object.assign(node, { url: answer.link.url, data: { ...node.data, isLocal: true } });
      }
    },
  };
}

export type Linker = ReturnType<typeof createLinker>;

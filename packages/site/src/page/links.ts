import { dirname, join, posix, relative } from "node:path";
import {
  createResolver,
  isAbsoluteUrl,
  isSafeUrl,
  pathToUrl,
  type RegisteredPage,
  relativeUrl,
  splitUrl,
} from "@repydoc/autorefs";
import { nearest, type Problem } from "@repydoc/model";
import { isWithin } from "@repydoc/sources";
import type { Definition, Image, Link, Nodes } from "mdast";
import { isPageFile } from "../addresses.ts";
import type { SitePage } from "../pages.ts";
import { places, urlFrom } from "../places.ts";
import type { Site } from "../site.ts";

declare module "mdast" {
  interface LinkData {
    /** It leads to a page of this site. */
    isLocal?: boolean;
  }
}

const isOwnFile = (file: string) => ["objects.inv", places.llms, places.llmsFull, places.contents].includes(file);

/** Points a page's links and images at their places in the site. */
export function createLinker(site: Site, page: SitePage, registered: RegisteredPage | undefined) {
  const { project } = site;
  const problems: Problem[] = [];
  const files: Record<string, string> = {};
  const docs = project.config.docs;
  const placeOf = ({ position, data }: Nodes) =>
    data?.place ?? { line: position?.start.line, column: position?.start.column };

  const resolver = createResolver(project.registry, registered);

  /** A file beside the Python sources comes along. */
  function publish(source: string): string {
    if (docs && isWithin(docs, source) && !project.examples.isResult(source)) return relative(docs, source);
    const folder = project.collector.paths.find((path) => isWithin(path, source)) ?? dirname(source);
    const name = relative(folder, source).replaceAll("\\", "/");
    const file = places.linkedFile(name);
    files[file] = source;
    return file;
  }

  /**
   * Any other address within the site. It is written from the page's file or from the site's root, and must lead there
   * from the page's own address. One that names nothing here may be meant for the browser as it is.
   */
  function addressFile(node: Link | Image | Definition, path: string): void {
    const from = (file: string) => posix.join(path.startsWith("/") ? "." : posix.dirname(file), path);
    const target = from(page.file);
    const isPage = path.startsWith("/") && site.navigation.indexOf.has(pathToUrl(path));
    if (site.files.has(target) || isPage || isOwnFile(target)) {
      const url = isPage ? pathToUrl(path) : `/${pathToUrl(target)}`;
      const isSame = !path.startsWith("/") && target === from(page.output);
      if (!isSame) node.url = relativeUrl(page.url, url) + node.url.replace(/^[^?#]*/, "");
    } else if (node.type === "image" && !site.files.has(from(page.output))) {
      const message = `The image \`${path}\` is not part of this site`;
      const near = nearest(target, site.files.keys());
      const suggestion = near && (path.startsWith("/") ? `/${near}` : posix.relative(posix.dirname(page.file), near));
      problems.push({ ruleId: "missing-file", severity: "warning", message, suggestion, ...placeOf(node) });
    }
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
      } else if (path && !isAbsoluteUrl(node.url)) addressFile(node, path);
    },
  };
}

export type Linker = ReturnType<typeof createLinker>;

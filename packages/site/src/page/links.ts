import { dirname, join, relative } from "node:path";
import {
  type Autoref,
  isAbsoluteUrl,
  isSafeUrl,
  type Reference,
  type RegisteredPage,
  type Resolved,
  resolveReference,
  splitUrl,
} from "@repydoc/inventory";
import type { Problem } from "@repydoc/model";
import { applyToHtml } from "@repydoc/rehype-autorefs";
import { linkOrText } from "@repydoc/remark-autorefs";
import { isWithin } from "@repydoc/sources";
import type { Definition, Image, Link, Nodes, PhrasingContent } from "mdast";
import { isPageFile, type SitePage } from "../pages.ts";
import { places, urlFrom } from "../places.ts";
import type { Site } from "../site.ts";

declare module "mdast" {
  interface LinkData {
    /** It leads to a page of this site. */
    isLocal?: boolean;
  }
}

/** Points a page's references, links and images at their places in the site. */
export function createLinker({ project }: Site, page: SitePage, registered: RegisteredPage | undefined) {
  const problems: Problem[] = [];
  const files: Record<string, string> = {};
  const docs = project.config.docs;
  const placeOf = ({ position }: Nodes) => ({ line: position?.start.line, column: position?.start.column });

  function resolve(reference: Reference) {
    const resolved = resolveReference(project.registry, reference, registered);
    if (resolved.problem) problems.push({ ...resolved.problem, file: resolved.problem.file ?? page.path });
    return resolved;
  }

  /** A page's signatures name the same few types over and over. */
  const typeLinks = new Map<string, Resolved>();
  function resolveOnce(reference: Reference): Resolved {
    const { identifier, candidates, version, optional, domain, role, line } = reference;
    if (!optional || domain !== "py" || role || line) return resolve(reference);
    const key = candidates || version ? JSON.stringify([identifier, candidates, version]) : identifier;
    const resolved = typeLinks.get(key) ?? resolve(reference);
    typeLinks.set(key, resolved);
    return resolved;
  }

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
    problems,
    /** The sources of the files that docstrings name, by their places in the site. */
    files,

    reference(node: Autoref, inLink: boolean): PhrasingContent[] {
      const link = inLink ? undefined : resolveOnce(node.reference).link;
      const nodes = linkOrText(node, link);
      const [made] = nodes;
      if (link && made?.type === "link" && made.data) made.data.isLocal = !link.external;
      return nodes;
    },

    html: (value: string): string => applyToHtml(value, (reference) => resolve({ ...reference, untitled: false })),

    address(node: Link | Image | Definition): void {
      const source = node.type === "definition" ? undefined : node.data?.file;
      const { path, fragment } = splitUrl(node.url);
      if (source) node.url = urlFrom(page.output, publish(source));
      else if (!isSafeUrl(node.url) && (node.type === "link" || !node.url.startsWith("data:image/"))) {
        const message = "A link may lead to `http:`, `https:`, `ftp:` and `mailto:` addresses only";
        problems.push({ ruleId: "unsafe-link", severity: "warning", message, file: page.path, ...placeOf(node) });
        node.url = "";
      } else if (node.type !== "image" && isPageFile(path) && !isAbsoluteUrl(node.url)) {
        const target = join(path.startsWith("/") ? (docs ?? project.cwd) : dirname(page.path), path);
        const { link } = resolve({ identifier: fragment, page: target, ...placeOf(node) });
        if (link) Object.assign(node, { url: link.url, data: { ...node.data, isLocal: true } });
      }
    },
  };
}

export type Linker = ReturnType<typeof createLinker>;

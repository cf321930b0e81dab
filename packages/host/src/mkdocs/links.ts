import { join, posix } from "node:path";
import { createResolver, isAbsoluteUrl, isSafeUrl, splitUrl } from "@repydoc/autorefs";
import { escapeHtml, nearest, type Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { isPageFile } from "@repydoc/site";
import type { Definition, Nodes, Parents, Root, RootContent } from "mdast";
import { type Contents, type MkdocsPage, routeOf } from "./contents.ts";

/** `<img src="a.png">`: all before the value, its quote, and the value. */
const addressInTag = /(<[a-z][^<>]*?\s(?:href|src|poster)\s*=\s*)(["'])(.*?)\2/gis;

export interface Surroundings {
  project: HostProject;
  contents: Contents;
  /** Takes a file along, and returns its URL. */
  publish(file: string): string | undefined;
}

/** A reference-style link as a plain one, since one definition may serve both links and images. */
function inlined(node: RootContent, definitions: Map<string, Definition>): RootContent {
  if (node.type !== "linkReference" && node.type !== "imageReference") return node;
  const { url, title } = definitions.get(node.identifier) ?? {};
  const type = node.type === "linkReference" ? "link" : "image";
  return url === undefined ? node : ({ ...node, type, url, title } as RootContent);
}

function definitionsIn(node: Nodes): Definition[] {
  if (node.type === "definition") return [node];
  return "children" in node ? node.children.flatMap(definitionsIn) : [];
}

/**
 * Points the links and images that a page's author wrote at their places in the host's site. One that leads nowhere is
 * a warning, and only its text stays, since most hosts would stop at it.
 */
export function addressLinks(tree: Root, page: MkdocsPage, { project, contents, publish }: Surroundings): Problem[] {
  const resolver = createResolver(project.registry, project.registry.page(page.path));
  const problems: Problem[] = [];
  const definitions = new Map(
    definitionsIn(tree)
      .reverse()
      .map((node) => [node.identifier, node]),
  );
  const placeOf = ({ position, data }: Nodes) =>
    data?.place ?? { line: position?.start.line, column: position?.start.column };
  const published = project.config.site?.use_directory_urls ? page.route : posix.dirname(page.file);

  function pageUrl(target: string, written: string, node: Nodes): string | undefined {
    const { path: address, fragment: identifier } = splitUrl(written);
    const answer = resolver.answer({ identifier, page: target, address, ...placeOf(node) });
    return "link" in answer ? answer.link.url : undefined;
  }

  function urlOf(written: string, node: Nodes): string | undefined {
    const warn = (ruleId: string, message: string, suggestion?: string) =>
      void problems.push({ ruleId, severity: "warning", message, suggestion, ...placeOf(node) });
    const { path } = splitUrl(written);
    if (node.type === "link" && !isSafeUrl(written))
      return warn("unsafe-link", "A link may lead to a web, mail, telephone or chat address only");
    if (!path || isAbsoluteUrl(written)) return written;
    // It is written from the page's file, or for the browser from the page's address.
    const starts = path.startsWith("/") ? ["."] : [posix.dirname(page.file), published];
    const places = starts.map((start) => posix.join(start, path.replace(/^\//, "")));
    const [place = ""] = places;
    if (isPageFile(path)) return pageUrl(join(project.config.docs ?? "", place), written, node);
    const file = places.map((it) => contents.files.get(it)).find(Boolean);
    if (file) return written.replace(/^[^?#]*/, (own) => publish(file) ?? own);
    const routes = places.reverse().map((it) => routeOf(it.replace(/^\.(\/|$)/, "")));
    const [other] = routes.flatMap((route) => [...contents.pages.values()].filter((it) => it.route === route));
    if (other) return pageUrl(other.path, written, node);
    // From the root, it may be one of the host's own pages or files.
    if (path.startsWith("/")) return written;
    const near = nearest(place, contents.files.keys());
    const suggestion = near && posix.relative(posix.dirname(page.file), near);
    return warn("missing-file", `\`${path}\` is not part of this site`, suggestion);
  }

  function addressed(written: RootContent): RootContent[] {
    const node = inlined(written, definitions);
    if (node.type === "definition") return [];
    if (node.type === "html")
      node.value = node.value.replace(addressInTag, (tag, start: string, quote: string, value: string) => {
        const url = node.value.startsWith("<!--") ? value : (urlOf(value, node) ?? "#");
        return url === value ? tag : start + quote + escapeHtml(url) + quote;
      });
    if ("children" in node) addressChildren(node);
    if (node.type !== "link" && node.type !== "image") return [node];
    const url = urlOf(node.url, node);
    if (url !== undefined) return [{ ...node, url }];
    return node.type === "link" ? node.children : [{ type: "text", value: node.alt ?? "" }];
  }

  function addressChildren(parent: Parents): void {
    // A directive's children are its identifier.
    if (parent.type !== "leafDirective") parent.children = parent.children.flatMap(addressed) as Parents["children"];
  }

  addressChildren(tree);
  return [...resolver.problems, ...problems];
}

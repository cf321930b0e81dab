import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { decodeUrl, isWithin, pagePath, pathToUrl, relativeUrl, stylesheetPath } from "@repydoc/host";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import type { Site } from "./site.ts";

/** Keeps the author's own relative links working from the output: files come along, or are linked where they are. */
function moveLinks(tree: Root, path: string, site: Site): void {
  const { root, out, outputs, results } = site;
  visit(tree, (node) => {
    if (!("url" in node) || URL.canParse(node.url)) return;
    const [, written, rest = ""] = /^([^/?#][^?#]*)(.*)$/s.exec(node.url) ?? [];
    if (!written) return;
    const target = join(dirname(path), decodeUrl(written));
    const page = outputs.get(target);
    if (page && site.isHtml) node.url = written.replace(/\.\w+$/, ".html") + rest;
    if (page || !out) return;
    const found = statSync(target, { throwIfNoEntry: false });
    if (found && !isWithin(root, target))
      node.url = pathToUrl(relative(dirname(join(out, outputs.get(path) ?? "")), target)) + rest;
    else if (found?.isFile()) results.set(relative(root, target).replaceAll(sep, "/"), readFileSync(target));
  });
}

/** Expands and links one page, for Markdown as GitHub shows it or for HTML. Returns whether that changed its meaning. */
export function finishFile(tree: Root, file: VFile, site: Site): boolean {
  const path = pagePath(file);
  const isMkdocs = site.mkdocs?.holds(path) ?? false;
  if (!isMkdocs) moveLinks(tree, path, site);
  site.run(tree, file);
  let isChanged = isMkdocs;
  let isStyled = !site.isHtml || !site.out;
  visit(tree, (node) => {
    isChanged ||=
      node.type === "apiObject" ||
      node.data?.isExample === true ||
      (node.type === "link" && node.data?.hProperties?.className !== undefined);
    if (!(node.type === "apiObject" || (node.type === "blockElement" && node.data.isExample)) || isStyled) return;
    const href = relativeUrl(site.project.registry.page(path)?.url ?? "/", `/${stylesheetPath}`);
    node.children.push({
      type: "paragraph",
      children: [],
      data: { hName: "link", hProperties: { rel: ["stylesheet"], href } },
    });
    isStyled = true;
  });
  return isChanged;
}

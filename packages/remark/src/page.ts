import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { decodeUrl, headingSlugs, isAbsoluteUrl, pagePath, pathToUrl, relativeUrl } from "@repydoc/inventory";
import { finishPage, idsWithin, nameHeadings, scannedHeadingIds, stylesheetPath } from "@repydoc/project";
import { anchor, headingId, setHeadingId } from "@repydoc/remark-autorefs";
import { isWithin } from "@repydoc/sources";
import type { Heading, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import type { Site } from "./site.ts";

const titleOf = (heading: Heading) => textOf(heading, { includeHtml: false });

/** Keeps the author's own relative links working from the output: files come along, or are linked where they are. */
function moveLinks(tree: Root, path: string, site: Site): void {
  const { root, out, outputs, results } = site;
  visit(tree, (node) => {
    if (!("url" in node) || isAbsoluteUrl(node.url)) return;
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
  const { project, assets, out } = site;
  const path = pagePath(file);
  const page = project.registry.page(path);
  const urlOf = (asset: string) => relativeUrl(page?.url ?? "/", `/${asset}`);
  moveLinks(tree, path, site);
  const finished = finishPage(tree, file, project, (linked) =>
    out ? urlOf(assets.add(linked)) : pathToUrl(relative(dirname(path), linked)),
  );
  const { headings, objects, links } = finished;

  if (site.isHtml) {
    const ids = scannedHeadingIds(page, headings.map(titleOf), idsWithin(objects));
    for (const [index, heading] of headings.entries()) if (ids[index]) setHeadingId(heading, ids[index]);
    const hProperties = { rel: ["stylesheet"], href: urlOf(stylesheetPath) };
    if (out) objects[0]?.children.push({ type: "paragraph", children: [], data: { hName: "link", hProperties } });
  } else {
    // GitHub slugs every heading's text, ours too, and knows no `{#id}`.
    const slug = headingSlugs([]);
    const onGitHub = new Map<Heading, string>();
    visit(tree, "heading", (heading) => void onGitHub.set(heading, slug(titleOf(heading))));
    nameHeadings(finished, page, (_, heading) => onGitHub.get(heading) ?? "");
    for (const heading of headings) {
      const id = headingId(heading);
      if (id && id !== onGitHub.get(heading)) heading.children.unshift(anchor(id));
    }
  }
  return objects.length + links.length > 0;
}

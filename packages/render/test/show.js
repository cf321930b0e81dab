import { posix } from "node:path";
import { createCollector } from "@repydoc/collector";
import { referenceToMarkdown } from "@repydoc/remark-autorefs";
import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { toHtml } from "hast-util-to-html";
import { toHast } from "mdast-util-to-hast";
import { toMarkdown } from "mdast-util-to-markdown";
import { visit } from "unist-util-visit";
import {
  anchorListed,
  apiToMarkdown,
  defaultOptions,
  mergeOptions,
  outline,
  readOptions,
  render,
} from "../src/index.ts";

/** Renders one directive. `files` are below the search path; a lone string is `pkg/__init__.py`. */
export async function show(files, identifier, written = {}, surroundings = {}) {
  const entries = Object.entries(typeof files === "string" ? { "pkg/__init__.py": files } : files);
  const sources = memorySources(Object.fromEntries(entries.map(([path, text]) => [posix.join("/src", path), text])));
  const collector = await createCollector({ paths: ["/src"], sources: trackSources(sources, createTracker()) });
  const { preset, ...rest } = written;
  const { options, problems } = readOptions(rest);
  const ids = new Map();
  const shown = outline(collector, identifier, mergeOptions(defaultOptions(preset), options), ids);
  anchorListed(shown, ids);
  const targets = (name) => shown.targets.filter((target) => target.name === name);
  const rendered = render(shown, { targets, ...surroundings });
  const tree = { type: "root", children: rendered.nodes };
  const all = (type) => {
    const nodes = [];
    visit(tree, type, (node) => void nodes.push(node));
    return nodes;
  };
  const html = toHtml(toHast(tree));
  return {
    html,
    text: html
      .replace(/<\/(p|dt|dd|td|th|h\d|div|summary)>/g, " ")
      .replace(/<[^>]*>/g, "")
      .replaceAll("&#x3C;", "<")
      .replace(/\s+/g, " ")
      .trim(),
    ids: Array.from(html.matchAll(/ id="([^"]*)"/g), (match) => match[1]),
    members: all("apiObject")
      .slice(1)
      .map((node) => node.path.slice(identifier.length + 1)),
    signatures: all("apiCode")
      .filter((node) => node.kind === "signature")
      .map((node) => node.value),
    references: all("autoref").map((node) => node.reference),
    targets: shown.targets,
    problems: [...problems, ...shown.problems, ...rendered.problems],
    markdown: () => toMarkdown(tree, { extensions: [apiToMarkdown(), referenceToMarkdown()] }),
  };
}

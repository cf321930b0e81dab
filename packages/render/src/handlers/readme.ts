import { autoref, isAbsoluteUrl, isSafeUrl, splitUrl, updateAutoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import type { Heading, Link, PhrasingContent, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import type { Distribution } from "../distribution.ts";
import { badge, heading, htmlForm, inlineCode, joined, paragraph, text } from "../nodes.ts";
import type { Docs, Entry } from "../outline/entry.ts";
import { readmeIdPrefix } from "../outline/targets.ts";
import { prose } from "../prose.ts";
import type { State } from "../state.ts";

/** Where a README's relative addresses lead on the project's forge, for the two that have a name for the default branch. */
function forgeUrl({ urls }: Distribution, path: string, view: "blob" | "raw"): string | undefined {
  for (const [, url] of urls) {
    const [, repository, forge] =
      /^(https:\/\/(github|gitlab)\.com\/(?!sponsors\/)[\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url) ?? [];
    if (repository) return `${repository}${forge === "gitlab" ? "/-" : ""}/${view}/HEAD/${path.replace(/^\.?\//, "")}`;
  }
  return undefined;
}

/** A README is written for its repository: its links lead there. */
function fitLinks(blocks: Block[], docs: Docs, project: Distribution, state: State): void {
  const tree = { type: "root", children: blocks } as Root;
  visit(tree, (node, index, parent) => {
    if ((node.type !== "link" && node.type !== "image") || isAbsoluteUrl(node.url)) return;
    const { path, fragment } = splitUrl(node.url);
    if (!path) {
      if (!node.data?.hProperties?.className) node.url = `#${readmeIdPrefix(state.entry)}--${fragment.toLowerCase()}`;
    } else if (node.type === "link" || !state.findFile?.(path, docs.docstring.file)) {
      const url = forgeUrl(project, node.url, node.type === "link" ? "blob" : "raw");
      if (url) node.url = url;
      else if (node.type === "link" && parent && index !== undefined) {
        parent.children.splice(index, 1, ...node.children);
        return index;
      }
    }
    return undefined;
  });
}

/** The page has a title already. No heading below it skips a level. */
function fitHeadings(blocks: Block[], project: Distribution): void {
  const headings = blocks.filter((block) => block.type === "heading");
  const [title, ...rest] = headings;
  const isTitle = title && rest.every(({ depth }) => depth > title.depth) && blocks.indexOf(title) <= 4;
  if (isTitle) {
    const plain = (words: string) => words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    const repeatsName = plain(textOf(title)) === plain(project.name);
    blocks.splice(
      blocks.indexOf(title),
      1,
      ...(repeatsName ? [] : [paragraph([{ type: "strong", children: title.children }])]),
    );
  }
  const above: number[] = [];
  for (const node of isTitle ? rest : headings) {
    while ((above.at(-1) ?? 0) >= node.depth) above.pop();
    node.depth = above.push(node.depth) as Heading["depth"];
  }
}

function readmeBlocks(docs: Docs, project: Distribution, state: State): Block[] {
  // What is wrong with a README here may be right where it is meant to be read.
  const quiet: State = { ...state, problems: [], showExample: undefined };
  return docs.sections.flatMap((section) => {
    if (section.kind !== "text") return [];
    const blocks = docs.blocks?.get(section.prose) ?? docs.parsed.prose(section.prose);
    fitLinks(blocks, docs, project, state);
    fitHeadings(blocks, project);
    const ready = prose(section.prose, { ...docs, blocks: new Map([[section.prose, blocks]]) }, quiet);
    visit({ type: "root", children: ready } as Root, "autoref", (node) => updateAutoref(node, { optional: true }));
    return ready;
  });
}

/** A project's front page: its name and facts, the way to its reference, and its README. */
export function readme(entry: Entry, state: State): Block[] {
  const { distribution: project, level, path, docs } = entry;
  if (!project) return [];
  const facts = [project.version, project.python && `Python ${project.python}`, project.license];
  const reference = autoref({ identifier: `${path}:`, domain: "py", optional: true, version: state.version }, [
    { type: "strong", children: [text(`${state.title("reference")}: `), inlineCode(path)] },
  ]);
  const links = project.urls
    .filter(
      ([, url], index, all) => /^https?:/.test(url) && isSafeUrl(url) && all.findIndex((it) => it[1] === url) === index,
    )
    .map(
      ([label, url]): Link => ({ type: "link", url, children: [text(label.charAt(0).toUpperCase() + label.slice(1))] }),
    );
  const line = (items: PhrasingContent[], separator: string) =>
    joined(
      items.map((item) => [item]),
      separator,
    );
  const badges = facts.flatMap((fact) => (fact ? badge(fact, "label") : []));
  const children = [
    heading(level, [text(entry.options.heading || project.name)], { id: readmeIdPrefix(entry) }),
    ...(project.summary ? [paragraph([text(project.summary)])] : []),
    ...(badges.length > 0 ? [paragraph(line(badges, " "), "labels")] : []),
    paragraph(line([reference, ...links], " · ")),
    ...docs.flatMap((it): Block[] => [{ type: "thematicBreak" }, ...readmeBlocks(it, project, state)]),
  ];
  return [{ type: "apiObject", kind: "readme", path, children, data: htmlForm("div", "object", "readme") }];
}

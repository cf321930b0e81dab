import { anchor, mdastSpots } from "@repydoc/autorefs";
import { type Problem, problemsOf } from "@repydoc/model";
import type { Member } from "@repydoc/render";
import { noResults } from "@repydoc/sources";
import type { Heading, Node, Nodes, Parents, Root, RootContent } from "mdast";
import { VFile } from "vfile";
import { debug } from "../debug.ts";
import type { SitePage } from "../pages.ts";
import type { Site } from "../site.ts";
import { hasDiagram } from "./diagrams.ts";
import { finishTree } from "./finish.ts";
import { htmlOf } from "./html.ts";
import { createLinker } from "./links.ts";
import { type Passage, readPassages } from "./passages.ts";
import { memberTwin } from "./twin.ts";
import { typeset } from "./typeset.ts";

/** All that a page needs of a member, as plain data. */
export interface WrittenMember {
  html: string;
  twin: string;
  passages: Passage[];
  headings: { id: string; depth: Heading["depth"] }[];
  /** Those of all that is no heading. */
  ids: string[];
  hasDiagram: boolean;
  files: Record<string, string>;
  problems: Problem[];
}

/** Holds a member's place in its page's tree. Once it is written, its children stand for its headings and ids. */
export interface MemberNode extends Node {
  type: "apiMember";
  member?: Member;
  written?: WrittenMember;
  children: RootContent[];
}

declare module "mdast" {
  interface RootContentMap {
    apiMember: MemberNode;
  }
  interface BlockContentMap {
    apiMember: MemberNode;
  }
}

export const memberNode = (member: Member): MemberNode => ({ type: "apiMember", member, children: [] });

const pageWide = new Set(["footnoteReference", "footnoteDefinition", "definition", "linkReference", "imageReference"]);

/** Footnotes, link definitions and the ids of headings that have none are settled across a whole page. */
function needsPage(node: Nodes): boolean {
  if (pageWide.has(node.type)) return true;
  if (node.type === "heading" && node.data?.hProperties?.id === undefined) return true;
  return "children" in node && node.type !== "apiCode" && node.children.some(needsPage);
}

const standIns = ({ headings, ids }: WrittenMember): RootContent[] => [
  ...headings.map(
    ({ id, depth }): Heading => ({ type: "heading", depth, children: [], data: { hProperties: { id } } }),
  ),
  ...ids.map((id) => anchor(id)),
];

/**
 * Writes each member that waits in a page's tree, one at a time. So a long page's tree is never in memory whole, and
 * after an edit only the members whose inputs differ are written again. `problems` are those of the members that had
 * to join the page's own tree.
 */
export async function writeMembers(
  tree: Root,
  site: Site,
  page: SitePage,
  wantsTwin: boolean,
): Promise<{ members: WrittenMember[]; problems: Problem[] }> {
  const { project, pipeline } = site;
  const { tracker } = project.collector.sources;
  const forPage = <T>(work: () => T) => project.registry.readingFor(page.path, work);
  const problems: Problem[] = [];
  // On the disk, a file for each member would cost more than it saves.
  const areKept = project.keepsResults === "in memory";
  const results = areKept ? project.results : noResults;
  const counts = new Map<string, number>();

  function finish(member: Member) {
    const { nodes, problems: found } = member.render();
    const problems = found.map((problem) => ({ ...problem, file: problem.file ?? page.path }));
    const tree: Root = { type: "root", children: nodes };
    if (needsPage(tree)) return { nodes, problems };
    const file = new VFile({ path: page.path, cwd: project.cwd });
    const linker = createLinker(site, page, project.registry.page(page.path));
    const pending = finishTree(tree, linker, project);
    pipeline.resolve(tree, file);
    return { tree, pending, files: linker.files, problems: [...problems, ...problemsOf(file), ...linker.problems()] };
  }

  async function write(member: Member): Promise<WrittenMember | RootContent[]> {
    // A page may show one object twice.
    counts.set(member.path, (counts.get(member.path) ?? 0) + 1);
    const key = `member:${page.path}#${member.path}#${counts.get(member.path)}`;
    const result = results<WrittenMember>(key, () => [site.frame(), page.url, `${wantsTwin}`, ...member.settled()]);
    const kept = forPage(result.recall);
    if (kept) return kept;
    tracker.forget(key);
    const finished = forPage(() => (areKept ? tracker.track(key, () => finish(member)) : finish(member)));
    if (!finished.tree) {
      problems.push(...finished.problems);
      return finished.nodes;
    }
    debug("rendered member %s", member.path);
    const { tree, pending, files } = finished;
    const set = await typeset(pending, page.path);
    const { headings, ids } = mdastSpots(tree);
    return result.keep({
      passages: readPassages(tree, true),
      twin: wantsTwin ? memberTwin(tree) : "",
      html: htmlOf({ tree, definitions: [], typeset: set.html }),
      headings: headings.map(({ id = "", node }) => ({ id, depth: node.depth })),
      ...{ ids, files, hasDiagram: hasDiagram(pending) },
      problems: [...finished.problems, ...set.problems],
    });
  }

  const members: WrittenMember[] = [];
  for (const { node, parent } of memberNodes(tree)) {
    const done = await write(node.member as Member);
    const siblings = parent.children as RootContent[];
    if (Array.isArray(done)) siblings.splice(siblings.indexOf(node), 1, ...done);
    else {
      Object.assign(node, { member: undefined, written: done, children: standIns(done) });
      members.push(done);
    }
  }
  return { members, problems };
}

function memberNodes(parent: Parents, found: { node: MemberNode; parent: Parents }[] = []): typeof found {
  for (const node of parent.children) {
    if (node.type === "apiMember") found.push({ node, parent });
    else if ("children" in node && node.type !== "apiCode" && node.type !== "apiSection") memberNodes(node, found);
  }
  return found;
}

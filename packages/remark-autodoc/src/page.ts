import type { Target } from "@repydoc/autorefs";
import type { Problem } from "@repydoc/model";
import {
  anchorListed,
  type Member,
  mergeOptions,
  type Outline,
  outline,
  type PlacedGap,
  render,
} from "@repydoc/render";
import type { Parents, Root, RootContent } from "mdast";
import type { LeafDirective } from "mdast-util-directive";
import type { Autodoc } from "./autodoc.ts";
import { type Directive, readDirective } from "./directive.ts";

export interface PageOutline {
  parts: { node: LeafDirective; parent: Parents; directive: Directive; outline: Outline }[];
  targets: Target[];
  gaps: PlacedGap[];
  /** The version of all the page's directives, if they are path identifiers and agree. */
  version?: string;
  problems: Problem[];
}

const placed = (problems: Problem[], { place }: Directive) =>
  problems.map((it) => (it.file ? it : { ...it, ...place }));

const placedMember = (member: Member, directive: Directive): Member => ({
  ...member,
  settled: () => [...member.settled(), JSON.stringify(directive.place)],
  render() {
    const { nodes, problems } = member.render();
    return { nodes, problems: placed(problems, directive) };
  },
});

/** The outlines that a page's scan made, which one rendering of the same directives may use up. */
export type ScannedOutlines = Pick<PageOutline["parts"][number], "directive" | "outline">[];

const wishesOf = (parts: { directive: Directive }[]) =>
  JSON.stringify(parts.map(({ directive }) => [directive.identifier, directive.options]));

/** What a page's directives will show. The scan and the rendering both start here, so their ids agree. */
export function outlinePage(
  tree: Root,
  markdown: string,
  { collector, options }: Autodoc,
  scanned?: ScannedOutlines,
): PageOutline {
  const found: Omit<PageOutline["parts"][number], "outline">[] = [];
  function find(parent: Parents): void {
    for (const node of parent.children) {
      if (node.type === "leafDirective" && node.name === "autodoc")
        found.push({ node, parent, directive: readDirective(node, markdown) });
      // A plugin may make a box of a paragraph that holds blocks, as Starlight does for its asides.
      else if ("children" in node && (node.type !== "paragraph" || node.data?.hName)) find(node);
    }
  }
  find(tree);
  const ready = scanned && wishesOf(scanned) === wishesOf(found) ? scanned : [];
  const ids = new Map<string, string>();
  const parts = found.map((part, index) => {
    const { identifier, options: own } = part.directive;
    return {
      ...part,
      outline: ready[index]?.outline ?? outline(collector, identifier, mergeOptions(options, own), ids),
    };
  });
  if (ready.length === 0) for (const part of parts) anchorListed(part.outline, ids);
  const versions = new Set(parts.map((part) => part.outline.version));
  return {
    parts,
    targets: parts.flatMap((part) => part.outline.targets),
    gaps: parts.flatMap((part) => part.outline.gaps),
    version: versions.size === 1 ? [...versions][0] : undefined,
    problems: parts.flatMap(({ directive, outline }) => [
      ...directive.problems,
      ...placed(outline.problems, directive),
    ]),
  };
}

/** What each directive shows, with the problems that only rendering finds. `isWhole` defers no member. */
export function renderParts({ parts, targets }: PageOutline, autodoc: Autodoc, page: string, isWhole = false) {
  const surroundings = {
    ...autodoc.surroundings(page),
    targets: (name: string) => autodoc.registry?.local(name) ?? targets.filter((target) => target.name === name),
  };
  const { defer } = surroundings;
  return parts.map(({ node, parent, directive, outline }) => {
    const own = defer && !isWhole ? (member: Member) => defer(placedMember(member, directive)) : undefined;
    const { nodes, problems } = render(outline, { ...surroundings, defer: own });
    const unknown: RootContent = {
      type: "paragraph",
      children: [{ type: "inlineCode", value: `::: ${directive.identifier}` }],
    };
    const replacement: RootContent[] = (outline.root ? nodes : [unknown]).map((it) => ({
      ...it,
      position: node.position,
    }));
    return { node, parent, replacement, problems: placed(problems, directive) };
  });
}

/** Replaces each directive with what it shows, and returns those problems. */
export function expandPage(outline: PageOutline, autodoc: Autodoc, page: string, isWhole = false): Problem[] {
  return renderParts(outline, autodoc, page, isWhole).flatMap(({ node, parent, replacement, problems }) => {
    const siblings = parent.children as RootContent[];
    siblings.splice(siblings.indexOf(node), 1, ...replacement);
    return problems;
  });
}

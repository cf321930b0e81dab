import { relative } from "node:path";
import { candidatesOf, headingId, type LocalEntry, lookUp, type Reference, type Registry } from "@repydoc/autorefs";
import { type Autodoc, outlinePage, renderParts } from "@repydoc/remark-autodoc";
import type { Backlink } from "@repydoc/render";
import type { Nodes, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Config } from "./config/shape.ts";
import type { ScannedPage } from "./scan.ts";

/** A reference, and the object or heading that it stands under. */
export interface Mention {
  reference: Reference;
  from: Backlink;
}

type Relation = NonNullable<Backlink["relation"]>;

const sectionRelations: Record<string, Relation> = {
  returns: "returned_by",
  yields: "yielded_by",
  raises: "raised_by",
};

/** The titles above a page in a `nav`. */
function sectionsOf(file: string, entry: unknown): string[] | undefined {
  if (typeof entry === "string") return entry === file ? [] : undefined;
  for (const [title, held] of Object.entries(entry ?? {})) {
    const found = sectionsOf(file, held);
    if (found) return Array.isArray(entry) || typeof held === "string" ? found : [title, ...found];
  }
  return undefined;
}

/** Every reference that a page makes, in its own prose and in the objects that it shows. The tree stays as it is. */
export function gatherMentions(
  tree: Root,
  markdown: string,
  page: ScannedPage,
  autodoc: Autodoc,
  { docs, site }: Config,
): Mention[] {
  const parts = renderParts(outlinePage(tree, markdown, autodoc), autodoc, page.path);
  const shown = new Map<Nodes, Nodes[]>(parts.map(({ node, replacement }) => [node, replacement]));
  const mentions: Mention[] = [];
  const sections = docs ? sectionsOf(relative(docs, page.path).replaceAll("\\", "/"), site?.nav) : undefined;
  const base = { page: page.path, pageTitle: page.title ?? page.url, sections };
  const slugged = [...(page.headings ?? [])];
  let headings: { depth: number; id?: string; title: string }[] = [];
  const outer = (count: number) => headings.slice(0, count).filter(({ title }) => title !== base.pageTitle);

  function walk(node: Nodes, object: Backlink | undefined, relation: Relation | undefined): void {
    // Lists of members are navigation, not use.
    if (node.type === "apiSection" && (node.kind === "summary" || node.kind === "backlinks")) return;
    // Nor is the line that says where a member comes from.
    const classes = String(node.data?.hProperties?.className);
    if (classes.includes("rp-origin")) return;
    if (node.type === "heading" && !object) {
      const heading = { depth: node.depth, id: headingId(node) ?? slugged.shift()?.id, title: textOf(node) };
      headings = [...headings.filter(({ depth }) => depth < node.depth), heading];
    }
    if (node.type === "autoref") {
      const reference = node.reference.file || object ? node.reference : { ...node.reference, version: page.version };
      const { id, title } = headings.at(-1) ?? {};
      const from = object ?? { ...base, id, title, isObject: false, below: outer(-1) };
      // A name in code is linked if it can be, and one that an author wrote must be.
      mentions.push({
        reference,
        from: { ...from, relation: reference.optional ? (relation ?? "used_by") : "referenced_by" },
      });
    }
    const inner =
      node.type === "apiObject"
        ? { ...base, id: node.path, title: node.path, isObject: true, below: outer(headings.length) }
        : object;
    const own =
      node.type === "apiSection"
        ? sectionRelations[node.kind]
        : classes.includes("rp-bases")
          ? "subclassed_by"
          : undefined;
    for (const child of shown.get(node) ?? ("children" in node ? node.children : []))
      walk(child, inner, own ?? relation);
  }

  walk(tree, undefined, undefined);
  return mentions;
}

export const backlinksKey = (page: string, id: string): string => `backlinks:${page}#${id}`;

/** Gives the places that show an object, with those of the classes that inherit it. */
function createHeirFinder(registry: Registry): (entry: LocalEntry) => LocalEntry[] {
  const namesById = new Map<string, Map<string | undefined, string[]>>();
  const lastPart = (name: string) => name.slice(name.lastIndexOf("."));
  function namesOf({ page, id }: LocalEntry): string[] {
    if (!namesById.has(page.path)) {
      const names = new Map<string | undefined, string[]>();
      for (const target of page.targets)
        if (!names.get(target.id)?.push(target.name)) names.set(target.id, [target.name]);
      namesById.set(page.path, names);
    }
    return namesById.get(page.path)?.get(id) ?? [];
  }
  return (entry) => [
    entry,
    ...namesOf(entry)
      .filter((name) => lastPart(name) === lastPart(entry.name))
      .flatMap((name) => registry.local(name))
      .filter(({ standing, id = "" }) => standing === "borrowed" && lastPart(id) === lastPart(entry.name)),
  ];
}

/** What refers to each object, by `backlinksKey`. An object's mentions of itself, and its members', are left out. */
export function indexBacklinks(mentions: Mention[], registry: Registry): Map<string, Backlink[]> {
  const index = new Map<string, Map<string, Backlink>>();
  const withHeirs = createHeirFinder(registry);
  for (const { reference, from } of mentions) {
    const match = reference.page ? undefined : lookUp(registry, reference, candidatesOf(reference, registry));
    for (const { page, id, domain } of match && "local" in match ? match.local.flatMap(withHeirs) : []) {
      if (!id || domain !== "py" || (from.isObject && `${from.id}.`.startsWith(`${id}.`))) continue;
      const key = backlinksKey(page.path, id);
      const found = index.get(key) ?? new Map<string, Backlink>();
      // A place is listed once, under the most that it says of the object.
      const known = found.get(`${from.page}#${from.id}`)?.relation;
      if (!known || (/^(used|referenced)/.test(known) && from.relation !== "referenced_by"))
        found.set(`${from.page}#${from.id}`, from);
      index.set(key, found);
    }
  }
  const byPage = (a: Backlink, b: Backlink) => (a.page < b.page ? -1 : Number(a.page > b.page));
  return new Map(Array.from(index, ([key, found]) => [key, [...found.values()].sort(byPage)]));
}

import {
  anchor,
  headingId,
  headingSlugs,
  headingTargets,
  labelTarget,
  setHeadingId,
  type Target,
} from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import { type Item, mayDefineTargets, type Prose, parseDocstring } from "@repydoc/docstrings";
import type { Parameter, PyClass, PyMember, PyObject } from "@repydoc/model";
import type { Nodes, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { type Docs, type Entry, hasHeading, parametersOf } from "./entry.ts";
import type { Outline } from "./outline.ts";
import { aliasTargetName } from "./private-aliases.ts";
import { subclassTargets } from "./relatives.ts";

interface Page {
  collector: Collector;
  version?: string;
  /** The ids in use, each with the version that has it. */
  ids: Map<string, string>;
}

export function roleOf({ object, named, isMethod }: Pick<Entry, "object" | "named" | "isMethod">): string {
  if (object.kind === "type alias") return "type";
  if (object.kind === "function") return isMethod ? "method" : "function";
  if (object.kind !== "attribute") return object.kind;
  if (object.labels.includes("property")) return "property";
  return named.path === `${named.module}.${named.name}` ? "data" : "attribute";
}

/** The id for a name, unless the page has it already. A second version of an object goes by its path identifier. */
function claim({ ids, version = "" }: Page, name: string): string | undefined {
  const id = (ids.get(name) ?? version) === version ? name : `${version || "."}/${name}`;
  if (ids.has(id)) return undefined;
  ids.set(id, version);
  return id;
}

function piecesOf({ sections }: Docs): Prose[] {
  return sections.flatMap((section) =>
    "items" in section ? section.items.map((it) => it.description) : section.prose,
  );
}

/** Pieces of prose that were parsed in search of a heading or a label, and have none. */
const withoutTargets = new WeakSet<Prose>();

const holdsTarget = (node: Nodes): boolean =>
  node.type === "anchor" || node.type === "heading" || ("children" in node && node.children.some(holdsTarget));

/** Gives ids to the headings and labels in a docstring's prose. */
function proseTargets(docs: Docs, path: string, page: Page): Target[] {
  const pieces = piecesOf(docs);
  if (pieces.every((piece) => withoutTargets.has(piece)) || !mayDefineTargets(docs.docstring.text)) return [];
  docs.blocks = new Map(pieces.map((piece) => [piece, docs.parsed.prose(piece)]));
  if (![...docs.blocks.values()].some((blocks) => blocks.some(holdsTarget))) {
    for (const piece of pieces) withoutTargets.add(piece);
    return [];
  }
  // Many modules open with their own name as a title, which the object's heading says already.
  const [opening = []] = docs.blocks.values();
  if (opening[0]?.type === "heading" && [path, docs.owner.path].includes(textOf(opening[0]))) opening.shift();
  const targets: Target[] = [];
  const slug = headingSlugs([]);
  const ids: (string | undefined)[] = [];
  docs.blockIds = ids;
  // A label's text is that of the heading after it.
  let untitled: Target[] = [];
  for (const children of docs.blocks.values()) {
    visit({ type: "root", children } as Root, (node, index, parent) => {
      if (node.type === "anchor" && parent && index !== undefined) {
        const id = claim(page, node.id);
        ids.push(id);
        parent.children[index] = id ? anchor(id) : { type: "text", value: "" };
        if (id) untitled.push(labelTarget(node.id, id));
        if (id) targets.push(untitled.at(-1) as Target);
      } else if (node.type === "heading") {
        const [title, explicit] = [textOf(node), headingId(node)];
        const id = claim(page, explicit ?? `${path}--${slug(title)}`);
        ids.push(id);
        if (id) setHeadingId(node, id);
        else node.data = undefined;
        if (id) targets.push(...headingTargets(id, title, explicit !== undefined));
        for (const label of untitled) label.title = title;
        untitled = [];
      } else if (node.type === "text" && node.value.trim() && parent?.type !== "heading") untitled = [];
    });
  }
  return targets;
}

export const readmeIdPrefix = ({ path }: Pick<Entry, "path">): string => `${path}-readme`;

/** A README's headings are found by their ids alone, so that none takes a link that is meant for the site's own. */
export function readmeTargets(root: Entry, page: Page): Target[] {
  return root.docs
    .flatMap((docs) => proseTargets(docs, readmeIdPrefix(root), page))
    .filter(({ standing }) => standing !== "title");
}

/** What an object's items are called after its path: `(x)`, `[T]` or `.x`. */
const suffixes: Record<string, [role: string, suffix: (name: string) => string]> = {
  parameters: ["parameter", (name) => `(${name})`],
  "other parameters": ["parameter", (name) => `(${name})`],
  "type parameters": ["typeparameter", (name) => `[${name}]`],
  attributes: ["attribute", (name) => `.${name}`],
};

/** Gives every entry, parameter and docstring label its id, and lists them all as link targets. */
export function assignIds(root: Entry, page: Page, inClass?: PyClass): Target[] {
  const targets: Target[] = [];
  const prefix = page.version === undefined ? "" : `${page.version}/`;

  function visitEntry(entry: Entry, parentPaths: string[]): void {
    const { object, options } = entry;
    const isAnchored = hasHeading(entry) || options.show_root_toc_entry;
    entry.id = isAnchored ? claim(page, entry.path) : undefined;
    const { named, inheritedFrom } = entry;
    const isTopLevel = named.kind !== "module" && named.path === `${named.module}.${named.name}`;
    const publicPath = isTopLevel ? [page.collector.publicPath(named)] : [];
    // What is inherited, or has another first name, may have a place of its own under the path of its definition.
    const isAtHome = !inheritedFrom && (named === object || !page.collector.isPublic(object));
    const defined = [...(inheritedFrom ? [] : [named.path]), ...(isAtHome ? [object.path] : [])];
    const paths = [
      ...new Set([entry.path, ...defined, ...publicPath, ...parentPaths.map((it) => `${it}.${entry.name}`)]),
    ];
    const borrowed = isAtHome ? [] : [...new Set([named.path, object.path])].filter((it) => !paths.includes(it));
    const add = (name: string, id: string | undefined, role: string, standing: Target["standing"]) => {
      if (id !== undefined && !options.skip_local_inventory)
        targets.push({ name: prefix + name, id, domain: "py", role, standing });
    };
    const register = (suffix: string, id: string | undefined, role: string, isPrimary = true) => {
      for (const path of paths)
        add(path + suffix, id, role, isPrimary && path === entry.path ? "primary" : "secondary");
      for (const path of borrowed) add(path + suffix, id, role, "borrowed");
    };
    register("", entry.id, roleOf(entry));
    if (entry.initializer) register(".__init__", entry.id, "method", false);
    for (const member of entry.unshown) {
      const role = roleOf({ object: member.object, named: member.named, isMethod: true });
      for (const path of paths) add(`${path}.${member.name}`, entry.id, role, "borrowed");
    }

    const elsewhere = options.overview ? entry.linked : [];
    const members = new Set([...entry.members, ...elsewhere].map((member) => `.${member.name}`));
    const anchored = new Set<string>();
    const anchorItem = (item: Item | Parameter, names: string[], kind: string) => {
      const [role, suffixOf] = suffixes[kind] ?? [];
      if (!role || !suffixOf) return;
      const ids = new Map<string, string>();
      for (const name of names) {
        const suffix = suffixOf(name.replace(/^\*+/, ""));
        const id = /\s/.test(name) || members.has(suffix) ? undefined : claim(page, entry.path + suffix);
        if (id) ids.set(name, id);
        // mkdocstrings keeps the stars in the id of a parameter's heading.
        const starred =
          id && options.parameter_headings && name.startsWith("*") && claim(page, entry.path + suffixOf(name));
        if (starred) entry.secondIds.set(id, starred);
        anchored.add(suffix);
        register(suffix, id, role);
      }
      entry.itemIds.set(item, ids);
    };
    for (const docs of entry.docs) {
      for (const section of docs.sections) {
        if ("items" in section) for (const item of section.items) anchorItem(item, item.names, section.kind);
      }
      const found = proseTargets(docs, entry.path, page);
      if (!options.skip_local_inventory) targets.push(...found);
    }
    for (const parameter of entry.describedParameters) anchorItem(parameter, [parameter.name], "parameters");
    // A parameter with no words of its own is found in the signature.
    for (const { name } of parametersOf(entry)) {
      if (!anchored.has(`(${name})`) && name !== "self" && name !== "cls")
        register(`(${name})`, entry.id, "parameter", false);
    }
    if (!options.skip_local_inventory) targets.push(...subclassTargets(page.collector, entry, prefix));
    for (const member of entry.members) visitEntry(member, paths);
  }

  visitEntry(root, inClass ? [inClass.path, page.collector.publicPath(inClass)] : []);
  for (const alias of root.aliases) {
    alias.id = claim(page, alias.object.path);
    const id = alias.id ?? alias.object.path;
    targets.push({ name: prefix + aliasTargetName(alias, root), id, domain: "py", role: "type", standing: "title" });
  }
  return targets;
}

/** The labels that the docstrings of an object and of its members define: `.. _name:`, or `{#name}` after a heading. */
function labelsIn(object: PyObject | PyMember): string[] {
  const text = (object.kind !== "alias" && object.docstring?.text) || "";
  const labels: string[] = [];
  if (/^ *\.\. +_.*:$|\{:? *#/m.test(text)) {
    const children = parseDocstring(text).prose({ text, line: 1, column: 1 });
    visit({ type: "root", children } as Root, (node) => {
      const id = node.type === "anchor" ? node.id : node.type === "heading" && headingId(node);
      if (id) labels.push(id);
    });
  }
  return object.kind === "class" ? [...labels, ...object.members.flatMap(labelsIn)] : labels;
}

/**
 * Gives the objects that a module, or a class's overview, only lists the ids that they would have if it showed them, so that a link from before
 * they moved still finds them. Call it when all that the page shows has its id.
 */
export function anchorListed({ root, collector, version }: Outline, ids: Page["ids"]): void {
  if (!root || root.options.summary_of.length > 0 || (root.object.kind !== "module" && !root.options.overview)) return;
  const page = { collector, version, ids };
  for (const listed of root.linked.filter(({ object }) => object.kind !== "module")) {
    collector.noteShown(listed.object);
    listed.id = claim(page, listed.path);
    listed.labels = labelsIn(listed.object).flatMap((label) => claim(page, label) ?? []);
  }
}

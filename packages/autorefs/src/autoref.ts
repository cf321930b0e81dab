import type { Place } from "@repydoc/model";
import type { Properties } from "hast";
import type { Data, Parent, PhrasingContent } from "mdast";

/** A wish for a link, with all that the final pass needs to grant it. */
export interface Reference extends Place {
  /** The target as it was written. */
  identifier: string;
  /** The names to try, in order, when they are not just the identifier. */
  candidates?: string[];
  /** The id of a heading or an anchor to try last. A title that is its own target, as in `[First steps][]`, has one. */
  slug?: string;
  /** The path of a page that is meant. The identifier is then an id on that page, or empty. */
  page?: string;
  /** How the author wrote the address of that page. */
  address?: string;
  /** A miss is plain text, with no warning. */
  optional?: boolean;
  /** The target is another project's. While no inventory is loaded a miss says nothing of the author, and is a note. */
  foreign?: boolean;
  /** Only a place that shows the object itself will do, and no class that inherits it. */
  original?: boolean;
  /** Filters, as in ``:external+numpy:py:class:`x` ``. A role may be Sphinx's short form: `func`, `meth`, `ref`. */
  role?: string;
  domain?: string;
  /** The name of one external inventory, or `*` for any of them. */
  inventory?: string;
  /** The author gave no text, so the target's own title may replace the children. */
  untitled?: boolean;
  /** The version that it was written in, which is searched first. */
  version?: string;
  /** The brackets may be plain text, as in `[x][y]`: on a miss they are put back around the text, followed by this. */
  literal?: string;
}

/** A placeholder for a link. Its children are the link's text, and stay when there is no target. */
export interface Autoref extends Parent {
  type: "autoref";
  reference: Reference;
  /** As a page wrote it: what follows the title, and the title if the children are not what was parsed from it. */
  written?: { title?: string; tail: string };
  children: PhrasingContent[];
  data?: Data & { hName?: string; hProperties?: Properties };
}

declare module "mdast" {
  interface PhrasingContentMap {
    autoref: Autoref;
  }
  interface RootContentMap {
    autoref: Autoref;
  }
}

const textFields = [
  "identifier",
  "slug",
  "role",
  "domain",
  "inventory",
  "version",
  "literal",
  "page",
  "address",
] as const;

/** All the attributes that an `<autoref>` element may have. */
export const referenceAttributes = [
  ...textFields,
  ...["candidates", "optional", "foreign", "original", "untitled", "filepath", "lineno", "column"],
];

/** What the final pass sets itself, and what mkdocs-autorefs writes for its own use. */
const notForLinks = new Set([...referenceAttributes, "href", "hover", "origin", "backlink-type", "backlink-anchor"]);

/** Whether an attribute of an `<autoref>` element, such as a class or `data-*`, goes on to the link that replaces it. */
export const isLinkAttribute = (name: string): boolean => /^[\w:.-]+$/.test(name) && !notForLinks.has(name);

/** The attributes of an `<autoref>` element. Their names agree with mkdocs-autorefs' where it has them. */
function referenceProperties(reference: Reference): Properties {
  const properties: Properties = {};
  for (const field of textFields) if (reference[field] !== undefined) properties[field] = reference[field];
  if (reference.candidates) properties.candidates = JSON.stringify(reference.candidates);
  if (reference.optional) properties.optional = "";
  if (reference.foreign) properties.foreign = "";
  if (reference.original) properties.original = "";
  if (reference.untitled) properties.untitled = "";
  if (reference.file) properties.filepath = reference.file;
  if (reference.line) properties.lineno = String(reference.line);
  if (reference.column) properties.column = String(reference.column);
  return properties;
}

function parseCandidates(value: unknown): string[] | undefined {
  try {
    const list: unknown = typeof value === "string" && JSON.parse(value);
    return Array.isArray(list) ? list.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/** The reference that an `<autoref>` element's attributes stand for. */
export function referenceFromProperties(properties: Record<string, unknown>): Reference {
  const reference: Reference = { identifier: "" };
  for (const field of textFields) if (properties[field] != null) reference[field] = String(properties[field]);
  const isSet = (value: unknown) => value != null && value !== false;
  return {
    ...reference,
    candidates: parseCandidates(properties.candidates),
    optional: isSet(properties.optional),
    ...(isSet(properties.foreign) && { foreign: true }),
    ...(isSet(properties.original) && { original: true }),
    untitled: isSet(properties.untitled),
    file: properties.filepath ? String(properties.filepath) : undefined,
    line: Number(properties.lineno) || undefined,
    column: Number(properties.column) || undefined,
  };
}

export function autoref(reference: Reference, children: PhrasingContent[]): Autoref {
  return {
    type: "autoref",
    reference,
    children,
    data: { hName: "autoref", hProperties: referenceProperties(reference) },
  };
}

/** Changes a placeholder's reference, and its HTML form with it. */
export function updateAutoref(node: Autoref, changes: Partial<Reference>): void {
  Object.assign(node, autoref(Object.assign({}, node.reference, changes), node.children));
}

import type { Collector, Gap } from "@repydoc/collector";
import type { Block, Item, ParsedDocstring, Prose, Section } from "@repydoc/docstrings";
import type { Docstring, Parameter, PyClass, PyFunction, PyObject, Signature } from "@repydoc/model";
import type { Distribution } from "../distribution.ts";
import type { Options } from "../options/declarations.ts";

/** A docstring, split into the sections that will be shown. */
export interface Docs {
  docstring: Docstring;
  /** Where it was written, which is where its names are looked up. */
  owner: PyObject;
  /** What its parameters and returned values belong to. */
  signature?: Signature;
  /** It is one overload's, so its items have no ids: those are the function's. */
  isOverload?: boolean;
  parsed: ParsedDocstring;
  sections: Section[];
  /** Prose that the outline had to parse, since it holds headings or labels. They have their ids. */
  blocks?: Map<Prose, Block[]>;
  /** Those ids, in order. Nothing where the page had one already. */
  blockIds?: (string | undefined)[];
}

export const categories = ["attributes", "type_aliases", "classes", "functions", "modules"] as const;
export type Category = (typeof categories)[number];

export function categoryOf({ kind }: PyObject): Category {
  const byKind = { attribute: 0, "type alias": 1, class: 2, function: 3, module: 4 } as const;
  return categories[byKind[kind]];
}

/** What a name stands for. */
export interface Meaning {
  /** What is shown. */
  object: PyObject;
  /** What the name is bound to: the same, or the attribute that is a second name for it. */
  named: PyObject;
  original?: ReturnType<Collector["original"]>;
}

/** An object at its place on a page. */
export interface Entry extends Meaning {
  name: string;
  /** The dotted path that it is shown under. */
  path: string;
  /** Nothing if the page has used this id already. */
  id?: string;
  /** 0 for the directive's own object, 1 for its members, and so on. */
  depth: number;
  /** Of its heading. */
  level: number;
  options: Options;
  isMethod: boolean;
  inheritedFrom?: PyClass;
  /** A class's `__init__` or `__new__`, if it is merged into the class. */
  initializer?: PyFunction;
  /** Those of the function or the initializer, if it has gained more from a base. */
  parameters?: Parameter[];
  /** The title of its group among `member_groups`. */
  group?: string;
  docs: Docs[];
  /** Why it is bare, or its docstring incomplete. */
  gap?: Gap;
  /** Parameters that are documented outside the docstring, and nowhere else on the page. */
  describedParameters: Parameter[];
  /** The ids of those items and parameters that can be linked to, by each of their names. */
  itemIds: Map<Item | Parameter, Map<string, string>>;
  /** By an item's id, another that leads to the same place. */
  secondIds: Map<string, string>;
  members: Entry[];
  /** A class's public members that are left out for having no documentation. */
  unshown: (Meaning & { name: string })[];
  /** Members that are only listed here. */
  linked: Listed[];
  /** The root's: the type aliases that it lists for its signatures' sake. */
  aliases: PrivateAlias[];
  /** The project that a root with `readme` shows. Its README is the entry's `docs`. */
  distribution?: Distribution;
}

/** A row in a list of members. */
export interface Listed {
  name: string;
  path: string;
  object: PyObject;
  text?: string;
  id?: string;
  /** The ids of the labels in its docstrings, which were on this page while it was. */
  labels?: string[];
  group?: string;
}

export interface PrivateAlias {
  object: PyObject;
  /** What the signatures import it as. */
  paths: string[];
  /** Nothing if the page lists it already. */
  id?: string;
}

export function hasHeading({ depth, options }: Pick<Entry, "depth" | "options">): boolean {
  return depth > 0 || options.show_root_heading;
}

/** The parameters of a function, or of a class's merged initializer. */
export function parametersOf({ object, initializer, parameters }: Entry): Parameter[] {
  return parameters ?? (object.kind === "function" ? object : initializer)?.parameters ?? [];
}

/** Makes the work in progress, a page or a member, depend on the objects that an entry shows. */
export function noteShown({ object, named, initializer, docs }: Entry, collector: Collector): void {
  for (const shown of [object, named, initializer ?? object, ...docs.map(({ owner }) => owner)])
    collector.noteShown(shown);
}

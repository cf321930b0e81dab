import type { Target } from "@repydoc/autorefs";
import type { Collector, Gap } from "@repydoc/collector";
import type { Section } from "@repydoc/docstrings";
import { holderPath, lastPart, nearest, type Problem, ProblemError, type PyClass, type PyObject } from "@repydoc/model";
import { distributionOf } from "../distribution.ts";
import type { Options } from "../options/declarations.ts";
import { mergeOptions } from "../options/read.ts";
import { constraintsOf, hasSignature } from "./bare.ts";
import { parseDocs } from "./docs.ts";
import { docsOf, gainedDocs, listedNames } from "./docs-of.ts";
import { type Entry, hasHeading, type Meaning, noteShown, parametersOf } from "./entry.ts";
import { inGroups, namesInGroups } from "./groups.ts";
import { withPassedOn } from "./passed-on.ts";
import { privateAliases } from "./private-aliases.ts";
import { meaningOf } from "./second-names.ts";
import { isShownModule, type Selected, selectMembers } from "./select.ts";
import { assignIds, readmeIdPrefix, readmeTargets } from "./targets.ts";

export interface PlacedGap extends Gap {
  /** The dotted path that the object is shown under. */
  path: string;
  file: string;
  line: number;
}

/** What one directive shows. */
export interface Outline {
  /** Nothing if the object was not found. */
  root?: Entry;
  collector: Collector;
  /** The folder of a path identifier: `1.6.0`. */
  version?: string;
  targets: Target[];
  /** The objects that it shows or lists whose documentation the sources do not wholly give. */
  gaps: PlacedGap[];
  /** Those with no file are the directive's. */
  problems: Problem[];
}

/** Far above any real package. Classes that hold each other could otherwise multiply without end. */
const maxEntries = 100_000;

/** The options that hold for the root alone, and what they are for its members. */
export const rootOnly: Partial<Options> = {
  heading: "",
  toc_label: "",
  members: null,
  include: [],
  exclude: [],
  children: "embedded",
  linked_members: [],
  member_options: {},
};

interface Place {
  name: string;
  path: string;
  depth: number;
  level: number;
  options: Options;
  /** The class that it is shown as a member of. */
  inClass?: PyClass;
  group?: string;
  inheritedFrom?: PyClass;
  /** The objects above it, so that a class that holds itself is not shown without end. */
  ancestors: PyObject[];
}

function createOutliner(collector: Collector, problems: Problem[], gaps: PlacedGap[]) {
  let count = 0;

  function isWorthShowing(entry: Entry, owner: Entry): boolean {
    const { object, docs, members } = entry;
    if (docs.length + members.length > 0) return true;
    // What a generated `__init__` says of its parameters is what the fields beside it say.
    if (entry.describedParameters.length > 0 && (object.name !== "__init__" || object.line > 0)) return true;
    if (object.labels.includes("enum-member") || object.deprecated) return true;
    const { show_if_no_docstring: undocumented } = owner.options;
    if (undocumented && (entry.gap || constraintsOf(object).length > 0)) return true;
    if (object.kind === "function" && object.overloads.some((overload) => overload.docstring)) return true;
    // mkdocstrings keeps a class for a docstring on any of its members, even one that the filters drop.
    if (object.kind === "class" && !undocumented && owner.options.filters !== "public")
      return object.members.some((member) => member.kind !== "alias" && member.docstring);
    // A field that is in its class's signature has nothing more to say.
    if (object.labels.includes("field")) return !owner.initializer?.parameters.some((it) => it.name === entry.name);
    if (undocumented !== "public" || entry.name.startsWith("_") || !hasSignature(object)) return false;
    // The owner's docstring may describe an attribute, and is then the better place for it.
    const describes = (section: Section) =>
      section.kind === "attributes" && section.items.some(({ names }) => names.includes(entry.name));
    return !owner.docs.some(({ sections }) => sections.some(describes));
  }

  function addMembers(entry: Entry, place: Place): void {
    const { object, options } = entry;
    const { selected, missing } = selectMembers(collector, object, options);
    const isKnown = (name: string) => collector.members(object, { inherited: true }).some((it) => it.name === name);
    for (const name of [...missing, ...namesInGroups(entry.path, options).filter((it) => !isKnown(it))]) {
      const suggestion = nearest(
        name,
        collector.members(object, { inherited: true }).map((member) => member.name),
      );
      const message = `\`${entry.path}\` has no member \`${name}\` that can be shown`;
      problems.push({ ruleId: "unknown-member", severity: "warning", message, suggestion });
    }

    if (selected.length === 0) return;
    const ancestors = [...place.ancestors, object];
    const isFlat = options.children === "flat" || !hasHeading(entry);
    const ordered = inGroups(
      selected.map((it) => ({ it, name: it.member.name })),
      entry.path,
      options,
    );
    const isTitled = (options.show_category_heading && options.group_by_category) || ordered[0]?.group !== undefined;
    const level = entry.level + Number(!isFlat) + Number(isTitled);
    const passed = entry.depth === 0 ? mergeOptions({ ...options, ...rootOnly }, options.member_options) : options;
    const inner = entry.depth === 1 ? { ...passed, ...rootOnly } : passed;
    const isLinked = ({ member, object: { kind } }: Selected) =>
      options.children === "linked" ||
      options.children === "separate" ||
      options.linked_members.includes(member.name) ||
      (kind === "module" && !Array.isArray(options.members) && !isShownModule(member, options));

    const hidesInitializer = entry.initializer || object.labels.includes("typed-dict");

    for (const { it, name, group } of ordered) {
      const { inheritedFrom } = it.member;
      if ((name === "__init__" && hidesInitializer) || ancestors.includes(it.object)) continue;
      const path = `${entry.path}.${name}`;
      const depth = entry.depth + 1;
      const at = {
        name,
        path,
        depth,
        level,
        options: inner,
        inheritedFrom,
        ancestors,
        group,
        inClass: object.kind === "class" ? object : undefined,
      };
      if (!isLinked(it)) {
        const member = entryOf(it, at);
        if (it.forced || isWorthShowing(member, entry)) entry.members.push(member);
        else if (object.kind === "class" && options.show_if_no_docstring) entry.unshown.push(member);
        // A link to a documented class needs no look at all that the class holds.
      } else if (it.forced || it.object.docstring?.text || isWorthLinking(it, at, entry))
        entry.linked.push({ name, path, object: it.object, group });
    }
  }

  /** The gaps of an object that is only listed are told where it is shown. */
  function isWorthLinking(meaning: Meaning, place: Place, owner: Entry): boolean {
    const known = gaps.length;
    const entry = entryOf(meaning, place);
    gaps.length = known;
    return isWorthShowing(entry, owner);
  }

  function entryOf({ object, named, original }: Meaning, place: Place): Entry {
    const { name, path, depth, level, options, inheritedFrom } = place;
    if (++count > maxEntries) {
      const message = `One directive can show ${maxEntries} objects at most; show the modules one by one`;
      throw new ProblemError({ ruleId: "limit", severity: "error", message });
    }
    const merges = object.kind === "class" && options.merge_init_into_class;
    const docs = docsOf(collector, { object, named }, path, options);
    // The words of what it overrides, or of its class, make up for its own.
    const gap = docs.length > 0 && !object.gap && object.kind !== "module" ? undefined : collector.gap(object);
    if (gap) gaps.push({ ...gap, path, file: object.file, line: object.line });
    const initializer = merges ? collector.constructorOf(object) : undefined;
    const [callable, owner] = object.kind === "class" ? [initializer, object] : [object, place.inClass];
    const passedOn =
      options.inherit_parameters && callable?.kind === "function" && owner
        ? withPassedOn(collector, callable, owner)
        : undefined;
    for (const { from } of passedOn?.gained ?? []) collector.noteShown(from);
    if (passedOn) docs.push(...gainedDocs(collector, passedOn.gained, docs, path, options));
    const entry: Entry = {
      object,
      named,
      original,
      gap,
      name,
      path,
      depth,
      level,
      options,
      inheritedFrom,
      isMethod: object.kind === "function" && place.inClass !== undefined,
      initializer,
      parameters: passedOn?.parameters,
      group: place.group,
      docs,
      describedParameters: [],
      itemIds: new Map(),
      secondIds: new Map(),
      members: [],
      unshown: [],
      linked: [],
      aliases: [],
    };
    noteShown(entry, collector);
    addMembers(entry, place);

    const documented = parametersOf(entry).filter((it) => it.docstring && options.show_docstring_parameters);
    if (documented.length > 0) {
      const whole = docs.map((it) => ({ ...it, sections: it.parsed.sections }));
      const described = new Set([...entry.members.map((member) => member.name), ...listedNames(whole)]);
      entry.describedParameters = documented.filter((it) => !described.has(it.name));
    }
    return entry;
  }

  return entryOf;
}

function failure(collector: Collector, message: string, suggestion?: string, more: Problem[] = []): Outline {
  return {
    collector,
    targets: [],
    gaps: [],
    problems: [{ ruleId: "unknown-object", severity: "error", message, suggestion }, ...more],
  };
}

/** The class that a directive's own object is a member of, by the path that names it. */
function classAround(collector: Collector, object: PyObject, path: string): Pick<Place, "inClass" | "inheritedFrom"> {
  const definer = object.kind === "module" ? undefined : collector.parent(object);
  if (definer?.kind !== "class") return {};
  const holder = collector.resolve(holderPath(path));
  const heir = holder.found && holder.object.kind === "class" ? holder.object : definer;
  return collector.mro(heir).indexOf(definer) > 0 ? { inClass: heir, inheritedFrom: definer } : { inClass: definer };
}

/** A root that shows nothing of itself, and lists the objects of `summary_of`. */
function tableEntry(collector: Collector, object: PyObject, place: Place, problems: Problem[]): Entry {
  const linked = place.options.summary_of.flatMap((row) => {
    const { path, name = path, text } = typeof row === "string" ? { path: row } : row;
    const found = collector.resolve(path);
    if (found.found) return { name, text, path: found.path, object: found.object };
    problems.push({
      ruleId: "unknown-object",
      severity: "error",
      message: found.message,
      suggestion: found.suggestion,
    });
    return [];
  });
  const options = { ...place.options, show_root_heading: false, show_root_toc_entry: false };
  return { ...emptyEntry(object, place), options, linked };
}

/** A root that shows its project's README in place of itself. */
function readmeEntry(collector: Collector, object: PyObject, place: Place): Entry | undefined {
  const distribution = distributionOf(collector, object);
  if (!distribution) return undefined;
  const options = { ...place.options, show_root_heading: true, docstring_style: null, docstring_style_by_path: {} };
  const request = { owner: object, path: place.path, idPrefix: readmeIdPrefix(place) };
  const docs = distribution.readme ? [parseDocs({ ...request, docstring: distribution.readme }, options)] : [];
  return { ...emptyEntry(object, place), options, docs, distribution };
}

function emptyEntry(object: PyObject, place: Place): Entry {
  const empty = { isMethod: false, docs: [], describedParameters: [], members: [], unshown: [], aliases: [] };
  return { ...place, ...empty, itemIds: new Map(), secondIds: new Map(), object, named: object, linked: [] };
}

/**
 * Works out what a directive shows, with no prose parsed unless it may hold a link target.
 * `ids` are those that the page has used so far, each with its version; the outline's own are added.
 */
export function outline(
  main: Collector,
  identifier: string,
  options: Options,
  ids = new Map<string, string>(),
): Outline {
  const split = identifier.lastIndexOf("/");
  const version = split < 0 ? undefined : identifier.slice(0, split);
  const collector = version === undefined ? main : main.within(version);
  if (!collector) return failure(main, `Cannot find the folder \`${version}\` within the search paths`);

  const resolution = collector.resolve(identifier.slice(split + 1));
  if (!resolution.found) {
    const { message, suggestion, reached } = resolution;
    const meant = suggestion && identifier.slice(0, split + 1) + suggestion;
    return failure(collector, message, meant, reached ? collector.problems(reached) : []);
  }
  const { object, path } = resolution;
  const problems: Problem[] = [];
  const gaps: PlacedGap[] = [];
  const name = lastPart(path);
  const level = options.heading_level;
  const place = { name, path, depth: 0, level, options, ancestors: [], ...classAround(collector, object, path) };
  if (options.summary_of.length > 0)
    return { root: tableEntry(collector, object, place, problems), collector, version, targets: [], gaps, problems };
  if (options.readme) {
    const root = readmeEntry(collector, object, place);
    if (!root) return failure(collector, `Cannot find a README or the metadata of the project that holds \`${path}\``);
    return { root, collector, version, targets: readmeTargets(root, { collector, version, ids }), gaps, problems };
  }
  try {
    const root = createOutliner(collector, problems, gaps)(meaningOf(collector, object, options), place);
    if (options.show_private_aliases) root.aliases = privateAliases(collector, root);
    const targets = assignIds(root, { collector, version, ids }, place.inClass);
    return { root, collector, version, targets, gaps, problems };
  } catch (error) {
    if (error instanceof ProblemError) return { collector, targets: [], gaps: [], problems: error.problems };
    throw error;
  }
}

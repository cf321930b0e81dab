import { autoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import { lastPart } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { inlineCode, joined, paragraph, section, text } from "../nodes.ts";
import { listedNames } from "../outline/docs-of.ts";
import type { Entry } from "../outline/entry.ts";
import { alphabetical } from "../outline/groups.ts";
import { inheritance, subclassesName } from "../outline/relatives.ts";
import type { State } from "../state.ts";

/**
 * How many of one base's members are named; the base's own overview has them all. A module may hold a hundred
 * subclasses of a class with two hundred members.
 */
const mostNamed = { root: 150, inner: 15 };
/** More subclasses than this are folded away. */
const mostUnfolded = 24;

const link = (name: string, identifier: string, { version }: State) =>
  autoref({ identifier, domain: "py", optional: true, version }, [inlineCode(name)]);

function namesLine(lead: PhrasingContent[], names: PhrasingContent[]): Block {
  const list = joined(
    names.map((name) => [name]),
    ", ",
  );
  return paragraph([...lead, ...list], "names");
}

/** For each base that is shown elsewhere, the members that the class has from it. */
export function inheritedLists(entry: Entry, state: State): Block[] {
  const most = entry.depth === 0 ? mostNamed.root : mostNamed.inner;
  return Array.from(inheritance(state.collector, entry), ([base, names]) => {
    const lead = [text(`${state.title("inherited_from")} `), link(base.name, base.path, state), text(": ")];
    const named = alphabetical(names, String)
      .slice(0, most)
      .map((name) => link(name, `${base.path}.${name}`, state));
    return namesLine(lead, names.length > most ? [...named, text(`… (+${names.length - most})`)] : named);
  });
}

/** A class's public attributes of which nothing is known but their names, but for those that its docstring lists. */
export function otherAttributes(entry: Entry, state: State): Block[] {
  const bare = entry.unshown.filter(({ name, object }) => object.kind === "attribute" && !name.startsWith("_"));
  if (bare.length === 0 || entry.options.show_if_no_docstring !== "public") return [];
  const told = new Set(listedNames(entry.docs));
  const names = alphabetical(
    bare.map(({ name }) => name).filter((name) => !told.has(name)),
    String,
  );
  if (names.length === 0) return [];
  return [namesLine([text(`${state.title("other_attributes")}: `)], names.map(inlineCode))];
}

/** The classes on this site that derive from this one directly, or through bases that have no page. */
export function subclasses({ object }: Entry, state: State): Block[] {
  if (object.kind !== "class") return [];
  const prefix = state.version === undefined ? "" : `${state.version}/`;
  const paths = new Set(state.targets?.(subclassesName(prefix + object.path)).flatMap(({ title }) => title ?? []));
  const links = alphabetical([...paths].sort(), lastPart).map((path) => link(lastPart(path), path, state));
  const title = state.title("subclasses");
  if (links.length > mostUnfolded)
    return [section("summary", `${title} (${links.length})`, [namesLine([], links)], true)];
  return links.length > 0 ? [section("summary", undefined, [namesLine([text(`${title}: `)], links)])] : [];
}

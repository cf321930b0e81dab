import type { Collector } from "@repydoc/collector";
import type { Problem, PyObject } from "@repydoc/model";
import { mergeOptions, type Options, outline, rootOnly } from "@repydoc/render";
import type { ObjectItem } from "./layout.ts";
import { identifierFor, shownPath } from "./names.ts";

/** An object that a layout shows in full, with a directive of its own. */
export interface Shown {
  object: PyObject;
  /** The folder of a path identifier, with its slash, or nothing. */
  version: string;
  path: string;
  identifier: string;
  /** The name of its page, if it keeps the name that it is listed under. */
  listedAs?: string;
  options: Partial<Options>;
  /** The members that `children: separate` takes out of it. */
  separate: Shown[];
}

interface Member {
  name: string;
  object: PyObject;
  /** Its public path. */
  path: string;
}

const optionsOfMembers = (options: Partial<Options>): Partial<Options> => ({
  ...Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(rootOnly, name))),
  ...options.member_options,
});

/** Decides where each object of the layouts is shown: once, and as a link wherever else it comes up. */
export function findHomes(collector: Collector, defaults: Options, items: ObjectItem[]) {
  const problems: Problem[] = [];
  /** By public path, the directive that shows it. */
  const homes = new Map<string, Shown>();
  const members = new Map<Shown, Member[]>();
  const objects = new Set<PyObject>();

  function add({ identifier, listedAs, options, place }: Omit<ObjectItem, "kind">): Shown | undefined {
    const merged = mergeOptions(defaults, options);
    const found = outline(collector, identifier, merged);
    const { root } = found;
    const version = found.version === undefined ? "" : `${found.version}/`;
    problems.push(...found.problems.map((problem) => (problem.file ? problem : { ...problem, ...place })));
    if (!root) return undefined;
    const { named: object } = root;
    const pathOf = (object: PyObject, path: string) => (listedAs ? path : shownPath(found.collector, object, path));
    const path = pathOf(object, root.path);
    const known = homes.get(version + path);
    if (known) return known;

    const own = { ...options };
    const listed = [...root.members, ...root.linked];
    // A member that is missing has been reported at the config's line, and need not be again at the page's.
    if (Array.isArray(own.members) && found.problems.length > 0)
      own.members = own.members.filter((name) => name === "__init__" || listed.some((it) => it.name === name));
    const shown: Shown = {
      object,
      version,
      path,
      listedAs,
      options: own,
      separate: [],
      identifier: version + identifierFor(found.collector, object, path),
    };
    homes.set(version + path, shown);
    objects.add(object);
    const publicMember = ({ name, object }: Pick<Member, "name" | "object">) => ({
      name,
      object,
      path: pathOf(object, `${path}.${name}`),
    });
    members.set(
      shown,
      (merged.children === "separate"
        ? root.linked
        : root.members.map(({ name, named }) => ({ name, object: named }))
      ).map(publicMember),
    );
    return shown;
  }

  function settle(owner: Shown, { name, object, path }: Member): void {
    const { options, version } = owner;
    const { children, linked_members } = mergeOptions(defaults, options);
    if (homes.has(version + path)) {
      if (children !== "separate") options.linked_members = [...linked_members, name];
    } else if (children === "separate") {
      const scoped = (version && collector.within(version.slice(0, -1))) || collector;
      const identifier = version + identifierFor(scoped, object, path);
      const child = add({
        identifier,
        listedAs: owner.listedAs && path,
        options: { children: "embedded", ...optionsOfMembers(options) },
        place: {},
      });
      if (child) owner.separate.push(child);
    } else {
      homes.set(version + path, owner);
      objects.add(object);
    }
  }

  // What is listed by name comes first; then a member stays with the owner that its public path names.
  const listed = new Map(items.map((item) => [item, add(item)]));
  const strays: [Shown, Member][] = [];
  const settleMembers = () => {
    for (const [owner, own] of members) {
      members.delete(owner);
      for (const member of own) {
        if (member.path === `${owner.path}.${member.name}`) settle(owner, member);
        else strays.push([owner, member]);
      }
    }
  };
  settleMembers();
  for (const [owner, member] of strays) {
    settle(owner, member);
    settleMembers();
  }
  return { listed, objects, problems };
}

import type { PyMember, PyModule, PyObject } from "@repydoc/model";
import { digestOf, facetKey, type Memo, type Summary, type Tracker, wholeFacet } from "@repydoc/sources";

const isPlace = new Set(["line", "endLine", "implementationLine", "column"]);

/** Leaves of a docstring only that it is there, and of a place only that there is one. */
function withoutWords(key: string, value: unknown): unknown {
  if (key === "docstring" || key === "returnsDocstring") return value && Boolean((value as { text: string }).text);
  // Those only build docstrings.
  if (key === "assignments") return undefined;
  if (key === "problems") return JSON.stringify(value);
  return isPlace.has(key) && typeof value === "number" ? value > 0 : value;
}

/** All that looking up a name can tell of a module. Most edits to a docstring or a function's body leave it as it is. */
function shapeOf(module: PyModule): string[] {
  const lines = [...module.members, ...(module.wildcards ?? [])].map(({ line }) => line);
  const ranks = new Map([...new Set(lines)].sort((a, b) => a - b).map((line, rank) => [line, rank]));
  return [JSON.stringify(module, withoutWords), lines.map((line) => ranks.get(line)).join()];
}

/** Adds a digest of each object, with all that it holds. */
function addObjects(object: PyModule | PyMember, home: string, summary: Summary): string {
  const members = "members" in object ? object.members.map((member) => addObjects(member, home, summary)) : [];
  const own = JSON.stringify("members" in object ? { ...object, members } : object);
  if (object.kind === "alias") return own;
  // Nobody would look here for an object that an extension has brought from another module.
  const facet = object.kind === "module" ? wholeFacet : object.module === home ? object.path : "";
  summary[facet] = digestOf([Object.hasOwn(summary, facet) ? (summary[facet] ?? "") : "", own]);
  return summary[facet];
}

/**
 * Lets kept work depend on the shapes of the modules in a memo, and not on their files. `scope` tells this memo from
 * others of its name. With `byObject`, each object has a facet too.
 */
export function summarizeModules(
  tracker: Tracker,
  { kind }: Memo<PyModule | undefined>,
  moduleAt: (path: string) => PyModule | undefined,
  { scope, byObject }: { scope: string; byObject: boolean },
): void {
  tracker.summarize(kind, (path) => {
    const module = moduleAt(path);
    try {
      const summary: Summary = { "": digestOf([scope, ...(module ? shapeOf(module) : [])]) };
      if (module && byObject) addObjects(module, path, summary);
      return summary;
    } catch {
      // An extension has left something that JSON cannot hold, so there is no telling what has changed.
      return { "": crypto.randomUUID(), [wholeFacet]: crypto.randomUUID() };
    }
  });
}

/** The key to read for an object's words and place. */
export const objectKey = ({ kind }: Memo<PyModule | undefined>, object: PyObject): string =>
  facetKey(`${kind}:${object.module}`, object.kind === "module" ? wholeFacet : object.path);

import { firstPart, holderPath, type PyAttribute, type PyMember, type PyModule, type PyObject } from "@repydoc/model";
import { attempt } from "../find/search-paths.ts";
import type { Gap, Member } from "../types.ts";
import type { Lookup, Miss } from "./lookup.ts";

const compiled = (module: string): Gap => ({ reason: `\`${module}\` is compiled`, isInspectable: true });
const madeOnImport: Gap = { reason: "it is made when the package is imported", isInspectable: true };

/** Whether a module's source has `globals()[name] = …`, `globals().update(…)` or `names = globals()`. */
export const writesGlobals = (source: string): boolean =>
  /\bglobals\(\)(?:\[[^\]\n]+\] *=(?!=)|\.update\()|\w = globals\(\)\r?$/m.test(source);

/** The compiled module on a path that none of the sources we read stands for. */
function compiledOn(path: string, { world: { finder } }: Lookup): string | undefined {
  for (let at = path; at; at = holderPath(at)) {
    const location = finder.locate(at);
    if (!location?.source && finder.compiledFile(at)) return at;
    if (location) break;
  }
  return undefined;
}

/** A compiled module, with no stub, whose names this one takes with `import *`. */
export function compiledWildcard({ wildcards = [] }: PyModule, lookup: Lookup): string | undefined {
  return wildcards.find(({ target }) => !lookup.world.finder.locate(target) && compiledOn(target, lookup))?.target;
}

function explain({ reason, path }: Miss, module: PyModule, lookup: Lookup): Gap {
  const binary = compiledOn(path, lookup);
  if (binary) return compiled(binary);
  if (reason === "cycle") return { reason: "its imports go in a circle", isInspectable: true };
  const home = firstPart(path);
  if (home !== firstPart(module.path) && !lookup.world.finder.locate(home))
    return { reason: `it is imported from \`${home}\`, which is not on the search paths`, isInspectable: false };
  return madeOnImport;
}

/** Finds what a package has that its sources do not tell. */
export function createGaps(lookup: Lookup) {
  const { world } = lookup;
  const unreadNames = world.tracker.memo<Member[]>("unread names");
  const reasons = new WeakMap<PyObject, Gap>();

  function unreadMember(name: string, module: PyModule): Member[] {
    const found = lookup.child(module, name);
    if (found.kind !== "miss") return [];
    const bound = lookup.memberOf(module, name);
    const { file, line = 0, endLine = 0 } = bound ?? { file: module.file };
    const place = { name, path: `${module.path}.${name}`, module: module.path, file, line, endLine };
    const object: PyAttribute = { ...place, kind: "attribute", labels: ["module-attribute"] };
    const wildcard = bound
      ? undefined
      : module.wildcards?.map(({ target }) => compiledOn(target, lookup)).find(Boolean);
    reasons.set(object, wildcard ? compiled(wildcard) : explain(found, module, lookup));
    return [{ name, origin: "defined", public: true, object: () => object }];
  }

  /** A bare attribute for each name that a module exports, and that leads to nothing that can be read. */
  function unread(module: PyModule, members: () => Member[]): Member[] {
    return unreadNames(module.path, () => {
      world.module(module.path);
      // What only the type checker imports from elsewhere is for its sake, and may not be there when the code runs.
      const isForeignHint = (bound: PyMember | undefined) =>
        bound?.kind === "alias" && bound.guard && firstPart(bound.target) !== firstPart(module.path);
      const imports = members().filter(
        (it) =>
          it.public &&
          it.origin === "imported" &&
          !it.name.startsWith("__") &&
          !isForeignHint(lookup.memberOf(module, it.name)),
      );
      const names = new Set([...imports.map(({ name }) => name), ...(lookup.exportsOf(module)?.names ?? [])]);
      return [...names].flatMap((name) => unreadMember(name, module));
    });
  }

  /** Where a stub is all there is, the words may be in the compiled module that it describes. */
  function behindStub(object: PyObject): Gap | undefined {
    const owner = lookup.parent(object);
    if (owner?.kind === "class") {
      const mayHaveWords = object.kind !== "attribute" || object.labels.includes("property");
      return mayHaveWords && !object.name.startsWith("_") ? behindStub(owner) : undefined;
    }
    if (object.kind === "type alias" || !object.file.endsWith(".pyi")) return undefined;
    const binary = compiledOn(object.implementation ?? object.module, lookup);
    if (binary) return compiled(binary);
    // The stubs of the modules that it is imported from may lead back to this declaration.
    const isDefined = object.implementation && lookup.find(object.implementation).path !== object.path;
    const isOnlyDeclared = world.finder.locate(object.module)?.source && !isDefined;
    return isOnlyDeclared && object.kind !== "module" ? madeOnImport : undefined;
  }

  function behindWildcard(module: PyModule): Gap | undefined {
    const target = compiledWildcard(module, lookup);
    return target
      ? { ...compiled(target), reason: `it takes all names of \`${target}\`, which is compiled` }
      : undefined;
  }

  function behindGlobals({ file, line, members }: PyModule): Gap | undefined {
    // Where that code could be followed, what it makes is there, and stands at the module's first line.
    if (members.some((it) => it.kind !== "alias" && it.docstring && it.endLine === line)) return undefined;
    const bytes = file.endsWith(".py") ? attempt(() => world.sources.read(file)) : undefined;
    const isMade = bytes && writesGlobals(new TextDecoder().decode(bytes));
    return isMade ? { reason: "it adds names to `globals()` as it runs", isInspectable: true } : undefined;
  }

  function gapOf(object: PyObject): Gap | undefined {
    if (object.gap) return { reason: object.gap, isInspectable: true };
    if (object.kind === "module" && !lookup.exportsOf(object)?.complete)
      return behindWildcard(object) ?? behindGlobals(object);
    if (object.docstring?.text || object.kind === "module") return undefined;
    return reasons.get(object) ?? behindStub(object);
  }

  return { unread, gapOf };
}

import { holderPath, lastPart, type PyObject } from "@repydoc/model";
import { attempt } from "../find/search-paths.ts";
import type { Lookup } from "./lookup.ts";
import { publicTest } from "./members.ts";
import { isNoApi } from "./not-api.ts";
import { isPrivate, keyOf } from "./world.ts";

/** `__all__`, `import y as y`, or an import from a private module. */
const mayReexport = /__all__| as (\w+)\b(?<=\b\1 as \1)|[ .]_\w+ import /;

export function createPublicPaths(lookup: Lookup, isWitnessed: boolean) {
  const { world } = lookup;
  const { sources } = world;
  const paths = world.tracker.memo<string>("public path");
  const offeringTexts = world.tracker.memo<string | undefined>("offering text");
  const offerers = world.tracker.memo<string[]>("offerers");

  /** Whether a module and the packages around it are all meant for users. */
  function isOpen(module: string): boolean {
    const above = holderPath(module);
    return !isPrivate(lastPart(module)) && (!above || (isOpen(above) && !isNoApi(module, world)));
  }

  /** The path under which a module offers the object, by its own name if it does so. */
  function offeredBy(path: string, object: PyObject): string | undefined {
    const module = world.module(path);
    if (!module) return undefined;
    const isOffered = (name: string) => {
      const binding = isPrivate(name) ? undefined : lookup.bindings.get(module, name);
      if (!binding || !publicTest(module, lookup)(binding)) return false;
      const found = lookup.child(module, name);
      return found.kind !== "miss" && keyOf(found) === keyOf(object);
    };
    const ending = `.${object.name}`;
    const name = isOffered(object.name)
      ? object.name
      : module.members.find(
          (member) => member.kind === "alias" && member.target.endsWith(ending) && isOffered(member.name),
        )?.name;
    return name && `${path}.${name}`;
  }

  /** A look at the text, which spares parsing the modules that cannot offer the object. */
  function mayOffer(path: string, name: string): boolean {
    const text = offeringTexts(path, () => {
      const location = world.finder.locate(path);
      const files = [location?.source, location?.stub].flatMap((file) => file ?? []);
      const own = files.map((file) => new TextDecoder().decode(attempt(() => sources.read(file)))).join("\n");
      if (location?.dump || own.includes("import *")) return undefined;
      return location?.folders.length || mayReexport.test(own) ? own : "";
    });
    return text?.includes(name) ?? true;
  }

  /** The open modules of a package that may offer a name. The question is `package:name`. */
  const offerersOf = (question: string) =>
    offerers(question, () => {
      const [path = "", ...name] = question.split(":");
      const modules = world.finder.children(path).map((child) => `${path}.${child}`);
      return modules.filter((module) => isOpen(module) && mayOffer(module, name.join(":")));
    });
  // Otherwise kept work would stand on the whole text of each of those modules.
  if (isWitnessed) world.tracker.witness(offerers.kind, (question) => offerersOf(question).join());

  function search(object: PyObject): string {
    const owner = lookup.parent(object);
    if (owner?.kind === "class") return `${publicPath(owner)}.${object.name}`;
    const parts = object.module.split(".");
    const packages = parts.map((_, index) => parts.slice(0, index + 1).join(".")).filter(isOpen);
    for (const path of packages) {
      const offered = offeredBy(path, object);
      if (offered) return offered;
    }
    if (isOpen(object.module) && !isPrivate(object.name)) return object.path;
    // What a private module defines is often offered by a public one beside it.
    for (const path of packages) {
      for (const sibling of offerersOf(`${path}:${object.name}`)) {
        const offered = offeredBy(sibling, object);
        if (offered) return offered;
      }
    }
    return object.path;
  }

  function publicPath(object: PyObject): string {
    return object.kind === "module" && isOpen(object.path) ? object.path : paths(keyOf(object), () => search(object));
  }

  /** Whether a public module offers the object, so that a reference of the whole package has a place for it. */
  function isPublic(object: PyObject): boolean {
    const owner = object.kind === "module" ? undefined : lookup.parent(object);
    if (owner?.kind === "class") return !isPrivate(object.name) && isPublic(owner);
    if (!owner) return isOpen(object.path);
    if (object.visibility === "private") return false;
    return publicPath(object) !== object.path || (isOpen(owner.path) && offeredBy(owner.path, object) !== undefined);
  }

  return { publicPath, isPublic };
}

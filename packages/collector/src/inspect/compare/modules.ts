import type { PyAlias, PyModule } from "@repydoc/model";
import { publicTest } from "../../names/members.ts";
import type { Addition, ModuleAdditions } from "../additions.ts";
import type { LiveModule, LivePackage } from "../live.ts";
import { type Comparing, defined, type Fields, gainers, lacksSource, type Readings, unlessEmpty } from "./comparing.ts";
import { addedToDefinition } from "./definitions.ts";
import { addedDocstring, portableText } from "./docstrings.ts";
import { createHomes } from "./homes.ts";
import { newMember } from "./new-members.ts";

function addedToModule(
  found: LiveModule,
  module: PyModule,
  written: PyModule,
  live: LivePackage,
  comparing: Comparing,
): ModuleAdditions {
  const { read, shown, objectOf } = comparing;
  const isPublic = publicTest(module, shown);
  const listed = new Set([...(found.exports ?? []), ...found.served]);
  const hasList = found.exports !== undefined || module.exportSteps !== undefined;
  const pathOf = (name: string) => `${module.path}.${name}`;
  const whole = (name: string, number: number) =>
    newMember(number, { path: pathOf(name), module: module.path }, comparing);

  /** Where an object is defined. A plain value is not the same thing under another name, so it has no such place. */
  function homeOf(number: number): string | undefined {
    const { kind, doc } = objectOf(number);
    return kind === "class" || kind === "function" || doc ? comparing.homeOf(number) : undefined;
  }

  function aliasTo(target: string, name: string, isOffered = true): Fields {
    return { kind: "alias", target, public: (isOffered && !hasList && !name.startsWith("_")) || undefined };
  }

  function comesByWildcard(name: string, number: number): boolean {
    return (module.wildcards ?? []).some(({ target }) => {
      const { exports } = live.modules.get(target) ?? {};
      return comparing.numberAt(`${target}.${name}`) === number && (exports?.includes(name) ?? !name.startsWith("_"));
    });
  }

  /** An import is put right where Python took another branch, or where code has bound the name anew. */
  function addedToImport({ name, target }: PyAlias, number: number, isOffered: boolean): Fields {
    const { doc, claim } = objectOf(number);
    const home = homeOf(number);
    if (!home) return {};
    const isClaimed = !hasList && !isOffered && !name.startsWith("_") && claim?.join(".") === pathOf(name);
    if (comparing.leadsTo(target, number)) return isClaimed ? aliasTo(target, name) : {};
    const before = shown.find(target);
    if (before.kind !== "miss" && before.docstring && !doc) return {};
    if (home === pathOf(name)) return whole(name, number);
    return isOffered || isClaimed || listed.has(name) ? aliasTo(home, name) : {};
  }

  function addedName(name: string, number: number): Fields {
    const object = objectOf(number);
    const home = homeOf(number);
    const isHere = home === pathOf(name);
    if (!isHere && comesByWildcard(name, number)) return {};
    if (object.kind === "foreign") {
      const isWanted = listed.has(name) || (lacksSource(module) && !module.file.endsWith(".pyi"));
      return isWanted && object.target !== pathOf(name) ? whole(name, number) : {};
    }
    // What another module imports is needed, and so is a base, however private it is here.
    const isNeeded = home ? isHere && comparing.isNeeded(number) : comparing.isShared(number, name);
    const isOffered = listed.has(name) || (!name.startsWith("_") && (!hasList || lacksSource(module)));
    if (!isOffered && !isNeeded && !(home && lacksSource(module))) return {};
    if (!home || isHere) return whole(name, number);
    return aliasTo(home, name, !lacksSource(module) || object.claim?.[0] === module.path);
  }

  function added(name: string, number: number): Fields {
    const binding = shown.bindings.get(module, name);
    if (!binding) return addedName(name, number);
    const { member } = binding;
    if (member.kind === "alias") return addedToImport(member, number, isPublic(binding));
    const home = homeOf(number);
    const isBare = member.kind === "attribute" && !member.docstring && !member.annotation;
    if (isBare && home && home !== pathOf(name)) return aliasTo(home, name);
    return addedToDefinition(number, member, defined(read.own(written, name)), comparing);
  }

  const exported = shown.exportsOf(module);
  const unread = found.exports?.filter((name) => !exported?.names.has(name)).sort();
  return {
    ...addedDocstring(found, written, module, comparing.portable),
    exports: exported?.complete ? unlessEmpty(unread) : unread,
    members: gainers(found.members.map(([name, number]): Addition => ({ name, ...added(name, number) }))),
  };
}

/** Gives a function that tells what a module of an imported package has beyond what reading it gives. */
export function compareWith(live: LivePackage, readings: Readings): (path: string) => ModuleAdditions | undefined {
  const comparing = { ...readings, ...createHomes(live, readings.shown), portable: portableText(live.places) };
  return (path) => {
    const [module, written] = [readings.shown, readings.read].map(({ world }) => world.module(path));
    const found = live.modules.get(path);
    return found && module && written && addedToModule(found, module, written, live, comparing);
  };
}

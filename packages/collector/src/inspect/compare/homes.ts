import { firstPart, holderPath, lastPart, type PyMember } from "@repydoc/model";
import { followPath } from "../../names/follow.ts";
import type { Lookup } from "../../names/lookup.ts";
import { isPrivate } from "../../names/world.ts";
import type { LiveObject, LivePackage } from "../live.ts";

const plainName = /^[\w.]+$/;

/** Tells where a package's objects are defined. Python's own word for it, `__module__`, often names a re-export. */
export function createHomes(live: LivePackage, read: Lookup) {
  const holders = new Map<number, string[]>();
  const numbers = new Map<string, number>();
  for (const [module, { members }] of live.modules) {
    for (const [name, number] of members) {
      numbers.set(`${module}.${name}`, number);
      if (!holders.get(number)?.push(`${module}.${name}`)) holders.set(number, [`${module}.${name}`]);
    }
  }

  const bases = new Set(live.objects.flatMap((object) => object.bases ?? []));
  const objectOf = (number: number): LiveObject => live.objects[number] ?? { kind: "value" };

  function written(path: string): PyMember | undefined {
    const module = read.world.module(holderPath(path));
    return module && read.memberOf(module, lastPart(path));
  }

  /** How well a place will do as the object's home: best a definition, then a call, a compiled module, a bare name, and last an import. */
  function merit(path: string, { name, claim }: LiveObject): number {
    const member = written(path);
    const isNamed = lastPart(path) === name;
    const likeness = 4 * Number(isNamed) + 2 * Number(!isPrivate(lastPart(path))) + Number(path === claim?.join("."));
    if (member?.kind === "alias") return likeness;
    if (member?.kind === "class" || member?.kind === "function") return (member.guard ? 45 : 50) + likeness;
    if (member) return (member.kind === "attribute" && plainName.test(member.value?.text ?? "") ? 10 : 40) + likeness;
    const module = read.world.module(holderPath(path));
    const isCompiled = !module?.file.endsWith(".py");
    const mayBeImported = module?.wildcards?.some(({ target }) => numbers.has(`${target}.${lastPart(path)}`));
    return (isCompiled ? 30 : mayBeImported ? 8 : 20) + likeness;
  }

  const homes = new Map<number, string | undefined>();

  function findHome(number: number): string | undefined {
    const object = objectOf(number);
    const claimed = object.claim?.join(".");
    if (claimed && !live.modules.has(holderPath(claimed))) {
      const member = written(claimed);
      if (member && member.kind !== "alias" && member.file.endsWith(".py")) return claimed;
    }
    const places = holders.get(number) ?? [];
    if (places.length <= 1) return places[0];
    const merits = places.map((path) => merit(path, object));
    return places[merits.indexOf(Math.max(...merits))];
  }

  function homeOf(number: number): string | undefined {
    if (!homes.has(number)) homes.set(number, findHome(number));
    return homes.get(number);
  }

  /** The object that Python has at a path, which may end within a class. */
  function numberAt(path: string): number | undefined {
    const owner = numbers.get(path) === undefined && path.includes(".") ? numberAt(holderPath(path)) : undefined;
    const inner = owner === undefined ? [] : objectOf(owner).members;
    return numbers.get(path) ?? inner?.find(([name]) => name === lastPart(path))?.[1];
  }

  return {
    objectOf,
    homeOf,
    numberAt,
    /** Whether a module must have the object although it does not offer it: another does, or it is a base. */
    isNeeded: (number: number) =>
      bases.has(number) ||
      (holders.get(number) ?? []).some((path) => path !== homeOf(number) && !isPrivate(lastPart(path))),
    /** Whether several modules have the value under this name. */
    isShared: (number: number, name: string) =>
      (holders.get(number) ?? []).filter((path) => lastPart(path) === name).length > 1,
    /** Whether an import, as it is written, will lead to the object. Another package's path is taken on trust. */
    leadsTo(target: string, number: number): boolean {
      // To follow it further would read that package, and perhaps import it, for the same answer.
      const isTrusted = (path: string) => Boolean(objectOf(number).isForeign) && firstPart(path) !== live.name;
      const end = [target, ...followPath(target, read, isTrusted)].at(-1) ?? target;
      if (firstPart(end) !== live.name) return objectOf(number).isForeign || firstPart(end) === `_${live.name}`;
      return homeOf(number) === end || (numberAt(end) === number && written(end)?.kind !== "alias");
    },
  };
}

export type Homes = ReturnType<typeof createHomes>;

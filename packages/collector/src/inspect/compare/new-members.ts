import { holderPath, lastPart } from "@repydoc/model";
import type { Addition } from "../additions.ts";
import type { LiveMember, LiveObject, LiveParameter } from "../live.ts";
import { type Comparing, type Fields, unlessEmpty } from "./comparing.ts";
import { addedDocstring } from "./docstrings.ts";

/** A value that names a folder of this machine is no use to a reader. */
const portableValue = (text: string | undefined, { portable }: Comparing) =>
  text && (portable(text) === text ? text : "...");

/** A type as the module itself would write it. */
const localType = (text: string | undefined, module: string, { portable }: Comparing) =>
  text && portable(text).replace(/[\w.]+/g, (name) => (holderPath(name) === module ? lastPart(name) : name));

export function parametersOf(
  { parameters }: LiveObject,
  module: string,
  comparing: Comparing,
): LiveParameter[] | undefined {
  return parameters?.map((own) => ({
    ...own,
    annotation: localType(own.annotation, module, comparing),
    default: portableValue(own.default, comparing),
  }));
}

/** The `__init__` that would take what a call of the class takes. */
export function initializerOf({ parameters }: LiveObject): LiveObject | undefined {
  if (!parameters?.length) return undefined;
  const kind = parameters[0]?.kind === "positional-only" ? "positional-only" : "positional or keyword";
  return {
    kind: "function",
    parameters: [{ name: "self", kind }, ...parameters.filter(({ name }) => name !== "self")],
  };
}

/** A class's members, and the paths of its bases. A base that no module holds lends its members and its bases instead. */
export function flattened(
  object: LiveObject,
  comparing: Comparing,
  isKnown?: (base: number) => boolean,
): { bases: string[]; members: LiveMember[] } {
  const members = new Map(object.members);
  const bases = (object.bases ?? []).flatMap((number) => {
    if (isKnown?.(number)) return [];
    const base = comparing.objectOf(number);
    const path = base.target ?? comparing.homeOf(number) ?? base.claim?.join(".");
    if (path) return [path];
    const above = flattened(base, comparing, isKnown);
    for (const [name, member] of above.members) if (!members.has(name)) members.set(name, member);
    return above.bases;
  });
  return { bases: [...new Set(bases)], members: [...members] };
}

/** All there is to say of a member that the sources do not have. `within` are the classes that it is nested in. */
export function newMember(
  number: number,
  { path, module }: { path: string; module: string },
  comparing: Comparing,
  within = new Map<number, string>(),
): Fields {
  const object = comparing.objectOf(number);
  const { kind, labels, target } = object;
  const home = target ?? (kind === "class" ? (within.get(number) ?? comparing.homeOf(number)) : undefined);
  if (home && home !== path)
    return { kind: "alias", target: home.includes(".") || object.isModule ? home : `builtins.${home}` };
  const common = { labels, ...addedDocstring(object, undefined, undefined, comparing.portable) };
  const type = localType(object.returns, module, comparing);
  if (kind === "function") return { kind, parameters: parametersOf(object, module, comparing), type, ...common };
  if (kind !== "class") return { kind: "attribute", type, value: portableValue(object.value, comparing), ...common };

  const inner = new Map([...within, [number, path]]);
  const { bases, members } = flattened(object, comparing);
  const isSpecial = ([name, member]: LiveMember) =>
    name.endsWith("__") && comparing.objectOf(member).kind === "function";
  const added = members
    .filter((member) => !member[0].startsWith("_") || isSpecial(member))
    .map(
      ([name, member]): Addition => ({
        name,
        ...newMember(member, { path: `${path}.${name}`, module }, comparing, inner),
      }),
    );
  const call = initializerOf(object);
  const parameters = call && parametersOf(call, module, comparing);
  const written = added.find(({ name }) => name === "__init__");
  if (parameters && written) written.parameters = parameters;
  else if (parameters) added.push({ name: "__init__", kind: "function", parameters });
  return { kind, bases: unlessEmpty(bases), ...common, members: unlessEmpty(added) };
}

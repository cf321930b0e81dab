import { firstPart, holderPath, lastPart, type PyClass, type PyMember, type PyModule } from "@repydoc/model";
import type { Lookup } from "../names/lookup.ts";
import { publicTest } from "../names/members.ts";
import { questionsOver } from "../names/questions.ts";
import type { Addition, ModuleAdditions } from "./additions.ts";
import { addedDocstring, portableText } from "./docstrings.ts";
import { createHomes } from "./homes.ts";
import type { LiveMember, LiveModule, LiveObject, LivePackage, LiveParameter } from "./live.ts";
import { isVariadic, lackingParameters } from "./parameters.ts";

/** What reading gives: the modules that additions are put on, and those modules after all built-in extensions. */
export interface Readings {
  read: Lookup;
  shown: Lookup;
}

type Definition = Exclude<PyMember, { kind: "alias" }>;
type Fields = Omit<Addition, "name">;

const isEmpty = (fields: object) => Object.values(fields).every((value) => value === undefined);
const some = <T>(items: T[] | undefined) => (items?.length ? items : undefined);
const defined = (member: PyMember | undefined) => (member?.kind === "alias" ? undefined : member);
const isCompiled = ({ file }: PyModule | PyClass) => !/\.(?:py|pyx|pxi)$/.test(file);

/** Gives a function that tells what a module of an imported package has beyond what reading it gives. */
export function compareWith(
  live: LivePackage,
  { read, shown }: Readings,
): (path: string) => ModuleAdditions | undefined {
  const homes = createHomes(live, shown);
  const { objectOf, homeOf } = homes;
  const { initializer } = questionsOver(shown);
  const portable = portableText(live.places);
  const bases = new Set(live.objects.flatMap((object) => object.bases ?? []));

  const portableValue = (text: string | undefined) => text && (portable(text) === text ? text : "...");
  const typeOf = (text: string | undefined, module: string) => text && portable(text).replaceAll(`${module}.`, "");

  function parametersOf({ parameters }: LiveObject, module: string): LiveParameter[] | undefined {
    return parameters?.map((own) => ({
      ...own,
      annotation: typeOf(own.annotation, module),
      default: portableValue(own.default),
    }));
  }

  /** Python's parameters, if the written ones gain by them. Those that gain nothing are there only for their order. */
  function addedParameters(object: LiveObject, known: Definition): LiveParameter[] | undefined {
    const parameters = parametersOf(object, known.module);
    if (known.kind !== "function" || !parameters) return undefined;
    const written = [known, ...known.overloads].flatMap((own) => own.parameters);
    const isKnown = (name: string) => written.some((own) => own.name === name && !isVariadic(own));
    const lacking = lackingParameters(known.parameters, parameters).filter(
      ({ name }) => known.implemented || !isKnown(name),
    );
    const gainsDefault = ({ name, default: value = "..." }: LiveParameter) =>
      value !== "..." && written.some((own) => own.name === name && own.default?.text === "...");
    if (lacking.length === 0 && !parameters.some(gainsDefault)) return undefined;
    return parameters.map((own) =>
      lacking.includes(own)
        ? own
        : { name: own.name, kind: own.kind, default: gainsDefault(own) ? own.default : undefined },
    );
  }

  /** The paths of a class's bases. A base that no module holds lends its members and its own bases instead. */
  function flattened(
    object: LiveObject,
    isKnown: (number: number) => boolean,
  ): { paths: string[]; members: LiveMember[] } {
    const members = new Map(object.members);
    const paths = (object.bases ?? []).flatMap((number) => {
      if (isKnown(number)) return [];
      const base = objectOf(number);
      const path = base.target ?? homeOf(number) ?? base.claim?.join(".");
      if (path) return [path];
      const above = flattened(base, isKnown);
      for (const [name, member] of above.members) if (!members.has(name)) members.set(name, member);
      return above.paths;
    });
    return { paths: [...new Set(paths)], members: [...members] };
  }

  function constructorOf(object: LiveObject, module: string): LiveObject | undefined {
    const parameters = parametersOf(object, module);
    if (!parameters?.length) return undefined;
    const kind = parameters[0]?.kind === "positional-only" ? "positional-only" : "positional or keyword";
    return {
      kind: "function",
      parameters: [{ name: "self", kind }, ...parameters.filter(({ name }) => name !== "self")],
    };
  }

  /** A member that the sources do not have. `within` are the classes that it is nested in. */
  function described(number: number, path: string, module: string, within: Map<number, string>): Fields {
    const object = objectOf(number);
    const { kind, labels, target } = object;
    const home = target ?? (kind === "class" ? (within.get(number) ?? homeOf(number)) : undefined);
    if (home && home !== path)
      return { kind: "alias", target: home.includes(".") || object.isModule ? home : `builtins.${home}` };
    const common = { labels, ...addedDocstring(object, undefined, undefined, portable) };
    const type = typeOf(object.returns, module);
    if (kind === "function") return { kind, parameters: parametersOf(object, module), type, ...common };
    if (kind !== "class") return { kind: "attribute", type, value: portableValue(object.value), ...common };
    const inner = new Map([...within, [number, path]]);
    const { paths, members } = flattened(object, () => false);
    const added = members
      .filter(
        ([name, member]) => !name.startsWith("_") || (name.endsWith("__") && objectOf(member).kind === "function"),
      )
      .map(([name, member]): Addition => ({ name, ...described(member, `${path}.${name}`, module, inner) }));
    const call = constructorOf(object, module);
    const init = added.find(({ name }) => name === "__init__");
    if (call && init) init.parameters = call.parameters;
    else if (call) added.push({ name: "__init__", kind: "function", parameters: call.parameters });
    return { kind, bases: some(paths), ...common, members: some(added) };
  }

  function addedConstructor(object: LiveObject, known: PyClass): Addition | undefined {
    const call = constructorOf(object, known.module);
    const current = initializer(known);
    const declared = current ? [current, ...current.overloads].flatMap((own) => own.parameters) : [];
    if (!call || lackingParameters(declared, call.parameters ?? []).length === 0) return undefined;
    const written = shown.own(known, "__init__");
    if (written)
      return written.kind === "function" ? { name: "__init__", parameters: addedParameters(call, written) } : undefined;
    return { name: "__init__", kind: "function", parameters: call.parameters };
  }

  function addedMember(name: string, number: number, known: PyClass): Fields {
    const object = objectOf(number);
    const path = `${known.path}.${name}`;
    const owner = read.scopeAt(known.module, known.path);
    const member = shown.own(known, name);
    const whole = () => described(number, path, known.module, new Map());
    if (member?.kind === "alias")
      return object.doc && !homes.leadsTo(member.target, number, path) && shown.find(member.target).kind === "miss"
        ? whole()
        : {};
    if (member) return completed(number, member, defined(owner && read.own(owner, name)));
    if (name.startsWith("_") || (object.kind === "property" && !object.doc && !isCompiled(known))) return {};
    const inherited = defined(shown.memberOf(known, name));
    if (!inherited) return whole();
    // A stub may declare on a base what the real class has itself.
    const isDeclared =
      inherited.file === known.file &&
      inherited.file.endsWith(".pyi") &&
      holderPath(holderPath(inherited.path)) === known.module;
    if (!isDeclared) return object.doc && object.doc !== inherited.docstring?.text ? whole() : {};
    const fields = completed(number, inherited, inherited);
    const kind = inherited.kind === "function" ? "function" : "attribute";
    return isEmpty(fields) ? {} : { kind, declaredBy: lastPart(holderPath(inherited.path)), ...fields };
  }

  function completedClass(object: LiveObject, known: PyClass): Fields {
    const ancestors = shown.mro(known).flatMap((own) => shown.basesOf(own));
    const numbers = new Set(ancestors.map((base) => homes.numberAt(typeof base === "string" ? base : base.path)));
    const isKnown = (number: number) =>
      numbers.has(number) ||
      objectOf(number).kind === "foreign" ||
      ancestors.some(
        (base) =>
          lastPart(typeof base === "string" ? base : base.path) === objectOf(number).name &&
          (typeof base !== "string" || firstPart(base) !== firstPart(known.path)),
      );
    const { paths, members } = flattened(object, isKnown);
    const added = members.map(([name, number]): Addition => ({ name, ...addedMember(name, number, known) }));
    const call = addedConstructor(object, known);
    const init = added.find(({ name }) => name === "__init__");
    if (call && init) Object.assign(init, call);
    else if (call) added.push(call);
    return { bases: some(paths), members: some(added.filter(({ name, ...fields }) => !isEmpty(fields))) };
  }

  /** Whether an assignment is better shown as the function, class or property that it turns out to make. */
  function isRevealed(
    object: LiveObject,
    { annotation, value, getter, labels, name }: Definition & { kind: "attribute" },
  ): boolean {
    if (
      getter ||
      labels.includes("property") ||
      labels.includes("enum-member") ||
      (/^__.+__$/.test(name) && !object.doc)
    )
      return false;
    if (object.kind === "class") return !annotation;
    if (object.kind === "property") return !annotation && Boolean(value && object.doc);
    if (object.kind !== "function" || (annotation && (!object.doc || (labels.includes("instance-attribute") && value))))
      return false;
    return (
      !object.isInstance ||
      Boolean(object.parameters?.some((own) => !isVariadic(own)) || /^[\w.]+\(/.test(object.doc ?? ""))
    );
  }

  /** What a definition gains. `written` is what it was before the built-in extensions, which may have made it. */
  function completed(number: number, known: Definition, written: Definition | undefined): Fields {
    const object = objectOf(number);
    if (object.kind === "foreign" || known.kind === "type alias") return {};
    if (known.kind === "attribute" && written && isRevealed(object, known)) {
      const whole = described(number, known.path, known.module, new Map());
      if (whole.kind === "alias") return known.docstring ? {} : whole;
      return { ...whole, doc: undefined, ...addedDocstring(object, written, undefined, portable) };
    }
    // A field's default, or a class that a name is given to, has words that are not about the name.
    if (
      known.kind === "attribute" &&
      (object.kind === "class" ||
        (object.kind === "function" &&
          known.annotation &&
          known.value &&
          known.path !== `${known.module}.${known.name}`))
    )
      return {};
    if (!written) return {};
    return {
      parameters: addedParameters(object, known),
      ...addedDocstring(object, written, known, portable),
      ...(known.kind === "class" && object.kind === "class" && completedClass(object, known)),
    };
  }

  function moduleAdditions(found: LiveModule, module: PyModule, written: PyModule): ModuleAdditions {
    const exported = shown.exportsOf(module);
    const isPublic = publicTest(module, shown);
    const listed = new Set([...(found.exports ?? []), ...found.served]);
    const hasList = found.exports !== undefined || module.exportSteps !== undefined;

    function comesByWildcard(name: string, number: number): boolean {
      return (module.wildcards ?? []).some(({ target }) => {
        const { exports } = live.modules.get(target) ?? {};
        return homes.numberAt(`${target}.${name}`) === number && (exports?.includes(name) ?? !name.startsWith("_"));
      });
    }

    function added(name: string, number: number): Fields {
      const path = `${module.path}.${name}`;
      const object = objectOf(number);
      const binding = shown.bindings.get(module, name);
      const member = binding?.member;
      const hasIdentity = object.kind === "class" || object.kind === "function" || object.doc !== undefined;
      const home = hasIdentity ? (homeOf(number) ?? path) : object.target;
      const alias: Fields = { kind: "alias", target: home, public: (!hasList && !name.startsWith("_")) || undefined };
      const whole = () => described(number, path, module.path, new Map());
      if (member && member.kind !== "alias") {
        const isSecondName = member.kind === "attribute" && !member.docstring && hasIdentity && home !== path;
        return isSecondName && !member.annotation ? alias : completed(number, member, defined(read.own(written, name)));
      }
      if (member && binding) {
        if (!hasIdentity) return {};
        if (home === path && !homes.leadsTo(member.target, number, path)) return whole();
        const isClaimed = !hasList && object.claim?.join(".") === path && !isPublic(binding);
        const isRight = homes.leadsTo(member.target, number, path);
        if (isRight && !(isClaimed && !name.startsWith("_"))) return {};
        return {
          ...alias,
          target: isRight ? member.target : home,
          public: (alias.public && (isClaimed || isPublic(binding))) || undefined,
        };
      }
      if (home !== path && comesByWildcard(name, number)) return {};
      if (object.kind === "foreign") {
        const isWanted = listed.has(name) || (isCompiled(module) && !module.file.endsWith(".pyi"));
        return isWanted && object.target !== path ? whole() : {};
      }
      const isNeeded = hasIdentity && home === path && (homes.hasPublicName(number) || bases.has(number));
      if (name.startsWith("_") && !listed.has(name) && !isNeeded && !(isCompiled(module) && hasIdentity)) return {};
      if (!home || home === path) return whole();
      return {
        ...alias,
        public: alias.public && (!isCompiled(module) || object.claim?.[0] === module.path || undefined),
      };
    }

    const members = found.members.map(([name, number]): Addition => ({ name, ...added(name, number) }));
    return {
      ...addedDocstring(found, written, module, portable),
      exports: some(found.exports?.filter((name) => !exported?.names.has(name)).sort()),
      members: some(members.filter(({ name, ...fields }) => !isEmpty(fields))),
    };
  }

  return (path) => {
    const [found, module, written] = [live.modules.get(path), shown.world.module(path), read.world.module(path)];
    return found && module && written && moduleAdditions(found, module, written);
  };
}

import { firstPart, holderPath, lastPart, type PyAttribute, type PyClass, type PyFunction } from "@repydoc/model";
import { constructorOf } from "../../names/constructor.ts";
import type { Addition, Definition } from "../additions.ts";
import type { LiveObject, LiveParameter } from "../live.ts";
import { isVariadic, lackingParameters, shownParameters } from "../parameters.ts";
import { type Comparing, defined, type Fields, gainers, isEmpty, lacksSource, unlessEmpty } from "./comparing.ts";
import { addedDocstring, isOnlySignature } from "./docstrings.ts";
import { flattened, initializerOf, newMember, parametersOf } from "./new-members.ts";

/** Python's parameters, if the written ones gain by them. Those that gain nothing are there only for their order. */
function addedParameters(object: LiveObject, known: PyFunction, comparing: Comparing): LiveParameter[] | undefined {
  const parameters = parametersOf(object, known.module, comparing) ?? [];
  const written = shownParameters(known);
  const lacking = lackingParameters(written, parameters);
  const gainsDefault = ({ name, default: value = "..." }: LiveParameter) =>
    value !== "..." && written.some((own) => own.name === name && own.default?.text === "...");
  if (lacking.length === 0 && !parameters.some(gainsDefault)) return undefined;
  return parameters.map((own) =>
    lacking.includes(own)
      ? own
      : { name: own.name, kind: own.kind, default: gainsDefault(own) ? own.default : undefined },
  );
}

function addedInitializer(object: LiveObject, known: PyClass, comparing: Comparing): Addition | undefined {
  const { shown } = comparing;
  const call = initializerOf(object);
  const current = constructorOf(known, shown);
  const declared = current ? shownParameters(current) : [];
  if (!call || lackingParameters(declared, call.parameters ?? []).length === 0) return undefined;
  const written = current && holderPath(current.path) === known.path ? current : shown.own(known, "__init__");
  if (!written) return { name: "__init__", kind: "function", parameters: parametersOf(call, known.module, comparing) };
  return written.kind === "function"
    ? { name: written.name, parameters: addedParameters(call, written, comparing) }
    : undefined;
}

function addedToClassMember(name: string, number: number, known: PyClass, comparing: Comparing): Fields {
  const { read, shown } = comparing;
  const object = comparing.objectOf(number);
  const owner = read.scopeAt(known.module, known.path);
  const member = shown.own(known, name);
  const whole = () => newMember(number, { path: `${known.path}.${name}`, module: known.module }, comparing);
  if (member?.kind === "alias") {
    const isLost = shown.find(member.target).kind === "miss" && !comparing.leadsTo(member.target, number);
    return object.doc && isLost ? whole() : {};
  }
  if (member) return addedToDefinition(number, member, defined(owner && read.own(owner, name)), comparing);
  // The built-in extensions describe what libraries generate, better than its insides do.
  if (name.startsWith("_") || (object.kind === "property" && !object.doc && !lacksSource(known))) return {};
  const inherited = defined(shown.memberOf(known, name));
  if (!inherited) return whole();
  // A stub may declare on a base what the real class has itself.
  const base = holderPath(inherited.path);
  const isDeclared = inherited.file.endsWith(".pyi") && holderPath(base) === known.module && inherited.kind !== "class";
  if (!isDeclared) return object.doc && object.doc !== inherited.docstring?.text ? whole() : {};
  const fields = addedToDefinition(number, inherited, inherited, comparing);
  if (isEmpty(fields) || fields.kind) return fields;
  return { ...fields, kind: inherited.kind === "function" ? "function" : "attribute", declaredBy: lastPart(base) };
}

function addedToClass(object: LiveObject, known: PyClass, comparing: Comparing): Fields {
  const { shown, objectOf } = comparing;
  const ancestors = shown.mro(known).flatMap((own) => shown.basesOf(own));
  const paths = ancestors.map((base) => (typeof base === "string" ? base : base.path));
  const numbers = new Set(paths.map(comparing.numberAt));
  // A base that is found, or is another package's, may have a path that this package's modules do not lead to.
  const names = paths
    .filter((path) => !ancestors.includes(path) || firstPart(path) !== firstPart(known.path))
    .map(lastPart);
  const isKnown = (base: number) =>
    numbers.has(base) || objectOf(base).kind === "foreign" || names.includes(objectOf(base).name ?? "");
  const { bases, members } = flattened(object, comparing, isKnown);
  const added = members.map(
    ([name, number]): Addition => ({ name, ...addedToClassMember(name, number, known, comparing) }),
  );
  const initializer = addedInitializer(object, known, comparing);
  const same = added.find(({ name }) => name === initializer?.name);
  if (initializer && same) Object.assign(same, initializer);
  else if (initializer) added.push(initializer);
  return { bases: unlessEmpty(bases), members: gainers(added) };
}

/** A field with a type and a default, in a class. */
const isField = ({ annotation, value, path, module }: PyAttribute) =>
  Boolean(annotation && value) && holderPath(path) !== module;

/** Whether an assignment is better shown as the function, class or property that it turns out to make. */
function isRevealed(object: LiveObject, known: PyAttribute): boolean {
  const { annotation, value, getter, labels, name } = known;
  if (getter || labels.includes("property") || labels.includes("enum-member") || (name.endsWith("__") && !object.doc))
    return false;
  if (object.kind === "class") return !annotation;
  if (object.kind === "property") return !annotation && Boolean(value && object.doc);
  if (object.kind !== "function" || isField(known) || (annotation && !object.doc)) return false;
  // An instance is more than a function, and is shown as one only if that tells its parameters.
  return (
    !object.isInstance ||
    Boolean(object.parameters?.some((own) => !isVariadic(own))) ||
    /^[\w.]+\(/.test(object.doc ?? "")
  );
}

/** Whether a member can show the docstring of one that it overrides, which a bare signature would hide. */
function inheritsWords(member: Definition, { shown }: Comparing): boolean {
  const owner = shown.parent(member);
  return owner?.kind === "class" && shown.mro(owner).some((own) => defined(shown.own(own, member.name))?.docstring);
}

/** What a definition gains. `written` is what it was before the built-in extensions, unless one of them made it. */
export function addedToDefinition(
  number: number,
  known: Definition,
  written: Definition | undefined,
  comparing: Comparing,
): Fields {
  const object = comparing.objectOf(number);
  if (!written || object.kind === "foreign" || known.kind === "type alias") return {};
  if (known.kind === "attribute" && isRevealed(object, known)) {
    const whole = newMember(number, known, comparing);
    if (whole.kind === "alias" && known.gap) return addedDocstring(object, written, known, comparing.portable);
    if (whole.kind === "alias") return known.docstring ? {} : whole;
    return { ...whole, doc: undefined, ...addedDocstring(object, written, undefined, comparing.portable) };
  }
  // The words of a field's default, or of a class that has a second name, are not about that name, unless code puts them there.
  if (
    known.kind === "attribute" &&
    !known.gap &&
    (object.kind === "class" || (object.kind === "function" && isField(known)))
  )
    return {};
  // Nor are those of a class that stands in, at run time, for one that only type checkers know.
  if (
    known.kind === "class" &&
    object.name !== known.name &&
    comparing.homeOf(number) !== known.path &&
    holderPath(known.path) === known.module
  )
    return {};
  const isMere = isOnlySignature(object.doc) && (known.name.startsWith("_") || inheritsWords(known, comparing));
  return {
    parameters: known.kind === "function" ? addedParameters(object, known, comparing) : undefined,
    ...addedDocstring(isMere ? {} : object, written, known, comparing.portable),
    ...(known.kind === "class" && object.kind === "class" && addedToClass(object, known, comparing)),
  };
}

import { type Autoref, autoref } from "@repydoc/autorefs";
import { firstPart, type PyMember, type PyObject } from "@repydoc/model";
import type { InlineCode } from "mdast";
import { scopedCandidates } from "./names.ts";
import { listedNames } from "./outline/docs-of.ts";
import { type Docs, parametersOf } from "./outline/entry.ts";
import type { State } from "./state.ts";

/** `Cart`, `shop.Cart.add` or `add()`. */
const namePattern = /^([\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*)(\(\))?$/u;

/** Python's own words, which a package may use for names as well. */
const pythonWords = new Set(
  `None True False self cls all any bool bytes callable complex dict dir filter float format hash id input int iter len list map max min
   next object open print property range repr round set slice sorted str sum super tuple type zip Exception Warning`.split(
    /\s+/,
  ),
);

const ownNames = new WeakMap<Docs, Set<string>>();

/** Parameters and returned values, which hide any object of their name. A method's class has parameters too. */
function localNames(docs: Docs, { entry, collector }: State): Set<string> {
  const known = ownNames.get(docs);
  if (known) return known;
  const holder = docs.owner.kind === "class" ? docs.owner : collector.parent(docs.owner);
  const parameters = [
    ...parametersOf(entry),
    ...(docs.signature?.parameters ?? []),
    ...((holder?.kind === "class" && collector.constructorOf(holder)?.parameters) || []),
  ];
  const sections = docs.parsed.sections.filter(({ kind }) => /parameters$|^(?:returns|yields|receives)$/.test(kind));
  const names = new Set([...parameters.map(({ name }) => name), ...listedNames([{ ...docs, sections }])]);
  ownNames.set(docs, names);
  return names;
}

const takenNames = new WeakMap<PyObject, Set<string>>();

/** What any function of a module or class calls a parameter. Its neighbours' docstrings may use the word so too. */
function parameterNames(holder: PyObject): Set<string> {
  const namesOf = (member: PyMember) =>
    member.kind === "function"
      ? member.parameters.map(({ name }) => name)
      : member.kind === "class"
        ? [...parameterNames(member)]
        : [];
  const names = takenNames.get(holder) ?? new Set("members" in holder ? holder.members.flatMap(namesOf) : []);
  takenNames.set(holder, names);
  return names;
}

/** The paths that a name may stand for, or none if it may as well be a plain word or a value. */
function certainPaths(name: string, isCall: boolean, docs: Docs, state: State): string[] {
  const { collector } = state;
  const isDotted = name.includes(".");
  if (!isDotted && (name.length < 2 || pythonWords.has(name))) return [];
  if (!isCall && !/^(?:self|cls)\./.test(name) && localNames(docs, state).has(firstPart(name))) return [];
  const isClassName = /^\p{Lu}.*\p{Ll}/u.test(firstPart(name));
  if (isDotted || isCall || isClassName) {
    const paths = scopedCandidates(collector, name, docs.owner, isClassName || isDotted);
    // Of all the site's names, only one of several words is likely to mean the same everywhere.
    return /\p{Ll}\p{Lu}/u.test(firstPart(name)) ? paths : paths.filter((path) => !path.startsWith("*."));
  }
  // A lone word is a member only if it is spelt as code, and never a module: `json`, `index`, `copy`.
  if (/[_\p{Lu}]/u.test(name))
    return scopedCandidates(collector, name, docs.owner, false).filter((path) => path !== name);
  const module = collector.resolve(`${docs.owner.module}:`);
  const isFree = module.found && !parameterNames(module.object).has(name);
  const path = isFree ? collector.qualify(name, module.object) : undefined;
  const found = path === undefined ? undefined : collector.resolve(path);
  return found?.found && found.object.kind === "function" ? [found.path] : [];
}

/** A docstring's code span as an optional link, if it is a name that can mean only one thing. */
export function codeReference(node: InlineCode, docs: Docs, state: State): Autoref | undefined {
  const [, name, call] = namePattern.exec(node.value) ?? [];
  // A link to the very place where it stands would lead nowhere.
  if (!name || name === state.entry.path || name === state.entry.name) return undefined;
  const candidates = certainPaths(name, call !== undefined, docs, state);
  const reference = { identifier: name, candidates, domain: "py", optional: true, version: state.version };
  return candidates.length > 0 ? autoref(reference, [node]) : undefined;
}

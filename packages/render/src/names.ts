import type { Reference } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import type { Expression, PyClass, PyObject } from "@repydoc/model";
import { firstPart, lastPart } from "@repydoc/model";
import type { Options } from "./options/declarations.ts";
import { isStale } from "./stale.ts";

const dottedPattern = /^([\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*)(\(\**[\p{L}\p{N}_]+\)|\[\w+\])?$/u;

const builtinTypes = /^(?:bool|bytes|complex|dict|float|frozenset|int|list|object|range|set|slice|str|tuple|type)$/;

/** The object whose scope an expression's names are looked up in. */
export function scopeOf(collector: Collector, expression: Expression, holder: PyObject): PyObject {
  if (expression.scope === undefined) return holder;
  const found = collector.resolve(expression.scope);
  const module =
    found.found && (found.object.kind === "module" || found.object.kind === "class")
      ? found
      : collector.resolve(`${expression.scope}:`);
  return module.found ? module.object : holder;
}

// Every reference in a class's docstrings asks, so a search of its members each time would be quadratic.
const memberNames = new WeakMap<PyClass, Set<string>>();

function namesIn(object: PyClass): Set<string> {
  const names = memberNames.get(object) ?? new Set(object.members.map((member) => member.name));
  memberNames.set(object, names);
  return names;
}

/** The paths that a name in a docstring may mean, nearest first. `isLoose` adds the packages around it, as Sphinx users expect. */
export function scopedCandidates(collector: Collector, name: string, owner: PyObject, isLoose: boolean): string[] {
  const parent = collector.parent(owner);
  const classes = [owner, parent].filter((it) => it?.kind === "class") as PyObject[];
  const own = name.replace(/^(self|cls)\.(?=.)/, "");
  const sought = firstPart(own);
  const members = classes
    .filter((it) => it.kind === "class" && collector.mro(it).some((ancestor) => namesIn(ancestor).has(sought)))
    .map((it) => `${it.path}.${own}`);
  const qualified = collector.qualify(name, owner);
  const candidates = [...members, ...(qualified ? [qualified] : []), name];
  if (qualified || members.length > 0) return [...new Set(candidates)];

  // Attributes that only a docstring lists, and a package's submodules, are not names in any scope.
  candidates.push(...[...classes, ...(owner.kind === "module" ? [owner] : [])].map((it) => `${it.path}.${own}`));
  if (!isLoose || firstPart(name) === firstPart(owner.module)) return candidates;
  const parts = owner.module.split(".");
  candidates.push(...parts.map((_, index) => `${parts.slice(0, parts.length - index).join(".")}.${name}`));
  return /^\p{Lu}/u.test(name) ? [...candidates, `*.${name}`] : candidates;
}

function relativeCandidates(identifier: string, owner: PyObject): string[] {
  const rest = identifier.replace(/^\.+/, "");
  const from = (path: string) => {
    const parts = path.split(".");
    const base = parts.slice(0, Math.max(0, parts.length + 1 - (identifier.length - rest.length))).join(".");
    return base && rest && !/^[([]/.test(rest) ? `${base}.${rest}` : base + rest;
  };
  // The docstring of `__init__` reads as its class's.
  return owner.name === "__init__"
    ? [from(owner.path), from(owner.path.replace(/\.__init__$/, ""))]
    : [from(owner.path)];
}

/** `:paramref:` names a parameter as `f.x`, `f.params.x`, or alone within its own function. */
function parameterCandidates(collector: Collector, name: string, owner: PyObject): string[] {
  const holder = name.replace(/(^|\.)(params\.)?[^.]+$/, "");
  const holders = holder ? scopedCandidates(collector, holder, owner, true) : [owner.path];
  return holders.map((path) => `${path.replace(/\.__init__$/, "")}(${lastPart(name)})`);
}

/** Whether a name is Python's own, or that of another package that is installed. */
function isForeign(collector: Collector, name: string, owner: PyObject): boolean {
  const head = firstPart(collector.qualify(name, owner) ?? name);
  return head !== firstPart(owner.module) && (builtinTypes.test(head) || collector.hasPackage(head));
}

/** What a reference in a docstring gains from the place where it was written. */
export function scopeReference(
  collector: Collector,
  reference: Reference,
  owner: PyObject,
  options: Options,
): Partial<Reference> {
  const { identifier, role, domain, inventory } = reference;
  // A role is Sphinx's, and may point into documents that this site does not have.
  const isRole = role !== undefined;
  if (inventory || (domain !== undefined && domain !== "py") || /^(ref|doc|term)$/.test(role ?? ""))
    return { optional: isRole };
  if (identifier.startsWith(".") && !isRole) {
    return options.relative_crossrefs ? { candidates: relativeCandidates(identifier, owner) } : {};
  }
  const [, name, suffix = ""] = dottedPattern.exec(identifier.replace(/^\./, "")) ?? [];
  if (!name || (!isRole && !options.scoped_crossrefs)) return isRole ? { optional: true } : {};
  if (role === "paramref") return { candidates: parameterCandidates(collector, name, owner), optional: true };

  const candidates = scopedCandidates(collector, name, owner, isRole).map((it) => it + suffix.replaceAll("*", ""));
  if (identifier.startsWith(".")) candidates.push(`*${identifier}`);
  if (isRole) return { candidates, optional: reference.optional || !isStale(collector, name, owner) };
  return isForeign(collector, name, owner) ? { candidates, foreign: true } : { candidates };
}

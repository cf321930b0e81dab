import type { BodyStatement, Collector } from "@repydoc/collector";
import { standardHas, targetsOf, unseenBases } from "@repydoc/diff";
import { firstPart, type PyObject } from "@repydoc/model";
import type { Subject } from "./subject.ts";

const everyStatement = (body: BodyStatement[]): BodyStatement[] =>
  body.flatMap((it) => [it, ...everyStatement(it.body)]);

const fromOutside = new WeakMap<PyObject, Set<string>>();

/** The names that anything in a package assigns to on another object than `self`. */
function assignedFromOutside(collector: Collector, name: string): Set<string> {
  const below = (path: string): string[] => [
    path,
    ...collector
      .submodules(path)
      .filter((it) => !it.endsWith(".tests"))
      .flatMap(below),
  ];
  const moduleAt = (path: string) => {
    const found = collector.resolve(`${path}:`);
    return found.found ? [found.object] : [];
  };
  const [root] = moduleAt(name);
  let names = root && fromOutside.get(root);
  if (root && !names) {
    const statements = below(name)
      .flatMap(moduleAt)
      .flatMap((it) => everyStatement(collector.body(it) ?? []));
    names = new Set(
      statements.flatMap(targetsOf).flatMap((target) => /^(?!self\.\w+$).*\.(\w+)$/.exec(target)?.[1] ?? []),
    );
    fromOutside.set(root, names);
  }
  return names ?? new Set();
}

/** Code that makes attributes by names that are not written in it. */
const makesAttributes = /\bsetattr\((?!\w+, ?"\d)|__dict__(?:\.update|\[[^"]| = )|\b(?:vars|globals)\(/;
const plainDecorator =
  /^(?:\w+\.)*(?:dataclass|define|frozen|mutable|s|attrs|final|total_ordering|runtime_checkable|unique|deprecated|set_module)\b/;

/** Whether a module or a class may have any attribute at all. Of an ancestor, only how it sets an instance up counts. */
function isOpen(holder: PyObject, body: BodyStatement[] | undefined, isAncestor: boolean): boolean {
  if (!body || body.some(({ code }) => /^def __getattr(?:ibute)?__/.test(code))) return true;
  const counted = isAncestor ? body.filter(({ code }) => /^def __(?:init|new|post_init)__/.test(code)) : body;
  if (everyStatement(counted).some(({ code }) => makesAttributes.test(code))) return true;
  if (holder.kind !== "class") return holder.kind === "module" && Boolean(holder.wildcards?.length);
  const hasMetaclass = holder.keywords?.some(
    ({ name, value }) => name === "metaclass" && !value.text.endsWith("ABCMeta"),
  );
  return hasMetaclass || holder.decorators.some(({ text }) => !plainDecorator.test(text));
}

/** Tells whether an object may have an attribute that is not among its members: one that a method sets, say. */
export function mayHaveTest({ collector, object }: Subject): (name: string) => boolean {
  const holders: PyObject[] = object.kind === "class" ? collector.mro(object) : [object];
  const bodies = holders.map((it) => collector.body(it));
  if (holders.some((it, index) => isOpen(it, bodies[index], index > 0))) return () => true;
  const used = new Set(
    bodies
      .flatMap((body) => everyStatement(body ?? []))
      .flatMap(({ code, strings }) => [
        ...strings,
        ...Array.from(code.matchAll(/(?:\.|\bglobal )(\w+)/g), ([, name]) => name),
      ]),
  );
  const bases = object.kind === "class" ? unseenBases({ collector, object }) : [];
  return (name) =>
    used.has(name) ||
    bases.some((base) => standardHas(base.name, name) !== false) ||
    assignedFromOutside(collector, firstPart(object.module)).has(name);
}

import type { BodyStatement } from "@repydoc/collector";
import { standardHas, unseenBases } from "@repydoc/diff";
import { nearest, type PyObject } from "@repydoc/model";
import { at, documentedParameters, type Rule, type Subject, sectionsOf } from "../subject.ts";

const everyStatement = (body: BodyStatement[]): BodyStatement[] =>
  body.flatMap((it) => [it, ...everyStatement(it.body)]);

/** Code that makes attributes by names that are not written in it. */
const makesAttributes =
  /\bsetattr\((?!\w+, ?"\d)|__dict__(?:\.update|\[[^"]| = )|\b(?:vars|globals)\(|def __getattr(?:ibute)?__/;
const plainDecorator =
  /^(?:\w+\.)*(?:dataclass|define|frozen|mutable|s|attrs|final|total_ordering|runtime_checkable|unique|deprecated|set_module)\b/;

/** Tells whether an object may have an attribute that is not among its members: one that a method sets, say. */
function mayHaveTest({ collector, object }: Subject): (name: string) => boolean {
  const holders: PyObject[] = object.kind === "class" ? collector.mro(object) : [object];
  const bodies = holders.map((it) => collector.body(it));
  const statements = bodies.flatMap((body) => everyStatement(body ?? []));
  const isOpen =
    bodies.includes(undefined) ||
    statements.some(({ code }) => makesAttributes.test(code)) ||
    holders.some((it) =>
      it.kind === "class"
        ? it.decorators.some(({ text }) => !plainDecorator.test(text)) ||
          it.keywords?.some(({ name, value }) => name === "metaclass" && !/ABCMeta$/.test(value.text))
        : it.kind === "module" && it.wildcards?.length,
    );
  const used = new Set(
    statements.flatMap(({ code, strings }) => [
      ...strings,
      ...Array.from(code.matchAll(/(?:\.|\bglobal )(\w+)/g), ([, name]) => name),
    ]),
  );
  const bases = object.kind === "class" ? unseenBases({ collector, object }) : [];
  return (name) => isOpen || used.has(name) || bases.some((base) => standardHas(base.name, name) !== false);
}

export const unknownAttribute: Rule = (subject) => {
  const { collector, object } = subject;
  const sections = object.kind === "class" || object.kind === "module" ? sectionsOf(subject, "attributes") : [];
  if (sections.length === 0) return [];
  const members = collector.members(object, { inherited: true });
  // An abstract class may list what its subclasses are to have.
  if (members.some((it) => it.origin === "defined" && it.object()?.labels.includes("abstractmethod"))) return [];
  const known = members.map(({ name }) => name);
  const listed = sections.flatMap(({ items }) => items.flatMap(({ names }) => names));
  const left = known.filter((name) => !listed.includes(name));
  const mayHave = mayHaveTest(subject);
  return sections.flatMap(({ docs, items }) =>
    items.flatMap((item) =>
      item.names
        .filter((name) => /^(?!None$|__)\w+$/.test(name) && !known.includes(name) && !mayHave(name))
        .map((name) => ({
          ...at(docs, item),
          message: `Attribute \`${name}\` is not in the ${object.kind}`,
          suggestion: nearest(name, left),
        })),
    ),
  );
};

/** A class that lists attributes should list them all, but for those that have a docstring of their own. */
export const undocumentedAttribute: Rule = (subject) => {
  const { collector, object } = subject;
  const sections = object.kind === "class" ? sectionsOf(subject, "attributes") : [];
  const [first] = sections;
  if (object.kind !== "class" || !first) return [];
  const told = new Set([
    ...sections.flatMap(({ items }) => items.flatMap(({ names }) => names)),
    ...documentedParameters(subject).flatMap((section) => section.map(({ name }) => name)),
    ...unknownAttribute(subject).map(({ suggestion }) => suggestion),
    // What overrides a base's attribute is documented there.
    ...collector
      .mro(object)
      .slice(1)
      .flatMap(({ members }) => members.map(({ name }) => name)),
  ]);
  const bases = unseenBases({ collector, object });
  return collector.members(object).flatMap((member) => {
    const own = member.public && !member.name.startsWith("_") && !told.has(member.name) ? member.object() : undefined;
    if (own?.kind !== "attribute" || own.docstring || own.getter || collector.original(own)) return [];
    if (
      !own.annotation &&
      own.labels.includes("class-attribute") &&
      bases.some((it) => standardHas(it.name, own.name) !== false)
    )
      return [];
    return { ...at(first.docs, first.spot), message: `Attribute \`${own.name}\` is not documented` };
  });
};

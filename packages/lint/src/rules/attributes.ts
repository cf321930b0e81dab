import { assignedInMethods, standardHas, unseenBases } from "@repydoc/diff";
import { nearest } from "@repydoc/model";
import { mayHaveTest } from "../assigned-attributes.ts";
import { at, documentedParameters, type Rule, sectionsOf } from "../subject.ts";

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
  const members = collector.members(object);
  const declared = members.filter((member) => {
    const own = member.public ? member.object() : undefined;
    if (own?.kind !== "attribute" || own.docstring || own.getter || collector.original(own)) return false;
    // A setting for another project's base class is documented there.
    const isSetting = !own.annotation && own.labels.includes("class-attribute");
    return !isSetting || bases.every((it) => standardHas(it.name, own.name) === false);
  });
  const isInSight = bases.every(({ name }) => standardHas(name, "") === false);
  const later = isInSight ? assignedInMethods(subject).filter((name) => !members.some((it) => it.name === name)) : [];
  return [...declared.map(({ name }) => name), ...later]
    .filter((name) => !name.startsWith("_") && !told.has(name))
    .map((name) => ({ ...at(first.docs, first.spot), message: `Attribute \`${name}\` is not documented` }));
};

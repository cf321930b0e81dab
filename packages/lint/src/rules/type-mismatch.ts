import { code, fits, readType, type Type } from "@repydoc/diff";
import type { Item } from "@repydoc/docstrings";
import type { Expression, PyObject } from "@repydoc/model";
import type { Docs } from "@repydoc/render";
import { at, documentedParameters, type Mistake, type Rule, type Subject } from "../subject.ts";

const withoutNone = (type: Type) => (type.length > 1 ? type.filter(({ name }) => name !== "None") : type);

/** A word that is no known class may be plain English, and a protocol is met without inheriting from it. */
function assumeUnknownFits(type: Type): Type {
  return type.map((it) =>
    it.isKnown ? { ...it, items: it.items.map(assumeUnknownFits) } : { ...it, name: "Any", items: [] },
  );
}

/** Docstrings round types off, so only those that have no value in common contradict each other. */
function overlap(a: Type, b: Type): boolean {
  return a.some((one) =>
    b.some((other) => {
      const [first, second] = [[{ ...one, items: [] }], [{ ...other, items: [] }]];
      if (!fits(first, second) && !fits(second, first)) return false;
      const areAligned = one.items.length === other.items.length && one.name !== "Callable";
      return !areAligned || one.items.every((item, index) => overlap(item, other.items[index] ?? []));
    }),
  );
}

interface Claim {
  docs: Docs;
  item: Item;
  subject: string;
  annotation?: Expression;
  holder: PyObject;
  /** The parts of the annotation's type that the docstring may be speaking of. */
  meant?(type: Type): Type;
}

function check({ docs, item, subject, annotation, holder, meant }: Claim, { collector }: Subject): Mistake[] {
  if (!item.type || !annotation || item.type === annotation.text) return [];
  const written = { text: item.type.replace(/,? or /g, " | "), line: 0, column: 0 };
  const said = readType(written, { collector, object: docs.owner });
  const annotated = readType(annotation, { collector, object: holder });
  const declared = meant?.(annotated) ?? annotated;
  const [a = [], b = []] = [said, declared].map((type) => assumeUnknownFits(withoutNone(type)));
  const isNoneOfBoth = said.every(({ name }) => name === "None") && declared.some(({ name }) => name === "None");
  if (a.length === 0 || b.length === 0 || isNoneOfBoth || overlap(a, b)) return [];
  const message = `${subject} is documented as ${code(item.type)} and annotated as ${code(annotation.text)}`;
  return [{ ...at(docs, item), message }];
}

/** What a generator or a context manager gives is often documented in its place. */
const withContent = (type: Type): Type => [
  ...type,
  ...type.flatMap((it) => {
    if (!/Generator|Iter|Awaitable|Coroutine|ContextManager/.test(it.name)) return [];
    return it.items.length > 0 ? it.items.flat() : { ...it, isKnown: false };
  }),
];

function claimsOf(subject: Subject): Claim[] {
  const { callable, object, collector } = subject;
  // With overloads alone, no one signature says it all.
  if (callable && !callable.implemented) return [];
  const parameters = documentedParameters(subject)
    .flat()
    .flatMap(({ name, item, docs }): Claim[] => {
      const parameter = callable?.parameters.find((it) => it.name === name);
      // `*args` is documented as a tuple as often as by its items.
      if (!callable || !parameter || parameter.kind.startsWith("variadic")) return [];
      return [{ docs, item, subject: `Parameter \`${name}\``, annotation: parameter.annotation, holder: callable }];
    });
  const others = subject.docs.flatMap((docs) =>
    docs.sections.flatMap((section): Claim[] => {
      if (section.kind === "attributes") {
        const members = collector.members(object);
        return section.items.flatMap((item) => {
          const holder = members.find(({ name }) => name === item.names[0])?.object();
          if (holder?.kind !== "attribute") return [];
          return { docs, item, subject: `Attribute \`${holder.name}\``, annotation: holder.annotation, holder };
        });
      }
      const [item, second] = section.kind === "returns" || section.kind === "yields" ? section.items : [];
      const annotation =
        object.kind === "function" ? object.returns : object.kind === "attribute" ? object.annotation : undefined;
      return item && !second && item.names.length < 2
        ? [{ docs, item, subject: "The result", annotation, holder: object, meant: withContent }]
        : [];
    }),
  );
  return [...parameters, ...others];
}

export const typeMismatch: Rule = (subject) => claimsOf(subject).flatMap((claim) => check(claim, subject));

import type { Collector } from "@repydoc/collector";
import type { Item, ItemsKind, Spot } from "@repydoc/docstrings";
import { type Place, type PyFunction, type PyObject, placeInDocstring } from "@repydoc/model";
import { type Docs, type Options, parseDocs } from "@repydoc/render";
import { bulletLists } from "./bullet-lists.ts";

/** What a rule looks at: one object, with the docstrings that were written for it. */
export interface Subject {
  collector: Collector;
  options: Options;
  object: PyObject;
  /** The object's own docstring and, for a class, that of its own `__init__`. */
  docs: Docs[];
  /** The function, or the `__init__` that a call of the class runs. */
  callable?: PyFunction;
}

export interface Mistake extends Required<Place> {
  message: string;
  suggestion?: string;
}

export type Rule = (subject: Subject) => Mistake[];

export const at = (docs: Docs, spot: Spot): Required<Place> => placeInDocstring(docs.docstring, spot.line, spot.column);

/** A class with a `__new__` or a metaclass of its own may take what its `__init__` does not. */
function constructorOf(collector: Collector, object: PyObject & { kind: "class" }): PyFunction | undefined {
  const initializer = collector.initializer(object);
  const creator = object.members.find((member) => member.name === "__new__");
  const isOwn = initializer?.path === `${object.path}.__init__`;
  if (creator?.kind === "function" && !isOwn) return creator;
  return isOwn || collector.mro(object).every((it) => it.bases.length < 2) ? initializer : undefined;
}

export function subjectOf(collector: Collector, object: PyObject, options: Options): Subject {
  const callable =
    object.kind === "class" ? constructorOf(collector, object) : object.kind === "function" ? object : undefined;
  const isOwnInit = object.kind === "class" && callable?.path === `${object.path}.__init__`;
  const docs = [object, ...(isOwnInit ? [callable] : [])].flatMap((owner) => {
    const { docstring } = owner;
    // An extension may have lent it another object's docstring, whose mistakes are that one's.
    const isWrittenHere =
      docstring &&
      (owner.kind !== "function" ||
        (docstring.line >= owner.line && docstring.line <= owner.endLine) ||
        docstring.file !== owner.file);
    if (!isWrittenHere || !docstring.text) return [];
    const parsed = parseDocs(
      { docstring, owner, signature: callable, path: object.path, checked: true, collector },
      options,
    );
    return { ...parsed, sections: parsed.parsed.sections };
  });
  return { collector, options, object, docs, callable };
}

/** The sections of one kind that the docstrings have. */
export function sectionsOf({ docs: all }: Subject, ...kinds: ItemsKind[]): { docs: Docs; items: Item[]; spot: Spot }[] {
  return all.flatMap((docs) =>
    docs.sections.flatMap((it) =>
      "items" in it && kinds.includes(it.kind) ? { docs, items: it.items, spot: it } : [],
    ),
  );
}

/** The text of the docstrings, for a look at whether they speak of something in their own words. */
export const proseOf = ({ docs }: Subject): string => docs.map(({ docstring }) => docstring.text).join("\n");

/** A mistake at the first section about a call. A docstring that has none has chosen to be prose, and lacks nothing. */
export function lacking(subject: Subject, message: string): Mistake[] {
  const [first] = sectionsOf(subject, "parameters", "returns", "yields", "raises");
  return first ? [{ ...at(first.docs, first.spot), message }] : [];
}

export interface Documented {
  name: string;
  item: Item;
  docs: Docs;
}

/** The parameters that the docstrings list, a section at a time, by their names without stars. */
export function documentedParameters({ docs: all }: Subject): Documented[][] {
  return all.flatMap((docs) => {
    const sections = docs.sections.flatMap((it) =>
      it.kind === "parameters" || it.kind === "other parameters" ? [it.items] : [],
    );
    return [...sections, ...bulletLists(docs)].map((items) =>
      items.flatMap((item) => item.names.map((name) => ({ name: name.replace(/^\*+/, ""), item, docs }))),
    );
  });
}

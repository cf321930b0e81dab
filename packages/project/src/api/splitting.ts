import type { Collector } from "@repydoc/collector";
import type { PyClass, PyObject } from "@repydoc/model";
import { isSpecial, type Options, selectMembers } from "@repydoc/render";
import type { PublicModule } from "./modules.ts";

/** Sizes are characters of docstrings, with a share for each heading and each parameter. A page's HTML is about twice that. */
const sizes = {
  entry: 300,
  parameter: 80,
  sizableClass: 3000,
  largeModule: 40_000,
  largeClass: 70_000,
  fullPage: 100_000,
};

/** A member that has a page of its own, and those of its members that have. */
export interface Apart {
  name: string;
  object: PyObject;
  members: Pick<Apart, "name" | "object">[];
}

/** The pages are worked out again after each edit, which changes few classes. */
const memos = new WeakMap<Collector, (question: string, work: () => number) => number>();

/** Decides which objects get pages of their own, so that no page is too long to find one's way in. */
export function createSplitter(collector: Collector, options: Options) {
  const remembered = memos.get(collector) ?? collector.sources.tracker.memo<number>("class size", () => 0);
  memos.set(collector, remembered);

  const docstringOf = (object: PyObject) =>
    object.docstring ?? collector.docstring(object, { inherit: options.inherit_docstrings })?.docstring;

  function sizeOf(object: PyObject): number {
    const signatures = object.kind === "function" ? [object, ...object.overloads] : [];
    const parameters = signatures.reduce((sum, { parameters }) => sum + parameters.length, 0);
    const own = (docstringOf(object)?.text.length ?? 0) + sizes.entry + parameters * sizes.parameter;
    if (object.kind !== "class") return own;
    return remembered(object.path, () => {
      // This makes the answer depend on the class's own file.
      collector.parent(object);
      return membersOf(object).reduce((sum, member) => sum + sizeOf(member.object), own);
    });
  }

  const membersOf = (object: PyClass) => selectMembers(collector, object, options).selected;

  /** A large class keeps its special methods, its plain attributes and what has no docstring. */
  function membersApart(object: PyObject): Apart["members"] {
    if (object.kind !== "class" || sizeOf(object) - (docstringOf(object)?.text.length ?? 0) < sizes.largeClass)
      return [];
    return membersOf(object)
      .filter(
        ({ member, object: it }) =>
          !isSpecial(member.name) && it !== object && it.kind !== "module" && docstringOf(it)?.text,
      )
      .filter(
        ({ object: it }) => it.kind !== "attribute" || it.labels.includes("property") || sizeOf(it) > 2 * sizes.entry,
      )
      .map(({ member, named }) => ({ name: member.name, object: named }));
  }

  /** A large module's sizable classes and, if too much is left even then, its other classes and its functions. */
  return function apartFrom({ own }: PublicModule, always: Set<string>): Apart[] {
    const sized = own.map((member) => ({ ...member, size: sizeOf(member.object) }));
    const total = (members: typeof sized) => members.reduce((sum, member) => sum + member.size, 0);
    const sizable = sized.filter(({ object, size }) => object.kind === "class" && size >= sizes.sizableClass);
    const isWorthIt = total(sized) >= (sizable.length > 2 ? sizes.largeModule : sizes.largeClass);
    const classes = isWorthIt ? sizable : [];
    const isFull = total(sized) - total(classes) >= sizes.fullPage && sized.length > 1;
    const isDocumented = ({ kind, docstring }: PyObject) => (kind === "class" || kind === "function") && docstring;
    return sized
      .filter((it) => always.has(it.name) || classes.includes(it) || (isFull && isDocumented(it.object)))
      .map(({ name, object }) => ({ name, object, members: membersApart(object) }));
  };
}

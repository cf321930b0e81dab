import {
  type Expression,
  firstPart,
  type PyAttribute,
  type PyClass,
  type PyMember,
  type PyModule,
} from "@repydoc/model";
import { propertyBase, reword } from "./reword.ts";

/** Methods that fill a slot of the C type, and that Python has under no name. */
const slots = new Set(["__cinit__", "__dealloc__", "__getbuffer__", "__releasebuffer__", "__richcmp__"]);
const accessorLabels = new Map([
  ["__set__", "writable"],
  ["__del__", "deletable"],
]);

const isDirective = ({ text }: Expression) => text.startsWith("cython.");

function propertyOf(block: PyClass): PyAttribute {
  const { members, bases, decorators, typeParameters, shadows, keywords, ...common } = block;
  const getter = members.find((member) => member.name === "__get__");
  const { docstring, returns } = getter?.kind === "function" ? getter : { docstring: undefined, returns: undefined };
  return {
    ...common,
    kind: "attribute",
    labels: ["property", ...members.flatMap(({ name }) => accessorLabels.get(name) ?? [])],
    docstring: block.docstring ?? docstring,
    annotation: returns,
    getter: { decorators: [], line: block.line },
  };
}

/** `__cinit__` gets the constructor's arguments too. One that names none ignores them, or leaves them to a base. */
function withConstructor({ members, path }: PyClass): PyMember[] {
  if (members.some(({ name }) => name === "__init__")) return members;
  return members.map((member) =>
    member.name === "__cinit__" &&
    member.kind === "function" &&
    member.parameters.slice(1).some(({ kind }) => !kind.startsWith("variadic"))
      ? { ...member, name: "__init__", path: `${path}.__init__` }
      : member,
  );
}

function asPythonSees(member: PyMember): PyMember | [] {
  if (member.kind === "alias" && firstPart(member.target) === "cython") return [];
  if (member.kind !== "class" && member.kind !== "function") return member;
  const has = (directive: string) => member.decorators.some(({ text }) => text === `cython.${directive}`);
  if (slots.has(member.name) || has("cfunc")) return [];
  const decorators = member.decorators.filter((decorator) => !isDirective(decorator));
  if (member.kind === "function") return { ...member, decorators };
  if (member.bases[0]?.text === propertyBase) return propertyOf(member);
  // An internal class is no member of its module, but it may be a base.
  const labels = has("internal") ? [...member.labels, "ignored"] : member.labels;
  return { ...member, decorators, labels, members: withConstructor(member).flatMap(asPythonSees) };
}

/** Reads one Cython file, by having it read as the Python that it amounts to. */
export function readCython(text: string, readPython: (python: string) => PyModule): PyModule {
  const { python, facts } = reword(text);
  const module = readPython(python);
  return { ...module, members: module.members.flatMap(asPythonSees), extra: { cython: facts } };
}

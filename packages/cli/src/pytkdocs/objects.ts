import { dirname, relative, sep } from "node:path";
import type { Member } from "@repydoc/collector";
import { formatProblem, isSourceFile, type PyObject } from "@repydoc/model";
import { decodeText } from "@repydoc/sources";
import { propertiesOf } from "./properties.ts";
import { type Asking, sectionsOf } from "./sections.ts";
import { signatureOf } from "./signature.ts";

export interface Answering extends Asking {
  passes(name: string): boolean;
  loadingErrors: Set<string>;
  parsingErrors: Record<string, string[]>;
}

/** An object at its place in the answer. */
export interface Placed {
  object: PyObject;
  path: string;
  owner?: PyObject;
  /** The module that the path goes through. */
  module: PyObject;
  inherited?: boolean;
  /** The classes around it, which cannot be their own members. */
  within: PyObject[];
}

interface WireObject {
  path: string;
  category: string;
  has_contents: boolean;
  [field: string]: unknown;
}

const lists = {
  attributes: "attribute",
  methods: "method",
  functions: "function",
  modules: "module",
  classes: "class",
};

/** pytkdocs sees what the module or the class has once it is imported, and no more. */
function existsOnImport(object: PyObject): boolean {
  if (object.guard) return false;
  if (object.kind !== "attribute") return true;
  const isSet = object.value !== undefined && object.labels.some((label) => /^(class|module)-attribute$/.test(label));
  return isSet || object.labels.includes("property") || object.labels.includes("field");
}

function childrenOf(
  placed: Placed,
  selected: string[] | undefined,
  { collector, request, passes }: Answering,
): Placed[] {
  // Names come in alphabetical order; then fields and submodules, in their own.
  const rank = (it: Member) => Number(it.origin === "submodule" || Boolean(it.object()?.labels.includes("field")));
  const within = [...placed.within, placed.object];
  return collector
    .members(placed.object, { inherited: request.inherited_members })
    .filter(({ name, origin }) => origin !== "imported" && (selected?.length ? selected.includes(name) : passes(name)))
    .sort((a, b) => rank(a) - rank(b) || (rank(a) === 1 ? 0 : a.name < b.name ? -1 : 1))
    .flatMap((member) => {
      const object = member.object();
      if (!object || !existsOnImport(object) || within.includes(object)) return [];
      const module = object.kind === "module" ? object : placed.module;
      const inherited = member.origin === "inherited";
      return { object, module, inherited, within, owner: placed.object, path: `${placed.path}.${member.name}` };
    });
}

function sourceOf(object: PyObject, { collector }: Answering): object {
  const hasSource = object.kind === "attribute" ? object.getter : object.kind !== "type alias" && object.line > 0;
  const bytes =
    hasSource && isSourceFile(object.file) && collector.packageOf(object.file)
      ? collector.sources.read(object.file)
      : undefined;
  const text = bytes && decodeText(bytes).replace(/\r\n?/g, "\n");
  if (!text) return {};
  if (object.kind === "module") return { code: text, line_start: 1 };
  const start = (object.kind === "function" && object.implementationLine) || object.line;
  return {
    code: `${text
      .split("\n", object.endLine)
      .slice(start - 1)
      .join("\n")}\n`,
    line_start: start,
  };
}

function docstringOf(object: PyObject, { collector }: Answering): string | null {
  const isSpecial = object.kind === "function" && /^__.+__$/.test(object.name);
  const inherit = !isSpecial && (object.kind === "function" || object.labels.includes("property"));
  const isEmpty = object.kind === "class" || (isSpecial && collector.parent(object)?.kind === "class");
  return collector.docstring(object, { inherit })?.docstring.text ?? (isEmpty ? "" : null);
}

function relativeFile({ path, file }: PyObject): string {
  const isPackage = /(^|[\\/])__init__\.\w+$/.test(file);
  const depth = path.split(".").length + Number(isPackage);
  const root = Array.from({ length: depth }).reduce<string>((folder) => dirname(folder), file);
  return relative(root, file).replaceAll(sep, "/");
}

function ownFields({ object, owner }: Placed, { spelling }: Answering): object {
  if (object.kind === "function") return { signature: signatureOf(object, spelling) };
  if (object.kind === "module") return {};
  if (object.kind !== "class")
    return { type: object.kind === "attribute" ? spelling.type(object.annotation, object) : "" };
  const bases = object.bases.map((base) => spelling.base(base, owner ?? object));
  return { bases: bases.length > 0 ? bases : ["object"] };
}

/** An object in pytkdocs' form. `members` is the request's, which holds for its own object alone. */
export function wireObject(placed: Placed, answering: Answering, members?: boolean | string[] | null): WireObject {
  const { object, path, owner, module } = placed;
  for (const problem of answering.collector.problems(object)) answering.loadingErrors.add(formatProblem(problem));
  const docstring = docstringOf(object, answering);
  const { sections, errors } = docstring ? sectionsOf(docstring, object, answering) : { sections: [], errors: [] };
  if (errors.length > 0) answering.parsingErrors[path] = errors.map((error) => `${path}: ${error}`);
  const selected = members === false ? [] : childrenOf(placed, Array.isArray(members) ? members : undefined, answering);
  const children = selected.map((child) => wireObject(child, answering));
  const pathsOf = (category: string) => children.filter((it) => it.category === category).map((it) => it.path);
  const isMethod = object.kind === "function" && owner?.kind === "class";
  return {
    name: path.replace(/.*\./, ""),
    path,
    category: isMethod ? "method" : object.kind.replace("type alias", "attribute"),
    file_path: module.file,
    relative_file_path: relativeFile(module),
    properties: [...propertiesOf(object, owner), ...(placed.inherited ? ["inherited"] : [])].sort(),
    parent_path: path.replace(/\.[^.]*$/, ""),
    has_contents: Boolean(docstring) || placed.within.length === 0 || children.some((it) => it.has_contents),
    docstring,
    docstring_sections: sections,
    source: sourceOf(object, answering),
    children: Object.fromEntries(children.map((child) => [child.path, child])),
    ...Object.fromEntries(Object.entries(lists).map(([list, category]) => [list, pathsOf(category)])),
    ...ownFields(placed, answering),
  };
}

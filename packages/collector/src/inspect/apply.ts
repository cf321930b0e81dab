import { type Docstring, firstPart, type PyClass, type PyMember, type PyModule } from "@repydoc/model";
import { copyOf } from "../read/copy.ts";
import {
  type AddedDocstring,
  type Addition,
  type Definition,
  docstringFingerprint,
  type Inspected,
} from "./additions.ts";
import { addParameters, expressionOf, parameterOf } from "./parameters.ts";

type Holder = PyModule | PyClass;

interface Applying {
  module: PyModule;
  isStale: boolean;
  /** The top-level packages that added bases are named from. */
  packages: Set<string>;
}

const anything = [
  { name: "args", kind: "variadic positional" },
  { name: "kwargs", kind: "variadic keyword" },
] as const;

/** Each line that is also written keeps its place, for the sake of warnings. The others stand where the docstring starts. */
function placed(lines: string[], { docstring, file, line }: Definition | PyModule): Docstring {
  const start = docstring ?? { file, line: Math.max(line, 1), column: 1, indent: 0 };
  const written = docstring?.text.split("\n").map((text) => text.trim()) ?? [];
  let from = 0;
  const places = lines.map((text) => {
    const index = text.trim() ? written.indexOf(text.trim(), from) : -1;
    if (index < 0) return start.line;
    from = index + 1;
    return docstring?.lines?.[index] ?? start.line + index;
  });
  return { ...start, text: lines.join("\n"), lines: places };
}

function applyDocstring(object: Definition | PyModule, { doc, replaces }: AddedDocstring, { isStale }: Applying): void {
  if (!doc || (isStale && object.docstring?.text && docstringFingerprint(object) !== replaces)) return;
  if (doc.length > 0) object.docstring = placed(doc, object);
  delete object.gap;
}

function declaredMember({ name, declaredBy }: Addition, module: PyModule): Definition | undefined {
  const owner = module.members.find((member) => member.name === declaredBy);
  const member = owner?.kind === "class" ? owner.members.find((own) => own.name === name) : undefined;
  return member?.kind === "function" || member?.kind === "attribute" ? copyOf(member) : undefined;
}

/** A member of the addition's kind, still bare. It keeps the place and the words of an assignment that it replaces. */
function newMember(addition: Addition, holder: Holder, known: PyMember | undefined, { module }: Applying): PyMember {
  const { name, kind, labels = [], target = "", type, value } = addition;
  const path = `${holder.path}.${name}`;
  const { file = holder.file, line = 0, endLine = 0 } = known ?? {};
  const common = { name, path, module: module.path, file, line, endLine };
  // A wildcard import on a later line would bind the name again.
  const last = Math.max(line, ...(holder === module ? (module.wildcards ?? []) : []).map((own) => own.line));
  if (kind === "alias")
    return {
      ...common,
      line: last,
      endLine: Math.max(last, endLine),
      kind,
      target,
      ...(addition.public && { explicit: true }),
    };
  const declared = declaredMember(addition, module);
  if (declared) return { ...declared, path };
  const docstring = known?.kind === "alias" ? undefined : known?.docstring;
  const documented = { ...common, labels: [...labels], ...(docstring && { docstring }) };
  const definition = { ...documented, decorators: [], typeParameters: [] };
  if (kind === "class") return { ...definition, kind, bases: [], members: [] };
  if (kind === "function") {
    const parameters = (addition.parameters ?? anything).map(parameterOf);
    return {
      ...definition,
      kind,
      parameters,
      overloads: [],
      implemented: true,
      ...(type && { returns: expressionOf(type) }),
    };
  }
  const usual = holder.kind === "module" ? ["module-attribute"] : ["class-attribute", "instance-attribute"];
  return {
    ...documented,
    kind: "attribute",
    labels: labels.length > 0 ? documented.labels : usual,
    ...(type && { annotation: expressionOf(type) }),
    ...(value && { value: expressionOf(value) }),
  };
}

function complete(member: Definition, addition: Addition, applying: Applying): void {
  const { parameters, bases = [], members } = addition;
  // What is written now may have lost a parameter or a base since.
  const isCurrent = !applying.isStale || addition.kind !== undefined;
  applyDocstring(member, addition, applying);
  if (member.kind === "function" && parameters && isCurrent) addParameters(member, parameters);
  if (member.kind !== "class") return;
  for (const base of isCurrent ? bases : []) {
    const prefix = `${member.module}.`;
    const isNear = base.startsWith(prefix) && !base.includes(".", prefix.length) && base !== member.path;
    member.bases.push(expressionOf(isNear ? base.slice(prefix.length) : base));
    if (!isNear && base.includes(".")) applying.packages.add(firstPart(base));
  }
  applyMembers(member, members, applying);
}

/** Whether a written member may be replaced: only an assignment or an import, and never at the cost of its words. */
function givesWay(known: PyMember, { kind }: Addition, { isStale }: Applying): boolean {
  if (known.kind === "alias") return !isStale;
  return known.kind === "attribute" && !known.getter && !(kind === "alias" && known.docstring);
}

function applyMembers(holder: Holder, additions: Addition[] | undefined, applying: Applying): void {
  if (!additions) return;
  const members = new Map(holder.members.map((member) => [member.name, member]));
  for (const addition of additions) {
    const known = members.get(addition.name);
    if (addition.kind && known && !givesWay(known, addition, applying)) continue;
    const member = addition.kind ? newMember(addition, holder, known, applying) : known;
    if (!member) continue;
    if (member.kind !== "alias") complete(member, addition, applying);
    members.set(member.name, member);
  }
  holder.members = [...members.values()];
}

/** A copy of a module as it was read, with what inspection adds to it. */
export function applyInspected(
  read: PyModule,
  { additions = {}, isStale = false, problems }: Inspected,
  isTaken: (name: string) => boolean,
): PyModule {
  const module = copyOf(read);
  const applying: Applying = { module, isStale, packages: new Set() };
  module.problems.push(...problems);
  applyDocstring(module, additions, applying);
  applyMembers(module, additions.members, applying);
  // A base's whole path leads somewhere only if the module has the name that it starts with, as after `import shop`.
  const imports = [...applying.packages].filter((name) => !isTaken(name));
  const isFree = (name: string) => !module.members.some((member) => member.name === name);
  applyMembers(
    module,
    imports.filter(isFree).map((name) => ({ name, kind: "alias", target: name })),
    applying,
  );
  if (additions.exports && (module.exportSteps || !isStale)) {
    const value = expressionOf(JSON.stringify(additions.exports));
    module.exportSteps = [...(module.exportSteps ?? []), { operation: isStale ? "add" : "declare", value }];
  }
  return module;
}

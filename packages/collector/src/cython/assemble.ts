import { basename, dirname, join } from "node:path";
import { type Expression, type PyMember, type PyModule, type Signature, withoutSourceSuffix } from "@repydoc/model";
import type { Files } from "../languages.ts";
import { createCNames } from "./c-names.ts";
import { anyType } from "./declarations.ts";
import { factsOf, joinFacts } from "./facts.ts";
import { withIncludes } from "./includes.ts";

/** The folder that the module's dotted path starts in: its search path. */
function rootOf({ path, file }: PyModule): string {
  const stem = withoutSourceSuffix(file);
  let place = basename(stem) === "__init__" ? dirname(stem) : stem;
  for (const part of path.split(".").reverse()) {
    if (basename(place) !== part) break;
    place = dirname(place);
  }
  return place === stem ? dirname(stem) : place;
}

/** A `.pxd` adds the fields and bases of classes. What only it declares is compiled into the module too. */
function withDeclared(members: PyMember[], declared: PyMember[]): PyMember[] {
  const own = new Set(members.map(({ name }) => name));
  const byName = new Map(declared.map((member) => [member.name, member]));
  return [
    ...declared.filter(({ name }) => !own.has(name)),
    ...members.map((member) => {
      const other = byName.get(member.name);
      if (member.kind !== "class" || other?.kind !== "class") return member;
      const bases = member.bases.length > 0 ? member.bases : other.bases;
      return { ...member, bases, members: withDeclared(member.members, other.members) };
    }),
  ];
}

/** Python has no name for a C variable. One that holds an import may still be named as a base or a type. */
function unbound(member: PyMember): PyMember | [] {
  return member.kind === "alias" ? { ...member, guard: "type-checking", line: 0, endLine: 0 } : [];
}

function withPythonTypes(member: PyMember, pythonType: (type: string) => string): PyMember {
  function annotation(written: Expression | undefined): Expression | undefined {
    const text = written && pythonType(written.text);
    return written && text && text !== anyType ? { ...written, text } : undefined;
  }
  const signature = <T extends Signature>(own: T): T => ({
    ...own,
    parameters: own.parameters.map((parameter) => ({ ...parameter, annotation: annotation(parameter.annotation) })),
    returns: annotation(own.returns),
  });
  if (member.kind === "attribute") return { ...member, annotation: annotation(member.annotation) };
  if (member.kind === "function") return { ...signature(member), overloads: member.overloads.map(signature) };
  if (member.kind !== "class") return member;
  // A base keeps its name, which has to be found all the same.
  for (const base of member.bases) pythonType(base.text);
  return { ...member, members: member.members.map((inner) => withPythonTypes(inner, pythonType)) };
}

/** The module that a `.pyx` compiles to: its reading, with what it includes and what its `.pxd` declares. */
export function assembleCython(reading: PyModule, files: Files): PyModule {
  const root = rootOf(reading);
  function declarations(path: string, stems: string[]): PyModule | undefined {
    const file = stems.map((stem) => `${stem}.pxd`).find(files.exists);
    return file ? withIncludes(files.read(path, file), root, files) : undefined;
  }
  function cimported(path: string): PyModule | undefined {
    if (!/^[\p{ID_Continue}.]+$/u.test(path)) return undefined;
    const stem = join(root, path.replaceAll(".", "/"));
    return declarations(path, [stem, join(stem, "__init__")]);
  }

  const { extra, ...source } = withIncludes(reading, root, files);
  const declared = declarations(reading.path, [withoutSourceSuffix(reading.file)]);
  const facts = joinFacts([...(declared ? [factsOf(declared)] : []), factsOf({ ...source, extra })]);
  const variables = new Set(facts.variables);
  const members = withDeclared(source.members, declared?.members ?? []).flatMap((member) =>
    variables.has(member.name) ? unbound(member) : member,
  );
  const names = createCNames({ ...source, members, extra: { cython: facts } }, cimported);
  const typed = members.map((member) => withPythonTypes(member, names.pythonType));
  return {
    ...source,
    members: [...names.aliases(), ...typed],
    problems: [...source.problems, ...(declared?.problems ?? [])],
  };
}

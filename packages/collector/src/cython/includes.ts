import { dirname, isAbsolute, join } from "node:path";
import { isSourceFile, type Problem, type PyClass, type PyMember, type PyModule } from "@repydoc/model";
import { isWithin } from "@repydoc/sources";
import type { Files } from "../languages.ts";
import { limits } from "../limits.ts";
import { type Facts, factsOf, joinFacts } from "./facts.ts";

type Include = Facts["includes"][number];

function namesIn({ members }: PyModule | PyClass): number {
  return members.reduce((sum, member) => sum + (member.kind === "class" ? namesIn(member) : 0), members.length);
}

/** A member of an included file, as a member of the class that includes the file. */
function movedInto(owner: string, member: PyMember): PyMember {
  const moved = { ...member, path: `${owner}.${member.name}` };
  if (moved.kind === "class") moved.members = moved.members.map((inner) => movedInto(moved.path, inner));
  if (moved.kind === "attribute")
    moved.labels = moved.labels.map((label) => (label === "module-attribute" ? "class-attribute" : label));
  return moved;
}

/** The members of a module or a class, with those of each included file at the place of its `include`. */
function spliced(owner: PyModule | PyClass, parts: Map<string, { line: number; part: PyModule }[]>): PyMember[] {
  const isModule = owner.kind === "module";
  const included = (parts.get(owner.path) ?? []).map(({ line, part }) => ({
    line,
    members: isModule ? part.members : part.members.map((member) => movedInto(owner.path, member)),
  }));
  const own = owner.members.map((member) => ({
    line: member.line,
    members: [member.kind === "class" ? { ...member, members: spliced(member, parts) } : member],
  }));
  const all = included.length > 0 ? [...own, ...included].sort((a, b) => a.line - b.line) : own;
  const bound = new Map<string, PyMember>();
  for (const member of all.flatMap(({ members }) => members)) {
    // An included file may import from the very module that it is a part of.
    const isOwnName = member.kind === "alias" && member.target === member.path && bound.has(member.name);
    if (!isOwnName) bound.set(member.name, member);
  }
  return [...bound.values()];
}

/** Every list of a module but its members grows by that of an included file: problems, wildcards and the like. */
function withListsOf(module: PyModule, parts: PyModule[]): PyModule {
  const lists = new Map<string, unknown[][]>();
  for (const [key, value] of [module, ...parts].flatMap((part) => Object.entries(part))) {
    if (key !== "members" && Array.isArray(value)) lists.set(key, [...(lists.get(key) ?? []), value]);
  }
  return { ...module, ...Object.fromEntries([...lists].map(([key, values]) => [key, values.flat()])) };
}

/** A file's reading with all that it includes. Files are looked for beside the includer, the module, and at `root`. */
export function withIncludes(main: PyModule, root: string, files: Files): PyModule {
  const open = new Set<string>();
  const readings = new Map<string, PyModule>();
  let count = 0;
  let names = 0;
  let isCutShort = false;

  function partOf({ name, line }: Include, from: string): PyModule | Problem {
    const problem = (severity: Problem["severity"], cause: string): Problem => {
      const message = `What \`${name}\` defines is left out: ${cause}`;
      return { ruleId: "cython-include", severity, message, file: from, line, column: 1 };
    };
    isCutShort = ++count > limits.includes || open.size > limits.blocks || names > limits.names;
    if (isCutShort) return problem("warning", "the module includes too much, so later files are left out too");
    const places = [dirname(from), dirname(main.file), root].map((folder) => join(folder, name));
    const allowed = isAbsolute(name) ? [] : places.filter((place) => isWithin(root, place));
    if (allowed.length === 0) return problem("note", "it is outside the module's search path");
    const file = allowed.find(files.exists);
    // Builds often make such a file from a template, or find it on an include path of their own.
    if (!file) return problem("note", "the file is not among the sources");
    if (!isSourceFile(file)) return problem("note", "its suffix is not that of a source file");
    if (open.has(file)) return problem("warning", "it includes itself");
    const reading = readings.get(file) ?? files.read(main.path, file);
    readings.set(file, reading);
    names += namesIn(reading);
    return expanded(reading);
  }

  function expanded(module: PyModule): PyModule {
    const facts = factsOf(module);
    if (facts.includes.length === 0) return module;
    open.add(module.file);
    const byOwner = new Map<string, { line: number; part: PyModule }[]>();
    const parts: PyModule[] = [];
    const problems = [...module.problems];
    for (const include of facts.includes) {
      if (isCutShort) break;
      const part = partOf(include, module.file);
      if ("ruleId" in part) problems.push(part);
      else {
        const owner = include.owner ? `${module.path}.${include.owner}` : module.path;
        byOwner.set(owner, [...(byOwner.get(owner) ?? []), { line: include.line, part }]);
        parts.push(part);
      }
    }
    open.delete(module.file);
    return {
      ...withListsOf({ ...module, problems }, parts),
      members: spliced(module, byOwner),
      extra: { cython: joinFacts([facts, ...parts.map(factsOf)]) },
    };
  }

  return expanded(main);
}

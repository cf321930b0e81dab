import { type PyClass, type PyMember, type PyModule, starredName } from "@repydoc/model";
import { quoteString } from "../syntax/strings.ts";
import { rawText } from "./declared.ts";

function memberLines(member: PyMember, module: PyModule): string[] {
  const { name } = member;
  if (member.kind === "alias") {
    const [, from, last] = /^(.+)\.(.+)$/.exec(member.target) ?? [];
    return [from ? `from ${from} import ${last} as ${name}` : `import ${member.target} as ${name}`];
  }
  if (member.kind === "type alias") return [];
  if (member.kind === "attribute" && !member.getter) return member.value ? [`${name} = (${member.value.text})`] : [];
  const decorators = (member.kind === "attribute" ? member.getter?.decorators : member.decorators) ?? [];
  const above = decorators.map(({ text }) => `@${text}`);
  if (member.kind === "class") {
    const header = `class ${name}(${member.bases.map(({ text }) => text).join(", ")}):`;
    return [...above, header, ...bodyLines(member, module).map((line) => ` ${line}`)];
  }
  const parameters = member.kind === "function" ? member.parameters.map(starredName) : [];
  const doc = rawText(member.docstring);
  return [...above, `def ${name}(${parameters.join(", ")}): ${doc ? `${quoteString(doc)};` : ""} return ...`];
}

function bodyLines(owner: PyModule | PyClass, module: PyModule): string[] {
  const doc = rawText(owner.docstring);
  const assignments = (module.assignments ?? []).filter(({ scope }) => scope === owner.path);
  return [
    doc ? quoteString(doc) : "pass",
    ...(owner.kind === "module" ? (owner.wildcards ?? []).map(({ target }) => `from ${target} import *`) : []),
    ...owner.members.flatMap((member) => memberLines(member, module)),
    ...assignments.map(({ owner: name, key, value }) => {
      const target = key === undefined ? `${name && `${name}.`}__doc__` : `${name}[${quoteString(key)}]`;
      return `${target} = (${value.text})`;
    }),
  ];
}

/** Python with what a dump tells of a module: all but the bodies of its functions, and calls that bind nothing. */
export function pythonOf(module: PyModule): string {
  return bodyLines(module, module).join("\n");
}

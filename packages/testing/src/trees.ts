import type { PyClass, PyMember, PyModule } from "@repydoc/model";

type Parent = PyModule | PyClass;

function place(member: PyMember, parent: Parent): void {
  Object.assign(member, { path: `${parent.path}.${member.name}`, module: parent.module, file: parent.file });
  if (member.kind === "class") for (const inner of member.members) place(inner, member);
}

/** Makes each of the others a member of the first, with its path to match. Returns the first. */
export function htree<T extends Parent>(parent: T, ...members: PyMember[]): T {
  for (const member of members) {
    place(member, parent);
    parent.members.push(member);
  }
  return parent;
}

/** Makes each object a member of the one before it. Returns the first. */
export function vtree<T extends Parent>(parent: T, ...line: [...PyClass[], PyMember]): T {
  let owner: Parent | PyMember = parent;
  for (const member of line) {
    if (!("members" in owner)) throw new Error(`\`${owner.path}\` cannot have members`);
    htree(owner, member);
    owner = member;
  }
  return parent;
}

/** The empty modules along a dotted path, outermost first. Modules are related by their paths alone. */
export function moduleVtree(path: string): PyModule[] {
  return path.split(".").map((name, index, names) => {
    const own = names.slice(0, index + 1);
    const file = `${own.join("/")}${index < names.length - 1 ? "/__init__" : ""}.py`;
    return {
      kind: "module",
      name,
      path: own.join("."),
      module: own.join("."),
      file,
      line: 1,
      endLine: 1,
      labels: [],
      members: [],
      problems: [],
    };
  });
}

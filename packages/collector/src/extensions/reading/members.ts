import type { PyAlias, PyClass, PyFunction, PyMember, PyModule } from "@repydoc/model";

/** An import in a member's place, as public as that was. */
export function aliasFor(member: PyMember | PyModule, target: string): PyAlias {
  const { name, path, module, file, line, endLine } = member;
  const explicit = member.kind !== "alias" || member.explicit;
  return { kind: "alias", name, path, module, file, line, endLine, target, explicit };
}

/** An `__init__` that no source spells out. It has no lines: `line` is 0. */
export function madeInitializer(object: PyClass, parameters: PyFunction["parameters"]): PyFunction {
  const self = parameters.some(({ name }) => name === "self") ? "__self__" : "self";
  const kind = parameters[0]?.kind === "positional-only" ? "positional-only" : "positional or keyword";
  return {
    kind: "function",
    name: "__init__",
    path: `${object.path}.__init__`,
    module: object.module,
    file: object.file,
    line: 0,
    endLine: 0,
    labels: [],
    parameters: [{ name: self, kind }, ...parameters],
    returns: { text: "None", line: object.line, column: 1 },
    typeParameters: [],
    decorators: [],
    overloads: [],
    implemented: true,
  };
}

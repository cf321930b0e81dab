import type { Parameter, PyAttribute, PyClass, PyFunction, PyMember, PyModule } from "@repydoc/model";

function union(first: string[], second: string[]): string[] {
  return [...new Set([...first, ...second])];
}

/** A stub's parameters, with the real defaults in place of `...`. `scope` is where those are written, if elsewhere. */
export function withDefaults(declared: Parameter[], real: Parameter[], scope?: string): Parameter[] {
  return declared.map((parameter) => {
    const value = parameter.default?.text === "..." && real.find(({ name }) => name === parameter.name)?.default;
    // An overload may narrow the type so that the real default no longer belongs to it.
    const fits = value && (value.text !== "None" || /None|Optional|Any/.test(parameter.annotation?.text ?? "Any"));
    return fits ? { ...parameter, default: { ...value, scope } } : parameter;
  });
}

function mergeFunction(source: PyFunction, stub: PyFunction): PyFunction {
  const overloads = stub.overloads.map((own) => ({
    ...own,
    parameters: withDefaults(own.parameters, source.parameters),
  }));
  if (overloads.length > 0) return { ...source, overloads };
  // A source that takes anything says less than its stub.
  const isOpaque =
    source.parameters.some(({ kind }) => kind.startsWith("variadic")) &&
    stub.parameters.every(({ kind }) => !kind.startsWith("variadic"));
  const parameters = isOpaque
    ? stub.parameters
    : source.parameters.map((parameter) => {
        const typed = stub.parameters.find(({ name }) => name === parameter.name);
        return { ...parameter, annotation: typed?.annotation ?? parameter.annotation };
      });
  const typeParameters = source.typeParameters.length > 0 ? source.typeParameters : stub.typeParameters;
  return { ...source, parameters, typeParameters, returns: stub.returns ?? source.returns };
}

function mergeAttribute(source: PyAttribute, stub: PyAttribute): PyAttribute {
  const value = stub.value && stub.value.text !== "..." ? stub.value : source.value;
  return { ...source, annotation: stub.annotation ?? source.annotation, value };
}

function mergeClass(source: PyClass, stub: PyClass): PyClass {
  return {
    ...source,
    bases: source.bases.length > 0 ? source.bases : stub.bases,
    typeParameters: source.typeParameters.length > 0 ? source.typeParameters : stub.typeParameters,
    members: mergeMembers(source.members, stub.members),
  };
}

function mergeMember(source: PyMember, stub: PyMember): PyMember {
  if (stub.kind === "alias") return source.kind === "alias" && stub.explicit ? { ...source, explicit: true } : source;
  if (source.kind === "alias") return { ...stub, implementation: source.target };
  const shared = { docstring: source.docstring ?? stub.docstring };
  const other = source.kind === "attribute" && /^[\w.]+$/.exec(source.value?.text ?? "")?.[0];
  const implementation = other ? source.path.slice(0, -source.name.length) + other : undefined;
  if (source.kind !== stub.kind) return { ...stub, ...shared, implementation };
  const labels = union(source.labels, stub.labels);
  if (source.kind === "function" && stub.kind === "function")
    return { ...mergeFunction(source, stub), ...shared, labels };
  if (source.kind === "class" && stub.kind === "class") return { ...mergeClass(source, stub), ...shared, labels };
  if (source.kind === "attribute" && stub.kind === "attribute")
    return { ...mergeAttribute(source, stub), ...shared, labels };
  return { ...source, ...shared };
}

function mergeMembers(sources: PyMember[], stubs: PyMember[]): PyMember[] {
  const members = new Map(sources.map((member) => [member.name, member]));
  for (const stub of stubs) {
    const source = members.get(stub.name);
    members.set(stub.name, source ? mergeMember(source, stub) : stub);
  }
  return [...members.values()];
}

/** One module from its source and its stub: the stub gives the types, the source the prose and the defaults. */
export function mergeStub(source: PyModule, stub: PyModule): PyModule {
  return {
    ...source,
    docstring: source.docstring ?? stub.docstring,
    members: mergeMembers(source.members, stub.members),
    wildcards: [...(source.wildcards ?? []), ...(stub.wildcards ?? []).map((own) => ({ ...own, line: 0, endLine: 0 }))],
    exportSteps: stub.exportSteps ?? source.exportSteps,
    problems: [...source.problems, ...stub.problems],
  };
}

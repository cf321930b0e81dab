import type { Parameter, PyAttribute, PyClass, PyFunction, PyMember, PyModule } from "@repydoc/model";
import { nameIn } from "../names/second-names.ts";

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

const laterKinds = ["variadic positional", "keyword-only", "variadic keyword"];
const isVariadic = ({ kind }: Parameter) => kind.startsWith("variadic");
const isPositional = ({ kind }: Parameter) => kind.startsWith("positional");

/** The real parameters with the declared types, and with those that are only declared: a decorator may add them. */
export function mergeParameters(real: Parameter[], declared: Parameter[]): Parameter[] {
  const isIn = (list: Parameter[]) => (parameter: Parameter) =>
    list.some((other) => (isVariadic(parameter) ? other.kind === parameter.kind : other.name === parameter.name));
  const twinOf = (parameter: Parameter, index: number) => {
    const atItsPlace = declared[index];
    // A stub may name a positional parameter otherwise.
    const isRenamed = atItsPlace && isPositional(parameter) && isPositional(atItsPlace) && !isIn(real)(atItsPlace);
    return declared.find((other) => isIn([other])(parameter)) ?? (isRenamed ? atItsPlace : undefined);
  };
  const twins = real.map(twinOf);
  const takesMore = real.some(({ kind }) => kind === "variadic positional");
  const added = declared
    .filter((parameter) => !twins.includes(parameter) && !isVariadic(parameter))
    .filter(({ kind }) => takesMore || kind !== "positional-only")
    .map((parameter): Parameter => (takesMore ? parameter : { ...parameter, kind: "keyword-only" }));
  // `*args, **kwargs` say nothing beside a declaration that spells out all there is.
  const isSpeltOut = !declared.some(isVariadic);
  const typed = real.flatMap((parameter, index) => {
    if (isSpeltOut && isVariadic(parameter)) return [];
    const twin = twins[index];
    const kind = twin?.kind === "positional-only" && added[0]?.kind === twin.kind ? twin.kind : parameter.kind;
    return { ...parameter, kind, annotation: twin?.annotation ?? parameter.annotation };
  });
  const place = ({ kind }: Parameter) => laterKinds.indexOf(kind);
  return [...typed, ...added].sort((a, b) => place(a) - place(b));
}

function mergeFunction(source: PyFunction, stub: PyFunction): PyFunction {
  const overloads = stub.overloads.map((own) => ({
    ...own,
    parameters: withDefaults(own.parameters, source.parameters),
  }));
  if (overloads.length > 0) return { ...source, overloads };
  const parameters = mergeParameters(source.parameters, stub.parameters);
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

/** Whether a stub types as a variable what the source defines, with its parameters or members. */
export function isOnlyTyped(real: PyMember | PyModule, stub: PyMember | PyModule): boolean {
  const isVariable = stub.kind === "attribute" && !stub.labels.includes("property");
  return isVariable && (real.kind === "function" || real.kind === "class");
}

export function mergeMember(source: PyMember, stub: PyMember): PyMember {
  if (stub.kind === "alias") return source.kind === "alias" && stub.explicit ? { ...source, explicit: true } : source;
  if (source.kind === "alias") return { ...stub, implementation: source.target };
  const shared = { docstring: source.docstring ?? stub.docstring };
  if (isOnlyTyped(source, stub)) return { ...source, ...shared };
  const other = source.kind === "attribute" && nameIn(source.value?.text ?? "")?.name;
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
    stubFile: stub.file,
    docstring: source.docstring ?? stub.docstring,
    members: mergeMembers(source.members, stub.members),
    wildcards: [...(source.wildcards ?? []), ...(stub.wildcards ?? []).map((own) => ({ ...own, line: 0, endLine: 0 }))],
    exportSteps: stub.exportSteps
      ? [
          ...(source.exportSteps ?? []),
          ...stub.exportSteps.map((step) =>
            step.operation === "set" ? { ...step, operation: "declare" as const } : step,
          ),
        ]
      : source.exportSteps,
    problems: [...source.problems, ...stub.problems],
  };
}

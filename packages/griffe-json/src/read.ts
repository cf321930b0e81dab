import type { Docstring, Expression, PyMember, PyModule, Signature } from "@repydoc/model";
import type { GriffeDocstring, GriffeExpression, GriffeObject, GriffeParameter, GriffeSignature } from "./format.ts";
import { memberKind, parameterKind, typeParameterKind } from "./kinds.ts";
import { expressionText, unknownExpressions } from "./read-expression.ts";

/** The module that objects are being read for. */
type Home = Pick<PyModule, "module" | "file">;

function expressionOf(expression: GriffeExpression | null | undefined, line: number): Expression | undefined {
  return expression === null || expression === undefined
    ? undefined
    : { text: expressionText(expression), line, column: 1 };
}

function docstringOf(docstring: GriffeDocstring | undefined, file: string, style?: string): Docstring | undefined {
  if (typeof docstring?.value !== "string") return undefined;
  const first = docstring.lineno ?? 1;
  const last = docstring.endlineno ?? first;
  // The dump tells where the quotes are. With room for both on lines of their own, the text starts below the first.
  const line = last - first > docstring.value.split("\n").length ? first + 1 : first;
  return { text: docstring.value, file, line, column: 1, indent: 0, span: [first, last], style };
}

function signatureOf(json: GriffeSignature, { file }: Home): Signature {
  const line = json.lineno ?? 0;
  const parameterOf = <Kind extends string>(parameter: GriffeParameter<string>, kind: Kind) => ({
    name: parameter.name,
    kind,
    annotation: expressionOf(parameter.annotation, line),
    default: kind.startsWith("variadic") ? undefined : expressionOf(parameter.default, line),
    docstring: docstringOf(parameter.docstring, file),
  });
  return {
    line,
    endLine: json.endlineno ?? line,
    docstring: docstringOf(json.docstring, file),
    decorators: (json.decorators ?? []).flatMap(({ value, lineno }) => expressionOf(value, lineno ?? line) ?? []),
    parameters: (json.parameters ?? []).map((it) => parameterOf(it, parameterKind(it.kind))),
    typeParameters: (json.type_parameters ?? []).map((it) => parameterOf(it, typeParameterKind(it.kind))),
    returns: expressionOf(json.returns, line),
  };
}

function textsOf(value: unknown, what: string): string[] {
  const all = [value ?? []].flat();
  if (!all.every((it) => typeof it === "string")) throw new Error(`${what} are not text`);
  return all;
}

function membersOf({ members = [] }: GriffeObject): GriffeObject[] {
  return Object.values(members).filter((member) => !member.inherited);
}

function memberOf(json: GriffeObject, owner: string, home: Home): PyMember {
  const { name, repydoc: added = {} } = json;
  const labels = textsOf(json.labels, `the labels of \`${owner}.${name}\``);
  const kind = memberKind(json.kind);
  const { line, endLine, decorators, parameters, typeParameters, returns } = signatureOf(json, home);
  const guard = added.guard ?? (json.runtime === false ? "type-checking" : undefined);
  const common = { name, path: `${owner}.${name}`, ...home, line, endLine, guard };
  const documented = {
    ...common,
    labels,
    docstring: docstringOf(json.docstring, home.file, added.style),
    deprecated: added.deprecated ?? (json.deprecated === true ? "" : json.deprecated || undefined),
    implementation: added.implementation,
    extra: added.extra,
  };
  const value = expressionOf(json.value, line);
  if (typeof name !== "string") throw new Error(`a member of \`${owner}\` has no name`);
  if (kind === "alias" && typeof json.target_path === "string")
    return { kind, ...common, target: json.target_path, explicit: added.explicit };
  if (kind === "type alias" && value) return { kind, ...documented, value, typeParameters };
  if (kind === "function") {
    const overloads = (added.overloads ?? []).map((overload) => signatureOf(overload, home));
    return {
      kind,
      ...documented,
      decorators,
      parameters,
      typeParameters,
      returns,
      overloads,
      implemented: added.implemented ?? true,
    };
  }
  if (kind === "class") {
    const bases = (json.bases ?? []).flatMap((base) => expressionOf(base, line) ?? []);
    // A generated constructor is made again, with the scopes of its inherited fields.
    const isGenerated = (member: GriffeObject) =>
      member.name === "__init__" && member.lineno === 0 && labels.includes("dataclass") && decorators.length > 0;
    const members = membersOf(json)
      .filter((member) => !isGenerated(member))
      .map((member) => memberOf(member, common.path, home));
    return {
      kind,
      ...documented,
      bases,
      decorators,
      typeParameters,
      members,
      keywords: added.keywords,
      shadows: added.shadows,
    };
  }
  if (kind !== "attribute") throw new Error(`\`${common.path}\` is not a Python object`);
  const attribute = {
    kind,
    ...documented,
    annotation: expressionOf(json.annotation, line),
    value,
    getter: added.getter,
  };
  if (!added.declared) return attribute;
  const declared = signatureOf(added.declared, home);
  return {
    ...attribute,
    line: declared.line,
    endLine: declared.endLine,
    value: expressionOf(added.declared.value, declared.line),
    assigned: { value, line, endLine },
  };
}

function modulesOf(json: GriffeObject, path: string): PyModule[] {
  const { name, exports, repydoc: added = {} } = json;
  const labels = textsOf(json.labels, `the labels of \`${path}\``);
  const home = { module: path, file: textsOf(json.filepath, `the files of \`${path}\``)[0] ?? "" };
  const all = membersOf(json);
  const isWildcard = (member: GriffeObject) => String(member.name).endsWith("/*");
  const own = [...all.filter((member) => member.kind !== "module" && !isWildcard(member)), ...(added.shadowed ?? [])];
  const listed = exports && JSON.stringify(exports.filter((entry) => typeof entry === "string"));
  const module: PyModule = {
    kind: "module",
    name,
    path,
    ...home,
    line: 1,
    endLine: 1,
    labels,
    docstring: docstringOf(json.docstring, home.file, added.style),
    members: own.map((member) => memberOf(member, path, home)),
    wildcards: all
      .filter(isWildcard)
      .map(({ target_path: target = "", lineno }) => ({ target, line: lineno ?? 0, endLine: lineno ?? 0 })),
    exportSteps: listed
      ? [
          {
            operation: "set",
            value: { text: added.incompleteExports ? `${listed} + ...` : listed, line: 1, column: 1 },
          },
        ]
      : undefined,
    assignments: added.assignments,
    extra: added.extra,
    problems: [],
  };
  inSourceOrder(module.members);
  return [
    module,
    ...all.filter(({ kind }) => kind === "module").flatMap((inner) => modulesOf(inner, `${path}.${inner.name}`)),
  ];
}

/** Griffe sorts members by name. A dataclass's constructor, for one, needs their order in the source. */
function inSourceOrder(members: PyMember[]): void {
  const isByName = members.every((member, index) => index === 0 || (members[index - 1]?.name ?? "") < member.name);
  if (isByName) members.sort((a, b) => a.line - b.line);
  for (const member of members) if (member.kind === "class") inSourceOrder(member.members);
}

/** The modules in a dump: of several packages by name, or of one. Throws if the text is no dump. */
export function readDump(text: string): PyModule[] {
  const json = JSON.parse(text);
  const packages: GriffeObject[] = json?.kind === "module" ? [json] : Object.values(json ?? {});
  if (packages.length === 0 || packages.some((root) => root?.kind !== "module" || typeof root.name !== "string")) {
    throw new Error("it holds no modules in Griffe's format");
  }
  const modules = packages.flatMap((root) => modulesOf(root, root.name));
  for (const kind of unknownExpressions(text)) {
    const message = `The dump has expressions of the unknown kind \`${kind}\`, which are shown as \`...\``;
    modules[0]?.problems.push({ ruleId: "unreadable-dump", severity: "warning", message });
  }
  return modules;
}

import type { Collector } from "@repydoc/collector";
import type {
  Docstring,
  Expression,
  Parameter,
  PyAlias,
  PyMember,
  PyModule,
  PyObject,
  Signature,
  TypeParameter,
} from "@repydoc/model";
import type { Additions, GriffeDocstring, GriffeObject, GriffeParameter, GriffeSignature } from "./format.ts";
import { griffeExpression } from "./write-expression.ts";

export interface Writing {
  collector: Collector;
  targetOf(alias: PyAlias): string;
  /** What a full dump adds to an object, and to its docstring. */
  details?(object: PyMember | PyModule): object;
  sections?(docstring: Docstring, object: PyObject): unknown[];
}

const variadicDefaults: Record<string, string> = { "variadic positional": "()", "variadic keyword": "{}" };

function lastLine({ text, line }: Expression | Docstring): number {
  return line + (text.includes("\n") ? text.split("\n").length - 1 : 0);
}

function docstringOf(docstring: Docstring | undefined): GriffeDocstring | undefined {
  if (!docstring) return undefined;
  const { text, span, line } = docstring;
  return { value: text, lineno: span?.[0] ?? line, endlineno: span?.[1] ?? lastLine(docstring) };
}

/** Griffe takes any table with the key `cls` for an expression, and fails. It goes by `name`, so the key may differ. */
export function memberTable(members: GriffeObject[]): Record<string, GriffeObject> {
  const table: Record<string, GriffeObject> = Object.create(null);
  for (const member of members) table[member.name === "cls" ? "cls " : member.name] = member;
  return table;
}

/** Writes one module's own objects. */
export function objectWriter({ collector, targetOf, details, sections }: Writing, module: PyModule) {
  const value = (expression: Expression | undefined) =>
    expression && griffeExpression(collector.expression(expression.text));
  // Where annotations are not evaluated, Griffe takes a quoted one for a string.
  const unquotes = !module.members.some(
    (member) => member.kind === "alias" && member.target === "__future__.annotations",
  );
  const type = (expression: Expression | undefined) =>
    expression && griffeExpression(collector.expression(expression.text, { annotation: unquotes }));

  function parameterOf<T extends Parameter | TypeParameter>(parameter: T): GriffeParameter<T["kind"]> {
    const { name, kind, annotation } = parameter;
    const docstring = "docstring" in parameter ? docstringOf(parameter.docstring) : undefined;
    return {
      name,
      kind,
      annotation: type(annotation) ?? null,
      default: value(parameter.default) ?? variadicDefaults[kind] ?? null,
      docstring,
    };
  }

  const decoratorsOf = (decorators: Expression[]) =>
    decorators.map((decorator) => ({
      value: value(decorator) ?? "",
      lineno: decorator.line,
      endlineno: lastLine(decorator),
    }));
  const typeParametersOf = (parameters: TypeParameter[]) =>
    parameters.length > 0 ? parameters.map(parameterOf) : undefined;

  function signatureOf(signature: Signature): GriffeSignature {
    return {
      lineno: signature.line,
      endlineno: signature.endLine,
      decorators: decoratorsOf(signature.decorators),
      parameters: signature.parameters.map(parameterOf),
      type_parameters: typeParametersOf(signature.typeParameters),
      returns: type(signature.returns) ?? null,
    };
  }

  function particulars(object: PyMember | PyModule): [Partial<GriffeObject>, Additions] {
    switch (object.kind) {
      case "module":
        return [{ lineno: undefined, endlineno: undefined }, { assignments: object.assignments }];
      case "alias":
        return [{ target_path: targetOf(object), inherited: false }, { explicit: object.explicit }];
      case "type alias":
        return [{ value: type(object.value), type_parameters: object.typeParameters.map(parameterOf) }, {}];
      case "class": {
        const { bases, decorators, typeParameters, keywords, shadows } = object;
        const members = memberTable(object.members.map((member) => write(member)));
        const isDataclass = collector.mro(object).some((own) => own.labels.includes("dataclass"));
        const fields: Partial<GriffeObject> = {
          bases: bases.map((base) => value(base) ?? ""),
          decorators: decoratorsOf(decorators),
          type_parameters: typeParametersOf(typeParameters),
          members,
        };
        if (isDataclass) fields.labels = [...new Set([...object.labels, "dataclass"])].sort();
        return [fields, { keywords, shadows }];
      }
      case "function": {
        const overloads = object.overloads.map((own) =>
          Object.assign(signatureOf(own), { docstring: docstringOf(own.docstring) }),
        );
        const added =
          overloads.length > 0 ? { overloads, implemented: object.implemented ? undefined : (false as const) } : {};
        const members = object.locals && memberTable(object.locals.map((member) => write(member)));
        return [
          Object.assign(signatureOf(object), { lineno: object.implementationLine ?? object.line, members }),
          added,
        ];
      }
      case "attribute": {
        const { assigned, getter, line, endLine } = object;
        const last = assigned ?? object;
        const lineno = assigned?.line ?? getter?.line ?? line;
        const declared = assigned && { value: value(object.value), lineno: line, endlineno: endLine };
        const isPlain = getter?.decorators.every(({ text }) => text === "property");
        return [
          { lineno, endlineno: last.endLine, annotation: type(object.annotation), value: value(last.value) },
          { declared, getter: isPlain ? undefined : getter },
        ];
      }
    }
  }

  function write(object: PyMember | PyModule, more?: Additions): GriffeObject {
    const { kind, name, guard } = object;
    const [fields, added] = particulars(object);
    const own = object.kind === "alias" ? undefined : object;
    const docstring = docstringOf(own?.docstring);
    if (docstring && own?.docstring && sections) docstring.parsed = sections(own.docstring, own);
    const repydoc = more ? Object.assign(added, more) : added;
    const style = own?.docstring?.style;
    if ((guard ?? own?.deprecated ?? own?.extra ?? own?.implementation ?? style) !== undefined) {
      const { deprecated, extra, implementation } = own ?? {};
      Object.assign(repydoc, { guard, deprecated, extra, implementation, style });
    }
    const written: GriffeObject = {
      kind,
      name,
      lineno: object.line,
      endlineno: object.endLine,
      runtime: guard !== "type-checking",
      analysis: object.line > 0 || /\.pyi?$/.test(object.file) ? "static" : "dynamic",
      labels: own?.labels.length ? own.labels.toSorted() : undefined,
      docstring,
    };
    if (details) Object.assign(written, details(object));
    if (Object.values(repydoc).some((field) => field !== undefined)) written.repydoc = repydoc;
    return Object.assign(written, fields);
  }

  return write;
}

import type { Parameter, PyFunction } from "@repydoc/model";
import type { Spelling } from "./spelling.ts";

export const parameterKinds: Record<Parameter["kind"], string> = {
  "positional-only": "POSITIONAL_ONLY",
  "positional or keyword": "POSITIONAL_OR_KEYWORD",
  "variadic positional": "VAR_POSITIONAL",
  "keyword-only": "KEYWORD_ONLY",
  "variadic keyword": "VAR_KEYWORD",
};

export function signatureOf(object: PyFunction, spelling: Spelling): object {
  // A class method is bound by the time that it is looked at.
  const parameters = object.parameters.slice(object.labels.includes("classmethod") ? 1 : 0);
  return {
    parameters: parameters.map(({ kind, name, annotation, default: value }) => ({
      kind: parameterKinds[kind],
      name,
      annotation: annotation && spelling.type(annotation, object),
      default: value && spelling.value(value, object),
    })),
    return_annotation: object.returns && spelling.type(object.returns, object),
  };
}

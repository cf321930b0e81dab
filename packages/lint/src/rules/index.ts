import type { Rule } from "../subject.ts";
import { undocumentedAttribute, unknownAttribute } from "./attributes.ts";
import { duplicateParameter } from "./duplicate-parameter.ts";
import { fromParser } from "./from-parser.ts";
import { malformedSection } from "./malformed-section.ts";
import { noParameters } from "./no-parameters.ts";
import { parameterOrder } from "./parameter-order.ts";
import { needlessException, undocumentedException } from "./raises.ts";
import { needlessReturn, needlessYield, undocumentedReturn, undocumentedYield } from "./results.ts";
import { typeMismatch } from "./type-mismatch.ts";
import { undocumentedParameter } from "./undocumented-parameter.ts";
import { unknownParameter } from "./unknown-parameter.ts";
import { unresolvedReference } from "./unresolved-reference.ts";
import { wrongDefault } from "./wrong-default.ts";

interface Declaration {
  find: Rule;
  about: string;
  /** It runs only when it is selected. A new rule is, so that a project that passes keeps passing. */
  isOptional?: boolean;
  /** What pydoclint and Ruff call it, for `noqa` comments that were written for them. */
  codes?: string[];
}

const optional = (find: Rule, about: string, ...codes: string[]): Declaration => ({
  find,
  about,
  codes,
  isOptional: true,
});

export const rules: Record<string, Declaration> = {
  "undocumented-parameter": {
    find: undocumentedParameter,
    about: "A parameter is missing from a docstring that lists others.",
    codes: ["DOC101", "DOC103", "D417"],
  },
  "unknown-parameter": {
    find: unknownParameter,
    about: "A listed parameter is not in the signature.",
    codes: ["DOC102", "DOC103"],
  },
  "duplicate-parameter": { find: duplicateParameter, about: "A parameter is listed twice." },
  "parameter-order": { find: parameterOrder, about: "Parameters are out of the signature's order.", codes: ["DOC104"] },
  "type-mismatch": {
    find: typeMismatch,
    about: "A written type contradicts the annotation.",
    codes: ["DOC105", "DOC203", "DOC404", "DOC605"],
  },
  "missing-type": { find: fromParser("missing-type"), about: "An entry has no type and no annotation." },
  "unresolved-reference": { find: unresolvedReference, about: "A reference into the package leads nowhere." },
  "malformed-section": { find: malformedSection, about: "A section is not written as its style asks." },
  "wrong-default": optional(wrongDefault, "A documented default is not the signature's."),
  "no-parameters": optional(noParameters, "A docstring with other sections lists no parameters.", "DOC101", "DOC103"),
  "undocumented-return": optional(undocumentedReturn, "What a function returns is not documented.", "DOC201"),
  "needless-return": optional(needlessReturn, "A result is documented, and there is none.", "DOC202"),
  "undocumented-yield": optional(undocumentedYield, "What a generator yields is not documented.", "DOC402"),
  "needless-yield": optional(needlessYield, "Yielded values are documented, and there are none.", "DOC403"),
  "undocumented-exception": optional(
    undocumentedException,
    "A raised exception is not documented.",
    "DOC501",
    "DOC503",
  ),
  "needless-exception": optional(needlessException, "A documented exception cannot be raised.", "DOC502", "DOC503"),
  "undocumented-attribute": optional(
    undocumentedAttribute,
    "An attribute is missing from a docstring that lists others.",
    "DOC601",
    "DOC603",
  ),
  "unknown-attribute": optional(unknownAttribute, "A listed attribute does not exist.", "DOC602", "DOC603"),
};

/** What a rule finds, in a sentence. The one finding that has no rule is coverage's. */
export const aboutRule = (id: string): string => rules[id]?.about ?? "An object has no docstring.";

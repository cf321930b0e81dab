import type { Rule } from "../subject.ts";
import { duplicateParameter } from "./duplicate-parameter.ts";
import { fromParser } from "./from-parser.ts";
import { malformedSection } from "./malformed-section.ts";
import { parameterOrder } from "./parameter-order.ts";
import { typeMismatch } from "./type-mismatch.ts";
import { undocumentedParameter } from "./undocumented-parameter.ts";
import { unknownParameter } from "./unknown-parameter.ts";
import { unresolvedReference } from "./unresolved-reference.ts";

export const rules: Record<string, Rule> = {
  "undocumented-parameter": undocumentedParameter,
  "unknown-parameter": unknownParameter,
  "duplicate-parameter": duplicateParameter,
  "parameter-order": parameterOrder,
  "type-mismatch": typeMismatch,
  "missing-type": fromParser("missing-type"),
  "unresolved-reference": unresolvedReference,
  "malformed-section": malformedSection,
};

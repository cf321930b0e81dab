import type { Docstring, Expression, PyAttribute } from "@repydoc/model";
import type { Clause } from "../syntax/clauses.ts";
import type { Statement } from "../syntax/scan.ts";
import { noteAssignment } from "./effects.ts";
import { rivalry } from "./rivals.ts";
import { type Block, bind, newMember, type Scope } from "./scope.ts";
import { typeCommentAfter } from "./type-comments.ts";

export const identifier = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
const classVariable = /^(["']?)(?:\w+\.)?ClassVar(?:\[\s*(.*?),?\s*\])?\1$/s;

function attributeOf(
  name: string,
  statement: Statement,
  scope: Scope,
  block: Block,
  annotation?: Expression,
  value?: Expression,
): PyAttribute {
  const attribute: PyAttribute = newMember(name, statement, statement, scope, block, {
    kind: "attribute",
    labels: [],
    annotation,
    value,
    docstring: undefined,
  });
  const shared = annotation && classVariable.exec(annotation.text);
  if (scope.owner.kind === "module") attribute.labels = ["module-attribute"];
  else if (shared) {
    attribute.labels = ["class-attribute"];
    if (shared[2]) attribute.annotation = { ...annotation, text: shared[2] };
  } else attribute.labels = value && !block.self ? ["class-attribute", "instance-attribute"] : ["instance-attribute"];
  return attribute;
}

function bindAttribute(attribute: PyAttribute, scope: Scope, block: Block): void {
  const earlier = scope.members.get(attribute.name);
  if (earlier && (block.alternative || (block.self && earlier.kind !== "attribute"))) {
    if (earlier.kind === "attribute") earlier.docstring ??= attribute.docstring;
    if (!block.self && rivalry(earlier, attribute, scope, block) === "type-checking")
      earlier.rival = { member: attribute, cause: "type-checking" };
    return;
  }
  if (earlier && earlier.kind !== "alias") attribute.docstring ??= earlier.docstring;
  if (earlier?.kind === "attribute") {
    attribute.annotation ??= earlier.annotation;
    if (earlier.typeComment) attribute.typeComment ??= earlier.typeComment;
    attribute.labels = [...new Set([...earlier.labels, ...attribute.labels])];
  } else if (earlier?.kind === "function") attribute.labels.push(...earlier.labels);
  if (block.self && earlier?.kind === "attribute" && !scope.homes.get(attribute.name)?.self) {
    const { value, line, endLine, annotation, labels, docstring } = attribute;
    Object.assign(earlier, { annotation, labels, docstring, assigned: { value, line, endLine } });
    return;
  }
  bind(attribute, scope, block);
}

export function readAssignment(
  clause: Clause & { type: "assignment" },
  statement: Statement,
  docstring: Docstring | undefined,
  scope: Scope,
  block: Block,
): void {
  const prefix = block.self ? `${block.self}.` : "";
  for (const { text, value } of clause.targets) {
    const name = text.slice(prefix.length);
    if (text.startsWith(prefix) && identifier.test(name)) {
      const attribute = attributeOf(name, statement, scope, block, clause.annotation, value);
      attribute.docstring = docstring;
      const typeComment = clause.targets.length === 1 && typeCommentAfter(statement.end, scope.reading.source);
      if (typeComment) attribute.typeComment = typeComment;
      bindAttribute(attribute, scope, block);
      if (name !== "__all__" || !value || scope.owner.kind !== "module") continue;
      // An `__all__` for each platform: the documentation is for them all.
      const operation = block.alternative && scope.owner.exportSteps ? "add" : "set";
      scope.owner.exportSteps ??= [];
      scope.owner.exportSteps.push({ operation, value });
    } else if (value && !block.self) noteAssignment(text, value, scope);
  }
}

/** Reads the statements that change `__all__` in place. */
export function readExportChange(statement: Statement, scope: Scope): void {
  const { source, module } = scope.reading;
  const text = source.text.slice(statement.start, statement.end);
  const [whole = "", method] = /^__all__\s*(?:\+=|\.(append|extend|remove)(?=\())/.exec(text) ?? [];
  if (whole && scope.owner === module) {
    const value = source.expression(statement.start + whole.length, statement.end);
    module.exportSteps ??= [];
    module.exportSteps.push({ operation: method === "remove" ? "remove" : "add", value });
  }
}

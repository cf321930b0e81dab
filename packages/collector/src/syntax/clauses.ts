import type { Expression, Parameter, PyClass, TypeParameter } from "@repydoc/model";
import type { Node } from "web-tree-sitter";
import { partsOf } from "./parser.ts";

/** What one statement says, as plain data. */
export type Clause =
  | { type: "function"; name: string; parameters: Parameter[]; returns?: Expression; typeParameters: TypeParameter[] }
  | ({ type: "class"; name: string } & Pick<PyClass, "bases" | "keywords" | "typeParameters">)
  | { type: "type alias"; name: string; value: Expression; typeParameters: TypeParameter[] }
  /** `from` has its leading dots. A wildcard's name is `*`. */
  | { type: "import"; from?: string; names: { name: string; as?: string }[] }
  | { type: "assignment"; targets: { text: string; value?: Expression }[]; annotation?: Expression }
  | { type: "other" };

/** The text that was parsed, and the way from its nodes back to the file. */
export interface Excerpt {
  text: string;
  expression(node: Pick<Node, "startIndex" | "endIndex">): Expression;
  typeParameters: TypeParameter[];
  /** An assignment's value, which may have been left out of the text. */
  value?: Expression;
}

const patterns = new Set(["pattern_list", "tuple_pattern", "list_pattern"]);
const sequences = new Set(["expression_list", "tuple", "list"]);

function textOf(node: Node, { text }: Excerpt): string {
  return text.slice(node.startIndex, node.endIndex);
}

function nameOf(node: Node, excerpt: Excerpt): string {
  return textOf(node, excerpt).replace(/[\s\\*]/g, "");
}

function parametersOf(list: Node, excerpt: Excerpt): Parameter[] {
  const parameters: Parameter[] = [];
  let kind: Parameter["kind"] = "positional or keyword";
  for (const node of partsOf(list, excerpt.text)) {
    const text = textOf(node, excerpt);
    if (text === "/") for (const parameter of parameters) parameter.kind = "positional-only";
    else if (text !== "*") {
      const parameter: Parameter = { name: /[^\s\\*:=#]+/.exec(text)?.[0] ?? text, kind };
      if (text[0] === "*") parameter.kind = text[1] === "*" ? "variadic keyword" : "variadic positional";
      if (/[:=]/.test(text)) {
        const [, second, third] = partsOf(node, excerpt.text);
        const [annotation, value] = node.type === "default_parameter" ? [undefined, second] : [second, third];
        if (annotation) parameter.annotation = excerpt.expression(annotation);
        if (value) parameter.default = excerpt.expression(value);
      }
      parameters.push(parameter);
    }
    if (text[0] === "*") kind = "keyword-only";
  }
  return parameters;
}

function functionClause(node: Node, excerpt: Excerpt): Clause {
  const [name, list, returns, body] = partsOf(node, excerpt.text);
  if (!name || !list) return { type: "other" };
  return {
    type: "function",
    name: textOf(name, excerpt),
    parameters: parametersOf(list, excerpt),
    returns: returns && body && excerpt.expression(returns),
    typeParameters: excerpt.typeParameters,
  };
}

function classClause(node: Node, excerpt: Excerpt): Clause {
  const [name, list, body] = partsOf(node, excerpt.text);
  if (!name) return { type: "other" };
  const bases: Expression[] = [];
  const keywords: PyClass["keywords"] = [];
  for (const item of list && body ? partsOf(list, excerpt.text) : []) {
    const [keyword, value] = item.type === "keyword_argument" ? partsOf(item, excerpt.text) : [];
    if (keyword && value) keywords.push({ name: textOf(keyword, excerpt), value: excerpt.expression(value) });
    else if (item.type !== "dictionary_splat") bases.push(excerpt.expression(item));
  }
  const { typeParameters } = excerpt;
  return { type: "class", name: textOf(name, excerpt), bases, typeParameters, ...(keywords[0] && { keywords }) };
}

function importClause(node: Node, excerpt: Excerpt): Clause {
  const names = partsOf(node, excerpt.text).map((item) => {
    const [name = "", as] = textOf(item, excerpt).split(/[\s\\]+as[\s\\]+/);
    return { name: name.replace(/[\s\\]/g, ""), as };
  });
  if (node.type === "import_statement") return { type: "import", names };
  return { type: "import", from: node.type === "import_from_statement" ? names.shift()?.name : "__future__", names };
}

/** The names of `a, (b, c)`, each with its part of the value when that is written out. */
function unpacked(pattern: Node, value: Node | undefined, excerpt: Excerpt): { text: string; value?: Expression }[] {
  if (!patterns.has(pattern.type))
    return [{ text: nameOf(pattern, excerpt), value: value && excerpt.expression(value) }];
  const names = partsOf(pattern, excerpt.text);
  const values = value && sequences.has(value.type) ? partsOf(value, excerpt.text) : [];
  const paired = names.length === values.length && ![...names, ...values].some((part) => part.type.includes("splat"));
  return names.flatMap((name, index) => unpacked(name, paired ? values[index] : undefined, excerpt));
}

function assignmentClause(statement: Node, excerpt: Excerpt): Clause {
  const lefts: Node[] = [];
  let annotation: Expression | undefined;
  let right = statement.firstNamedChild ?? undefined;
  while (right?.type === "assignment") {
    const [left, second, third] = partsOf(right, excerpt.text);
    if (left) lefts.push(left);
    if (second?.type === "type") annotation = excerpt.expression(second);
    right = annotation ? third : second;
  }
  const targets = lefts.flatMap((left) =>
    patterns.has(left.type) ? unpacked(left, right, excerpt) : [{ text: textOf(left, excerpt), value: excerpt.value }],
  );
  return targets.length > 0 ? { type: "assignment", targets, annotation } : { type: "other" };
}

export function clauseOf(node: Node, excerpt: Excerpt): Clause {
  switch (node.type) {
    case "function_definition":
      return functionClause(node, excerpt);
    case "class_definition":
      return classClause(node, excerpt);
    case "import_statement":
    case "import_from_statement":
    case "future_import_statement":
      return importClause(node, excerpt);
    case "expression_statement":
      return assignmentClause(node, excerpt);
    default:
      return { type: "other" };
  }
}

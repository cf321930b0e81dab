import type { ParameterKind } from "@repydoc/model";

/** A string as it is written. `start` is its offset in the file, and `lineOffsets` are those of `readString`. */
export interface Literal {
  value: string;
  start: number;
  lineOffsets: number[];
}

/** A `{…}` of an f-string or of `str.format`. */
export interface Field<Source> {
  source: Source;
  conversion: string;
  spec: string;
}

/** The parts of an f-string. A format may have fields of its own, as `{name:<{width}}` has. */
export type StringPart = string | (Field<Node> & { specParts: StringPart[] });

export interface ParameterNode {
  name: string;
  kind: ParameterKind;
  default?: Node;
  /** The default and the annotation as they are written. */
  defaultText?: string;
  annotationText?: string;
}

/** A `for` of a comprehension, with the `if`s after it. */
export interface Loop {
  target: Node;
  items: Node;
  conditions: Node[];
}

/** An expression. Unlike the model's tree, which is made for printing, it has all that can be evaluated. */
export type Node =
  | { type: "name"; name: string }
  | { type: "constant"; value: number | boolean | null }
  /** What has no value here: a float, bytes, `...`. */
  | { type: "other"; text?: string }
  | { type: "string"; literal: Literal; parts: StringPart[] }
  | { type: "attribute"; value: Node; name: string }
  | { type: "subscript"; value: Node; index: Node }
  | { type: "slice"; bounds: (Node | undefined)[] }
  | { type: "call"; value: Node; items: Node[] }
  | { type: "list" | "tuple" | "set" | "dict"; items: Node[] }
  | { type: "pair"; key: Node; value: Node }
  | { type: "keyword" | "named"; name: string; value: Node }
  | { type: "unary"; operator: string; value: Node }
  | { type: "binary"; operator: string; left: Node; right: Node }
  | { type: "conditional"; condition: Node; value: Node; otherwise: Node }
  | { type: "lambda"; parameters: ParameterNode[]; value: Node }
  | { type: "comprehension"; kind: "list" | "set" | "dict"; item: Node; loops: Loop[] };

/** A simple statement, or the header of a compound one. */
export type Step =
  | { type: "expression" | "return" | "raise" | "condition"; value?: Node }
  | { type: "assignment"; targets: Node[]; value: Node }
  | { type: "update"; target: Node; operator: string; value: Node }
  | { type: "for"; target: Node; value: Node }
  | { type: "except"; value?: Node; name?: string }
  | { type: "def"; name: string; parameters: ParameterNode[]; returnsText?: string }
  | { type: "class"; name: string; bases: Node[] }
  /** `from` has its leading dots. */
  | { type: "import"; from?: string; names: { name: string; as?: string }[] }
  | { type: "global" | "nonlocal"; names: string[] }
  | { type: "del"; value: Node }
  | { type: "pass" | "break" | "continue" | "unreadable" };

/** The `a.b` of `a.b`, `a.b(c)` and `a.b(c)(d)`. */
export function calleeOf(node: Node): Node {
  let callee = node;
  while (callee.type === "call") callee = callee.value;
  return callee;
}

/** The `a` of `a.b[c].d()`. */
export function rootName(node: Node): string | undefined {
  let root = node;
  while (root.type === "call" || root.type === "attribute" || root.type === "subscript") root = root.value;
  return root.type === "name" ? root.name : undefined;
}

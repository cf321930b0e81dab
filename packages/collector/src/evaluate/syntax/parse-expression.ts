import { advance, attemptReading, giveUp, listOf, skip, type Tokens, take } from "../../syntax/shortcut/tokens.ts";
import { readString } from "../../syntax/strings.ts";
import { splitFields } from "./fields.ts";
import type { Loop, Node, ParameterNode, StringPart } from "./tree.ts";

/** Tokens of a text that starts at `offset` in its file. */
export interface Input extends Tokens {
  written: string;
  offset: number;
  depth: number;
}

const deepest = 60;
const comparison = 4;
const power = 9;
const levels = new Map(
  [["or"], ["and"], [], ["<", ">", "<=", ">=", "==", "!=", "in", "is", "not"], ["|"], ["&"], ["+", "-"]]
    .concat([["*", "/", "//", "%"], ["**"]])
    .flatMap((operators, index) => operators.map((operator): [string, number] => [operator, index + 1])),
);
const constants = new Map([
  ["None", null],
  ["True", true],
  ["False", false],
]);

/** What `read` makes of the whole text, or nothing if that is not Python as far as we know it. */
export function parseWith<T>(written: string, offset: number, read: (input: Input) => T, depth = 0): T | undefined {
  // The tokenizer knows no raw f-string. Its end is that of a plain one, and its value is taken from `written`.
  const text = written.replace(/\b(?:rf|fr)(?=["'])/gi, " f");
  return attemptReading(text, (tokens) => read(Object.assign(tokens, { written, offset, depth })));
}

function fieldsOf(template: string, depth: number): StringPart[] {
  return (splitFields(template) ?? giveUp()).map((part) => {
    if (typeof part === "string") return part;
    const source = parseWith(part.source, 0, expressions, depth + 1) ?? { type: "other" };
    return { ...part, source, specParts: fieldsOf(part.spec, depth + 1) };
  });
}

function partsOf(text: string, { depth }: Input): StringPart[] {
  const { value, formatted } = readString(text) ?? giveUp();
  return formatted ? fieldsOf(value, depth) : [value];
}

function string(input: Input): Node {
  const startOf = () => input.start - Number(/[rf]/i.test(input.written.charAt(input.start - 1)));
  const start = startOf();
  const texts: string[] = [];
  for (; input.kind === "string"; advance(input)) texts.push(input.written.slice(startOf(), input.end));
  const whole = readString(input.written.slice(start, input.taken));
  if (!whole) return { type: "other" };
  const literal = { value: whole.value, start: input.offset + start, lineOffsets: whole.lineOffsets };
  return {
    type: "string",
    literal,
    parts: whole.formatted ? texts.flatMap((it) => partsOf(it, input)) : [whole.value],
  };
}

/** The targets of a `for`, which stop before `in`. */
export function targets(input: Input): Node {
  return commaList(input, () => (skip(input, "*") ? starred("*", primary(input)) : primary(input)));
}

function starred(operator: string, value: Node): Node {
  return { type: "unary", operator, value };
}

function comprehension(input: Input, kind: "list" | "set" | "dict", item: Node): Node {
  const loops: Loop[] = [];
  while (skip(input, "for")) {
    const target = targets(input);
    take(input, "in");
    const loop: Loop = { target, items: binary(input, 1), conditions: [] };
    while (skip(input, "if")) loop.conditions.push(binary(input, 1));
    if (loops.push(loop) > deepest) giveUp();
  }
  return { type: "comprehension", kind, item, loops };
}

/** An item of a display or an argument of a call. */
function item(input: Input, closer: string): Node {
  const { kind } = input;
  if (skip(input, "*") || skip(input, "**")) return starred(kind, expression(input));
  const node = expression(input);
  if (node.type === "name" && skip(input, "=")) return { type: "keyword", name: node.name, value: expression(input) };
  return closer === "}" && skip(input, ":") ? { type: "pair", key: node, value: expression(input) } : node;
}

const isEntry = (node: Node) => node.type === "pair" || (node.type === "unary" && node.operator === "**");

function withLoops(input: Input, node: Node, closer: string): Node {
  if (input.kind !== "for") return node;
  return comprehension(input, isEntry(node) ? "dict" : closer === "}" ? "set" : "list", node);
}

export function itemsUpTo(input: Input, closer: string): Node[] {
  return listOf(input, closer, () => withLoops(input, item(input, closer), closer));
}

function display(input: Input, closer: string): Node {
  if (skip(input, closer)) return { type: closer === ")" ? "tuple" : closer === "]" ? "list" : "dict", items: [] };
  const head = item(input, closer);
  const first = withLoops(input, head, closer);
  if ((first !== head || closer === ")") && skip(input, closer)) return first;
  if (input.kind !== closer) take(input, ",");
  const items = [first, ...itemsUpTo(input, closer)];
  return { type: closer === ")" ? "tuple" : closer === "]" ? "list" : isEntry(first) ? "dict" : "set", items };
}

function atom(input: Input): Node {
  const { kind } = input;
  if (kind === "string") return string(input);
  const text = take(input, kind);
  if (kind === "name") return { type: "name", name: text };
  if (kind === "number" && /^\d{1,15}$/.test(text)) return { type: "constant", value: Number(text) };
  if (kind === "number" || kind === "...") return { type: "other", text };
  const value = constants.get(kind);
  if (value !== undefined) return { type: "constant", value };
  return display(input, ")]}"["([{".indexOf(kind)] ?? giveUp());
}

function index(input: Input): Node {
  const bound = () => (":,]".includes(input.kind) ? undefined : expression(input));
  const bounds = [bound()];
  while (skip(input, ":")) bounds.push(bound());
  return bounds.length > 1 ? { type: "slice", bounds } : (bounds[0] ?? giveUp());
}

function primary(input: Input): Node {
  if (++input.depth > deepest) giveUp();
  let value = atom(input);
  for (;;) {
    if (skip(input, ".")) value = { type: "attribute", value, name: take(input, "name") };
    else if (skip(input, "(")) value = { type: "call", value, items: itemsUpTo(input, ")") };
    else if (skip(input, "[")) {
      value = { type: "subscript", value, index: commaList(input, () => index(input)) };
      take(input, "]");
    } else break;
  }
  input.depth--;
  return value;
}

function operand(input: Input): Node {
  const { kind } = input;
  if (kind !== "not" && kind !== "-" && kind !== "+" && kind !== "~") return primary(input);
  advance(input);
  return { type: "unary", operator: kind, value: binary(input, kind === "not" ? comparison : power) };
}

function binary(input: Input, lowest: number): Node {
  if (++input.depth > deepest) giveUp();
  let left = operand(input);
  let compared: Node | undefined;
  // The `+` of `+=` is a token of its own.
  const levelHere = () => (input.text[input.end] === "=" ? 0 : (levels.get(input.kind) ?? 0));
  for (let level = levelHere(); level >= lowest; level = levelHere()) {
    let operator = take(input, input.kind);
    if (operator === "not") operator = `not ${take(input, "in")}`;
    else if (operator === "is" && skip(input, "not")) operator = "is not";
    const right = binary(input, level + 1);
    left =
      compared && level === comparison
        ? { type: "binary", operator: "and", left, right: { type: "binary", operator, left: compared, right } }
        : { type: "binary", operator, left, right };
    compared = level === comparison ? right : undefined;
  }
  input.depth--;
  return left;
}

/** An expression, with its text. */
export function written(input: Input): [Node, string] {
  const { start } = input;
  return [expression(input), input.written.slice(start, input.taken)];
}

/** The parameters of a `def`, up to `)`, or of a lambda, up to `:`. */
export function parameters(input: Input, closer: string): ParameterNode[] {
  const all: ParameterNode[] = [];
  let kind: ParameterNode["kind"] = "positional or keyword";
  listOf(input, closer, () => {
    if (skip(input, "/")) return all.forEach((earlier) => void Object.assign(earlier, { kind: "positional-only" }));
    const own = skip(input, "*") ? "variadic positional" : skip(input, "**") ? "variadic keyword" : kind;
    if (own === "variadic positional") kind = "keyword-only";
    if (input.kind !== "name") return;
    const parameter: ParameterNode = { name: take(input, "name"), kind: own };
    if (closer === ")" && skip(input, ":")) parameter.annotationText = written(input)[1];
    if (skip(input, "=")) [parameter.default, parameter.defaultText] = written(input);
    all.push(parameter);
  });
  return all;
}

export function expression(input: Input): Node {
  if (++input.depth > deepest) giveUp();
  let node: Node = skip(input, "lambda")
    ? { type: "lambda", parameters: parameters(input, ":"), value: expression(input) }
    : binary(input, 1);
  if (node.type === "name" && skip(input, ":=")) node = { type: "named", name: node.name, value: expression(input) };
  else if (skip(input, "if")) {
    const condition = binary(input, 1);
    take(input, "else");
    node = { type: "conditional", condition, value: node, otherwise: expression(input) };
  }
  input.depth--;
  return node;
}

function commaList(input: Input, read: () => Node): Node {
  const first = read();
  if (input.kind !== ",") return first;
  const items = [first];
  while (skip(input, ",") && !["end", "=", "in", "]"].includes(input.kind)) items.push(read());
  return { type: "tuple", items };
}

/** An expression, or a tuple without parentheses. */
export function expressions(input: Input): Node {
  return commaList(input, () => (skip(input, "*") ? starred("*", primary(input)) : expression(input)));
}

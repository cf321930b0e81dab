import type { Statement } from "../../syntax/scan.ts";
import { advance, dottedName, giveUp, listOf, skip, take } from "../../syntax/shortcut/tokens.ts";
import {
  expression,
  expressions,
  type Input,
  itemsUpTo,
  parameters,
  parseWith,
  targets,
  written,
} from "./parse-expression.ts";
import type { Step } from "./tree.ts";

function optional(input: Input) {
  return input.kind === "end" ? undefined : expressions(input);
}

function skipRest(input: Input): void {
  while (input.kind !== "end") advance(input);
}

function definedName(input: Input): string {
  const name = take(input, "name");
  if (skip(input, "[")) while (!skip(input, "]")) take(input, input.kind === "end" ? "]" : input.kind);
  return name;
}

function imported(input: Input, from?: string): Step {
  if (skip(input, "*")) return { type: "import", from, names: [{ name: "*" }] };
  const one = () => ({ name: dottedName(input), as: skip(input, "as") ? take(input, "name") : undefined });
  return { type: "import", from, names: listOf(input, skip(input, "(") ? ")" : "end", one) };
}

function simple(input: Input): Step {
  const all = [expressions(input)];
  const [target = giveUp()] = all;
  if (skip(input, ":")) {
    expression(input);
    if (input.kind === "end") return { type: "pass" };
  }
  if (input.kind === "end") return { type: "expression", value: target };
  if (input.kind !== "=") {
    const operator = take(input, input.kind);
    take(input, "=");
    return { type: "update", target, operator, value: expressions(input) };
  }
  while (skip(input, "=")) all.push(expressions(input));
  return { type: "assignment", value: all.pop() ?? giveUp(), targets: all };
}

function step(input: Input): Step {
  skip(input, "async");
  const { kind } = input;
  if (!/^[a-z]+$/.test(kind) || /^(?:name|string|number|not|lambda)$/.test(kind)) return simple(input);
  advance(input);
  switch (kind) {
    case "def": {
      const name = definedName(input);
      take(input, "(");
      const list = parameters(input, ")");
      return { type: kind, name, parameters: list, returnsText: skip(input, "->") ? written(input)[1] : undefined };
    }
    case "class":
      return { type: kind, name: definedName(input), bases: skip(input, "(") ? itemsUpTo(input, ")") : [] };
    case "if":
    case "elif":
    case "while":
      return { type: "condition", value: expression(input) };
    case "for": {
      const target = targets(input);
      take(input, "in");
      return { type: kind, target, value: expressions(input) };
    }
    case "except":
      return { type: kind, value: optional(input), name: skip(input, "as") ? take(input, "name") : undefined };
    case "return":
    case "raise": {
      const value = optional(input);
      if (input.kind === "from") skipRest(input);
      return { type: kind, value };
    }
    case "import":
      return imported(input);
    case "from": {
      let from = "";
      while (!skip(input, "import")) from += take(input, input.kind === "end" ? "import" : input.kind);
      return imported(input, from);
    }
    case "global":
    case "nonlocal":
      return { type: kind, names: listOf(input, "end", () => take(input, "name")) };
    case "del":
      return { type: kind, value: expressions(input) };
    case "break":
    case "continue":
      return { type: kind };
    case "yield":
    case "await":
      return giveUp();
    default:
      skipRest(input);
      return { type: "pass" };
  }
}

/** A decorator is read as the expression after its `@`. */
export function parseStatement({ start, end, error }: Statement, text: string): Step {
  const from = text[start] === "@" ? start + 1 : start;
  return (error ? undefined : parseWith(text.slice(from, end), from, step)) ?? { type: "unreadable" };
}

import { type Budget, stop } from "../budget.ts";

/**
 * Python's regular expressions. JavaScript's own cannot be stopped once they run, and some patterns take for ever, so
 * they only test single characters and places here. Jumps count from the instruction that they are in.
 */
type Instruction =
  | { type: "test"; pattern: RegExp }
  | { type: "fork"; first: number; second: number }
  | { type: "save"; slot: number }
  | { type: "look"; program: Instruction[]; isBehind: boolean; holds: boolean };

export interface Pattern {
  program: Instruction[];
  /** The name of each group, or an empty string. The whole match is the first. */
  groups: string[];
}

const token = /\(\?(?:P<\w+>|<?[=!]|:)|\[\^?\]?(?:\\.|[^\]\\])*\]|\\.|./sy;
const quantifier = /(?:([*+?])|\{(?!\})(\d*)(,?)(\d*)\})(\??)/y;
const places = new Map([
  ["\\A", "(?<![^])"],
  ["\\Z", "(?![^])"],
]);
const longestPattern = 2000;
const deepest = 30;
const instructionsPerStep = 20;

function repeated(body: Instruction[], [, mark, least, comma, most, lazy]: string[], budget: Budget): Instruction[] {
  const min = mark ? Number(mark === "+") : Number(least);
  const max = mark === "?" ? 1 : mark || (comma && !most) ? Infinity : Number(comma ? most : least);
  budget.spend((body.length + 1) * (Number.isFinite(max) ? Math.max(min, max) : min + 1));
  const fork = (past: number): Instruction => ({ type: "fork", first: lazy ? past : 1, second: lazy ? 1 : past });
  const back = -body.length - 1;
  const rest: Instruction[][] = Number.isFinite(max)
    ? Array.from({ length: max - min }, (_, index) => [fork((max - min - index) * (body.length + 1)), ...body])
    : [[fork(body.length + 2), ...body, { type: "fork", first: back, second: 0 }]];
  return [...Array.from({ length: min }, () => body), ...rest].flat();
}

const wordParts = "\\p{L}\\p{N}_";
const word = `[${wordParts}]`;
const aboutWords = new Map([
  ["\\w", word],
  ["\\W", `[^${wordParts}]`],
  ["\\b", `(?<=${word})(?!${word})|(?<!${word})(?=${word})`],
  ["\\B", `(?<=${word})(?=${word})|(?<!${word})(?!${word})`],
]);

/** In Python a word may be of any script. Nothing if the test is not about words, or cannot be put so. */
function withAllLetters(test: string, flags: string): RegExp | undefined {
  const inClass = test.startsWith("[") ? test.replace(/\\./gs, (found) => (found === "\\w" ? wordParts : found)) : test;
  const source = aboutWords.get(test) ?? inClass;
  try {
    return source === test ? undefined : new RegExp(source, `${flags}u`);
  } catch {
    return undefined;
  }
}

/** `flags` has the letters `i`, `m`, `s` and `x`. Gives up on syntax that is not known here. */
export function compilePattern(written: string, flags: string, budget: Budget): Pattern {
  if (written.length > longestPattern) stop();
  budget.spend(written.length / 4);
  const [inline = "", more = ""] = /^\(\?([imsx]+)\)/.exec(written) ?? [];
  const has = (flag: string) => (flags + more).includes(flag);
  const groups = [""];
  let at = inline.length;

  function take(pattern: RegExp): string[] | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(written) ?? undefined;
    at += found?.[0].length ?? 0;
    return found;
  }

  function single(text: string): Instruction {
    if (/^(?:\\\d|[*+?])/.test(text)) stop();
    const plain =
      text === "$" && !has("m") ? "(?=\\n?(?![^]))" : (places.get(text) ?? text.replace(/^(\[\^?)\]/, "$1\\]"));
    const letters = `y${[..."ims"].filter(has).join("")}`;
    try {
      return { type: "test", pattern: withAllLetters(plain, letters) ?? new RegExp(plain, letters) };
    } catch {
      return stop();
    }
  }

  function group(opener: string, depth: number): Instruction[] {
    const slot = opener === "(" || opener.startsWith("(?P") ? 2 * (groups.push(opener.slice(4, -1)) - 1) : 0;
    const program = depth < deepest ? alternatives(depth + 1) : stop();
    if (written[at++] !== ")") stop();
    if (slot) return [{ type: "save", slot }, ...program, { type: "save", slot: slot + 1 }];
    if (opener === "(?:") return program;
    return [{ type: "look", program, isBehind: opener.includes("<"), holds: opener.endsWith("=") }];
  }

  function sequence(depth: number): Instruction[] {
    const parts: Instruction[][] = [];
    for (;;) {
      if (has("x")) take(/(?:\s|#.*)*/y);
      if (at >= written.length || "|)".includes(written.charAt(at))) return parts.flat();
      const [text = ""] = take(token) ?? stop();
      const body = text.startsWith("(") ? group(text, depth) : [single(text)];
      const count = take(quantifier);
      parts.push(count ? repeated(body, count, budget) : body);
    }
  }

  function alternatives(depth: number): Instruction[] {
    let program = sequence(depth);
    while (take(/\|/y)) {
      const other = sequence(depth);
      budget.spend(program.length / 10);
      const out: Instruction = { type: "fork", first: other.length + 1, second: 0 };
      program = [{ type: "fork", first: 1, second: program.length + 2 }, ...program, out, ...other];
    }
    return program;
  }

  const program = alternatives(0);
  return at < written.length ? stop() : { program, groups };
}

function looks(look: Instruction & { type: "look" }, text: string, at: number, budget: Budget): boolean {
  // What is looked for behind has a fixed length, of at most one character for each instruction.
  for (let start = at; start >= Math.max(0, look.isBehind ? at - look.program.length : at); start--) {
    const spans = matchAt(look.program, text, start, budget);
    if (spans && (!look.isBehind || spans[1] === at)) return true;
  }
  return false;
}

/** The start and the end of each group, if the text matches at `start`. A fork with no `second` is a jump. */
export function matchAt(program: Instruction[], text: string, start: number, budget: Budget): number[] | undefined {
  const choices = [{ next: 0, at: start, spans: [start] }];
  for (let choice = choices.pop(); choice; choice = choices.pop()) {
    let { next, at, spans } = choice;
    for (; ; next++) {
      const instruction = program[next];
      budget.spend(1 / instructionsPerStep);
      if (!instruction) return Object.assign([...spans], { 1: at });
      if (instruction.type === "test") {
        instruction.pattern.lastIndex = at;
        if (!instruction.pattern.test(text)) break;
        at = instruction.pattern.lastIndex;
      } else if (instruction.type === "fork") {
        if (instruction.second) choices.push({ next: next + instruction.second, at, spans });
        next += instruction.first - 1;
      } else if (instruction.type === "save") {
        budget.spend(instruction.slot / 100);
        spans = Object.assign([...spans], { [instruction.slot]: at });
      } else if (looks(instruction, text, at, budget) !== instruction.holds) break;
    }
  }
  return undefined;
}

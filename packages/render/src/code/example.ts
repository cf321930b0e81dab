import type { Code } from "mdast";
import type { ApiCode } from "../nodes.ts";
import { lexPython, lexSession } from "./lexer.ts";
import { codeBlock, type Piece } from "./pieces.ts";

/** A Python block's pieces. Nothing for another language, or for a block with options that are the host's to read. */
export function examplePieces({ lang, meta, value }: Code): Piece[] | undefined {
  if (meta || !/^(py|python3?|pycon|doctest)$/i.test(lang ?? "")) return undefined;
  return /^\s*>>>/m.test(value) ? lexSession(value) : lexPython(value);
}

/** The paths that the names of a docstring's examples stand for, as its imports and assignments have bound them. */
export type Bindings = Map<string, string[]>;

function statementsOf(pieces: Piece[]): Piece[][] {
  const statements: Piece[][] = [[]];
  let depth = 0;
  for (const piece of pieces) {
    const { kind, text } = piece;
    if (kind === "text") depth = Math.max(0, depth + Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text)));
    const isSeen = kind !== "prompt" && kind !== "output" && kind !== "comment" && text.trim() !== "";
    if (kind === "text" && depth === 0 && /[\n;]/.test(text)) statements.push([]);
    else if (isSeen) statements.at(-1)?.push(piece);
  }
  return statements;
}

function linkImport(statement: Piece[], bindings: Bindings): void {
  let module = "";
  let path = "";
  for (const [index, piece] of statement.entries()) {
    const [before, after] = [statement[index - 1]?.text, statement[index + 1]?.text];
    if (piece.text === "import") module = path;
    if (piece.kind !== "name") continue;
    const isFrom = statement[0]?.text === "from";
    if (before !== "as") {
      path = before === "." ? `${path}.${piece.text}` : [module, piece.text].filter(Boolean).join(".");
      piece.candidates = [path];
    }
    const binds = before === "as" || (isFrom ? module !== "" && after !== "as" : before !== ".");
    if (binds) bindings.set(piece.text, [path]);
  }
}

/** Gives the names in an example their candidates. `scoped` is asked about those that the examples have not bound. */
export function linkExample(pieces: Piece[], bindings: Bindings, scoped: (name: string) => string[]): void {
  for (const statement of statementsOf(pieces)) {
    const first = statement[0]?.text;
    if (first === "import" || first === "from") {
      linkImport(statement, bindings);
      continue;
    }
    const assigned = new Map<string, string[]>();
    let paths: string[] = [];
    /** The class that the statement last called at its top level, which an assigned name is then an instance of. */
    let made: string[] = [];
    let depth = 0;
    for (const [index, piece] of statement.entries()) {
      const { kind, text } = piece;
      const [before, after, afterNext] = [-1, 1, 2].map((step) => statement[index + step]);
      if (kind === "text") depth += Number("([{".includes(text)) - Number(")]}".includes(text));
      if (kind === "definition") bindings.set(text, []);
      if (kind !== "name") continue;
      const isTarget = after?.text === "=" && afterNext?.text !== "=";
      if (before?.text === ".") paths = statement[index - 2]?.kind === "name" ? paths.map((it) => `${it}.${text}`) : [];
      else if (isTarget || before?.text === "as" || before?.text === "for") {
        paths = [];
        if (depth === 0) assigned.set(text, before?.text === "as" ? made : []);
        continue;
      } else paths = bindings.get(text) ?? scoped(text);

      // A variable leads to its members, but is not itself what its class's page is about.
      const isVariable = before?.text !== "." && !paths.some((path) => path === text || path.endsWith(`.${text}`));
      if (paths.length > 0 && !(isVariable && bindings.has(`${text}()`))) piece.candidates = paths;
      if (depth === 0) made = after?.text === "(" && /^\p{Lu}/u.test(text) ? paths : [];
    }
    for (const [name, type] of assigned) {
      bindings.set(name, statement[1]?.text === "=" && name === first ? made : type);
      bindings.set(`${name}()`, []);
    }
  }
}

/** A page's own Python block, coloured like a docstring's. With `bindings`, what the page has imported is linked. */
export function pythonExample(node: Code, bindings?: Bindings): ApiCode | undefined {
  const lang = node.lang ?? (/^>>> /m.test(node.value) && !/^\$ /m.test(node.value) ? "pycon" : undefined);
  const pieces = examplePieces({ ...node, lang, meta: null });
  if (pieces && bindings) linkExample(pieces, bindings, () => []);
  return pieces && codeBlock("example", lang ?? "python", pieces);
}

import { holderPath, lastPart, type PyModule } from "@repydoc/model";
import { languageOf } from "../languages.ts";
import { limits, pastLimit } from "../limits.ts";
import type { Parse } from "../syntax/parser.ts";
import { type Statement, scanStatements } from "../syntax/scan.ts";
import { parseStatements } from "../syntax/skeleton.ts";
import { sourceText } from "../syntax/source-text.ts";
import { readScope } from "./body.ts";
import { decodeSource } from "./decode.ts";
import { docstringOf } from "./effects.ts";
import { initializers } from "./functions.ts";
import { type Reading, type Scope, warn } from "./scope.ts";

/** An import, or what may assign to an attribute. */
const initStatement = /^(?:import|from)\s|\.[^\s.([]+\s*(?:[:,)]|=(?!=))/;

export function emptyModule(path: string, file: string): PyModule {
  const name = lastPart(path);
  return { kind: "module", name, path, module: path, file, line: 1, endLine: 1, labels: [], members: [], problems: [] };
}

type Within = "scope" | "init" | "function";

/** Whether a statement can bind a name that is read. In `__init__`, most are calls and local variables. */
function mayBind({ keyword, start, end }: Statement, within: Within, text: string): boolean {
  if (within === "function") return false;
  if (keyword) return keyword === "def" || keyword === "class";
  return within === "scope" || initStatement.test(text.slice(start, end));
}

/** Sorts out the statements that need parsing, and those that the pre-scan found fault with. */
function survey(statements: Statement[], text: string): Statement[] {
  const wanted: Statement[] = [];
  function visit(block: Statement[], within: Within, depth: number): void {
    for (const statement of block) {
      const { keyword, start, end } = statement;
      if (keyword && depth >= limits.blocks) {
        statement.error = { offset: start, cause: "the blocks are nested too deeply" };
        statement.body = [];
      }
      if (statement.error || mayBind(statement, within, text) || looksBroken(statement, text)) wanted.push(statement);
      if (keyword === "def") {
        const isInit =
          within !== "function" && initializers.has(/^def\s+(\w+)/.exec(text.slice(start, end))?.[1] ?? "");
        visit(statement.body, isInit ? "init" : "function", depth + 1);
      } else if (keyword) visit(statement.body, keyword === "class" && within === "init" ? "scope" : within, depth + 1);
    }
  }
  visit(statements, "scope", 0);
  return wanted;
}

/** Bodies are not parsed, but a statement that stops at an operator is worth a look. */
function looksBroken({ keyword, end }: Statement, text: string): boolean {
  return !keyword && "=+-/%&|^<>:".includes(text.charAt(end - 1));
}

function readPython(path: string, file: string, text: string, parse: Parse): PyModule {
  const source = sourceText(file, text);
  const module = emptyModule(path, file);
  module.endLine = source.lineOf(text.length - 1);
  const statements = scanStatements(text);
  const wanted = survey(statements, text);
  const isPackage = /(?:^|[\\/])__init__\.\w+$/.test(file);
  const reading: Reading = {
    module,
    source,
    clauses: parseStatements(wanted, source, parse),
    package: isPackage ? path : holderPath(path),
  };

  for (const { error } of wanted) {
    if (error) warn(reading, error.offset, { ruleId: "python-syntax", message: `Syntax error: ${error.cause}` });
  }
  const scope: Scope = { reading, owner: module, members: new Map(), homes: new Map() };
  module.docstring = docstringOf(statements, "", scope);
  readScope(scope, statements);
  return module;
}

/** Reads one file into plain data. The result depends on nothing but the arguments. Throws past a limit. */
export function readModule(path: string, file: string, content: Uint8Array, parse: Parse): PyModule {
  if (content.length > limits.bytes) throw pastLimit("bytes", "bytes");
  const { text, failedEncoding } = decodeSource(content);
  const module = languageOf(file).read(text, (python) => readPython(path, file, python, parse));
  if (failedEncoding) {
    const message = `The file cannot be decoded as \`${failedEncoding}\``;
    const place = sourceText(file, text).place(Math.max(0, text.indexOf("\uFFFD")));
    module.problems.unshift({ ruleId: "source-encoding", message, severity: "warning", file, ...place });
  }
  return module;
}

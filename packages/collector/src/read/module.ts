import type { PyModule } from "@repydoc/model";
import type { Parse } from "../syntax/parser.ts";
import { type Statement, scanStatements } from "../syntax/scan.ts";
import { parseStatements } from "../syntax/skeleton.ts";
import { sourceText } from "../syntax/source-text.ts";
import { docstringOf, readScope } from "./body.ts";
import { decodeSource } from "./decode.ts";
import { type Reading, type Scope, warn } from "./scope.ts";

/** Python refuses deeper indentation. */
const deepest = 100;

export function emptyModule(path: string, file: string): PyModule {
  const name = path.slice(path.lastIndexOf(".") + 1);
  return { kind: "module", name, path, module: path, file, line: 1, endLine: 1, labels: [], members: [], problems: [] };
}

/** Sorts out the statements that can bind a documented name: all outside functions, and assignments in `__init__`. */
function survey(statements: Statement[], text: string): { all: Statement[]; wanted: Statement[] } {
  const all: Statement[] = [];
  const wanted: Statement[] = [];
  function visit(block: Statement[], within: "scope" | "init" | "function", depth: number): void {
    for (const statement of block) {
      const { keyword, start, end } = statement;
      const defines = keyword === "def" || keyword === "class";
      all.push(statement);
      if (
        within === "scope"
          ? defines || !keyword
          : within === "init" && !keyword && mayAssignAttribute(text.slice(start, end))
      ) {
        wanted.push(statement);
      }
      if (!keyword) continue;
      if (depth >= deepest) {
        statement.error = { offset: start, cause: "the blocks are nested too deeply" };
        statement.body = [];
      }
      const isInit = within === "scope" && /^def\s+__init__\b/.test(text.slice(start, end));
      const opensFunction = keyword === "def" || (defines && within !== "scope");
      visit(statement.body, isInit ? "init" : opensFunction ? "function" : within, depth + 1);
    }
  }
  visit(statements, "scope", 0);
  return { all, wanted };
}

function mayAssignAttribute(statement: string): boolean {
  return /\.[^\s.([]+\s*(?:[:,)]|=(?!=))/.test(statement) && /[:=]/.test(statement);
}

/** Reads one file into plain data. The result depends on nothing but the arguments. */
export function readModule(path: string, file: string, content: Uint8Array, parse: Parse): PyModule {
  const { text, failedEncoding } = decodeSource(content);
  const source = sourceText(file, text);
  const module = { ...emptyModule(path, file), endLine: source.lineOf(text.length - 1) };
  const statements = scanStatements(text);
  const { all, wanted } = survey(statements, text);
  const isPackage = /(?:^|[\\/])__init__\.pyi?$/.test(file);
  const reading: Reading = {
    module,
    source,
    clauses: parseStatements(wanted, source, parse),
    package: isPackage ? path : path.slice(0, Math.max(0, path.lastIndexOf("."))),
  };

  if (failedEncoding) {
    const message = `The file cannot be decoded as \`${failedEncoding}\``;
    warn(reading, Math.max(0, text.indexOf("\uFFFD")), { ruleId: "source-encoding", message });
  }
  for (const { error } of all) {
    if (error) warn(reading, error.offset, { ruleId: "python-syntax", message: `Syntax error: ${error.cause}` });
  }
  const scope: Scope = { reading, owner: module, members: new Map(), homes: new Map() };
  module.docstring = docstringOf(statements, "", scope);
  readScope(scope, statements);
  return module;
}

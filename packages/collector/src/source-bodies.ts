import type { PyObject } from "@repydoc/model";
import type { TrackedSources } from "@repydoc/sources";
import { attempt } from "./find/search-paths.ts";
import { limits } from "./limits.ts";
import { decodeSource } from "./read/decode.ts";
import { type Statement, scanStatements } from "./syntax/scan.ts";
import { type SourceText, sourceText } from "./syntax/source-text.ts";
import { endOfString } from "./syntax/strings.ts";
import type { BodyStatement } from "./types.ts";

/** The text without comments and line breaks, and with a number in quotes for each string. */
function withoutStrings(text: string): Pick<BodyStatement, "code" | "strings"> {
  const strings: string[] = [];
  const notable = /#.*|"""|'''|["']/g;
  let code = "";
  let from = 0;
  for (let found = notable.exec(text); found; found = notable.exec(text)) {
    const [opening] = found;
    code += text.slice(from, found.index);
    if (opening[0] !== "#") {
      const end = endOfString(text, found.index);
      notable.lastIndex = end < 0 ? text.length : end;
      code += `"${strings.push(text.slice(found.index + opening.length, notable.lastIndex - opening.length)) - 1}"`;
    }
    from = notable.lastIndex;
  }
  return { code: (code + text.slice(from)).replace(/[\s\\]+/g, " ").trim(), strings };
}

function described(statements: Statement[], source: SourceText, depth = 0): BodyStatement[] {
  return statements.map(({ keyword, start, end, body }) => ({
    keyword,
    ...withoutStrings(source.text.slice(start, end)),
    ...source.place(start),
    body: depth < limits.blocks ? described(body, source, depth + 1) : [],
  }));
}

/** The `def` or `class` that starts within an object's lines. Overloads come before it, and a setter after it. */
function definitionOf(object: PyObject, statements: Statement[], source: SourceText): Statement | undefined {
  const first = (object.kind === "function" && object.implementationLine) || object.line;
  const lineOf = ({ start }: Statement) => source.lineOf(start);
  for (let block = statements; block.length > 0; ) {
    const next = block.find((it) => lineOf(it) >= first && source.text[it.start] !== "@");
    if (next && lineOf(next) <= object.endLine)
      return next.keyword === (object.kind === "class" ? "class" : "def") ? next : undefined;
    block = block.findLast((it) => lineOf(it) < first)?.body ?? [];
  }
  return undefined;
}

/** Gives the statements of a module, a class, a function or a property's getter, if they are in a `.py` file. */
export function createSourceBodies(sources: TrackedSources): (object: PyObject) => BodyStatement[] | undefined {
  const files = sources.tracker.memo<{ source: SourceText; statements: Statement[] } | undefined>("statements");
  const scan = (file: string) => {
    const content = sources.read(file);
    const text = content && content.length <= limits.bytes ? decodeSource(content).text : undefined;
    return text === undefined ? undefined : { source: sourceText(file, text), statements: scanStatements(text) };
  };
  return (object) => {
    const { file, kind, line } = object;
    const isWritten = file.endsWith(".py") && (kind === "module" || line > 0);
    const { source, statements = [] } = (isWritten && files(file, () => attempt(() => scan(file)))) || {};
    if (!source) return undefined;
    const body = kind === "module" ? statements : definitionOf(object, statements, source)?.body;
    return body && described(body, source);
  };
}

import { firstPart } from "@repydoc/model";
import { limits } from "../limits.ts";
import type { Statement } from "../syntax/scan.ts";
import { computedDocstring } from "./definitions.ts";
import { Concern, concernIn, concernOf } from "./documenting.ts";
import { atEntry, runEntry } from "./entries.ts";
import { evaluate } from "./expressions.ts";
import { importsIn } from "./imports.ts";
import { moduleScope, type Namespace } from "./run.ts";
import { within } from "./syntax/code.ts";
import type { Entry } from "./syntax/outline.ts";
import { expression, parseWith } from "./syntax/parse-expression.ts";

/** These have nothing to do with docstrings, and most decorators are among them. */
export const plainDecorator =
  /^@?(?:(?:\w+\.)?(?:property|cached_property|staticmethod|classmethod|abstractmethod|overload|override|final)|\w+\.(?:setter|deleter))$/;
/** The `a.b` of `a.b(…)`. */
const calledHead = /^\s*([A-Za-z_][\w.]*)\(/;

/** Whether a name is imported from another package. No other file is opened to tell. */
function isForeign(name: string, namespace: Namespace): boolean {
  const { code, outline } = moduleScope(namespace);
  const [first] = outline.writers.get(name) ?? [];
  const isImport = first && /^(?:from|import)\s/.test(code.textOf(first.statement));
  const from = isImport && importsIn(code.step(first.statement), code).find(([bound]) => bound === name)?.[1].module;
  return from ? firstPart(from) !== firstPart(code.module) : false;
}

/** Another package's function is looked at only if its name speaks of docstrings: most calls are of another's. */
function concernOfCall(text: string, entry: Entry, namespace: Namespace): number {
  const name = calledHead.exec(text)?.[1];
  const isWorthIt = name && (/doc|wrap/i.test(name) || !isForeign(firstPart(name), namespace));
  const callee = isWorthIt ? parseWith(name, 0, expression) : undefined;
  const concern =
    callee && atEntry(entry, namespace, () => concernOf(evaluate(callee, namespace), namespace.run, name));
  return concern ?? Concern.none;
}

/** A constant, or a module's private name, is not worth the files that following its value may open. */
function isShown(name: string, { owner }: Namespace): boolean {
  return /[a-z]/.test(name) && (owner !== undefined || !name.startsWith("_"));
}

function isDocumenting(statement: Statement, entry: Entry, namespace: Namespace): boolean {
  const { text } = namespace.code;
  const { start, end, equals, keyword } = statement;
  if (keyword) return false;
  const from = (offset: number) => text.slice(offset, Math.min(end, offset + 200));
  if (equals < 0) return concernOfCall(from(start), entry, namespace) >= Concern.mentions;
  if (text.slice(start, equals).includes("__doc__")) return true;
  const isWanted = entry.names.some((name) => isShown(name, namespace));
  return isWanted && concernOfCall(from(equals + 1), entry, namespace) >= Concern.wraps;
}

function mayDocument(entry: Entry, namespace: Namespace): boolean {
  const { code } = namespace;
  const { statement, decorators } = entry;
  const { keyword, body } = statement;
  if (keyword === "class") return true;
  if (keyword === "def")
    return decorators.some((own) => !plainDecorator.test(code.textOf(own))) || !!computedDocstring(body, code);
  if (!keyword) return isDocumenting(statement, entry, namespace);
  if (concernIn(statement, code) === Concern.writes) return true;
  return within(body, false).some((own) => own.equals < 0 && isDocumenting(own, entry, namespace));
}

/** Runs, in their order, the statements of a module or a class that may give something a docstring. */
export function runDocumentingStatements(namespace: Namespace, depth = 0): void {
  for (const entry of namespace.outline.entries) {
    if (!mayDocument(entry, namespace)) continue;
    runEntry(entry, namespace);
    const made = entry.statement.keyword === "class" ? namespace.defined.get(entry.names[0] ?? "") : undefined;
    if (made?.kind === "class" && made.definition === entry.statement && depth < limits.blocks)
      runDocumentingStatements(made.namespace, depth + 1);
  }
}

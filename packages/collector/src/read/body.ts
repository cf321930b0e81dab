import type { PyClass, PyFunction } from "@repydoc/model";
import type { Clause } from "../syntax/clauses.ts";
import type { Statement } from "../syntax/scan.ts";
import { readAssignment, readExportChange } from "./assignments.ts";
import { commentDocstring, stringDocstring } from "./docstring.ts";
import { docstringOf, noteEffect } from "./effects.ts";
import { bindFunction, decoratorNames, initializers, labelsOf } from "./functions.ts";
import { readImport } from "./imports.ts";
import { readLazyTable } from "./lazy-table.ts";
import { type Block, bind, lastStatement, newMember, type Scope, warn } from "./scope.ts";
import { noteTypeComments } from "./type-comments.ts";

/** Warns of a definition that replaces one in the same block, which nothing can have used or registered. */
function checkRedefinition(defined: PyClass | PyFunction, statement: Statement, scope: Scope, block: Block): void {
  const earlier = scope.members.get(defined.name);
  if (earlier?.kind !== "class" && !(earlier?.kind === "function" && earlier.implemented)) return;
  if (scope.homes.get(defined.name) !== block || defined.name === "_" || block.guard === "main") return;
  const decorators = decoratorNames([...earlier.decorators, ...defined.decorators], scope);
  if (decorators.some((name) => labelsOf([name]).length === 0)) return;
  const { source } = scope.reading;
  const end = block.statements.indexOf(statement) + 1;
  let start = end - 1;
  while (start > 0 && source.lineOf(block.statements[start - 1]?.start ?? 0) > earlier.endLine) start--;
  const isUsed = block.statements.slice(start, end).some((other) => {
    const isDefinition = other.keyword === "def" || other.keyword === "class";
    const text = source.text.slice(other.start, (isDefinition ? other : lastStatement(other)).end);
    const names: string[] =
      text.replace(/^(?:async\s+)?(?:def|class)\s+[^\s([]+/, "").match(/\.?\p{ID_Continue}+/gu) ?? [];
    return names.includes(defined.name);
  });
  const message = `\`${defined.name}\` is defined again, which hides its definition at line ${earlier.line}`;
  if (!isUsed) warn(scope.reading, statement.start, { ruleId: "redefinition", message });
}

function readDefinition(
  clause: Clause & { type: "class" | "function" },
  statement: Statement,
  above: Statement[],
  scope: Scope,
  block: Block,
): void {
  const { source } = scope.reading;
  const { name, typeParameters } = clause;
  const first = above[0] ?? statement;
  const decorators = above.map(({ start, end }) => source.expression(start + 1, end));
  const docstring = docstringOf(statement.body, name, scope);
  if (clause.type === "class") {
    const owner: PyClass = newMember(name, first, statement, scope, block, {
      kind: "class",
      decorators,
      docstring,
      bases: clause.bases,
      typeParameters,
      labels: labelsOf(decoratorNames(decorators, scope)),
      members: [],
    });
    if (clause.keywords) owner.keywords = clause.keywords;
    const hidden = scope.members.get(owner.name);
    if (hidden?.kind === "alias") owner.shadows = hidden.target;
    checkRedefinition(owner, statement, scope, block);
    readScope({ reading: scope.reading, owner, outer: scope, members: new Map(), homes: new Map() }, statement.body);
    bind(owner, scope, block);
    return;
  }
  const defined: PyFunction = newMember(name, first, statement, scope, block, {
    kind: "function",
    decorators,
    docstring,
    parameters: clause.parameters,
    returns: clause.returns,
    typeParameters,
    labels: source.text.startsWith("async", statement.start) ? ["async"] : [],
    overloads: [],
    implemented: true,
  });
  checkRedefinition(defined, statement, scope, block);
  noteTypeComments(defined, statement, source);
  if (initializers.has(defined.name) && scope.owner.kind === "class" && !block.self)
    readInitializer(defined, statement.body, scope);
  bindFunction(defined, source.lineOf(statement.start), scope, block);
}

/** Binds what `__init__` assigns to the instance. What else it defines stays with the function. */
function readInitializer(init: PyFunction, statements: Statement[], scope: Scope): void {
  const [first] = init.parameters;
  const self = first && !first.kind.startsWith("variadic") ? first.name : "self";
  const locals: Scope = {
    reading: scope.reading,
    owner: Object.assign({}, scope.owner, { path: init.path }),
    outer: scope,
    members: new Map(),
    homes: new Map(),
  };
  readBlock({ statements, self, locals }, scope);
  if (locals.members.size > 0) init.locals = [...locals.members.values()];
}

const forChecker = /^\(?(not\s+)?(?:\w+\.)?TYPE_CHECKING\)?$/;

/** The block under a compound statement that is no definition. `opener` is the `if` or `try` that an `else` goes with. */
function innerBlock(statement: Statement, opener: Statement, scope: Scope, outer: Block): Block {
  const { keyword, body } = statement;
  const condition = scope.reading.source.text.slice(opener.start + opener.keyword.length, opener.end).trim();
  const isMain = keyword !== "else" && /^\(?__name__\s*==\s*["']__main__["']/.test(condition);
  const test = forChecker.exec(condition);
  const isForChecker = test !== null && Boolean(test[1]) === (keyword === "else");
  const guard = outer.guard ?? (isMain ? "main" : isForChecker ? "type-checking" : undefined);
  const isRunTime = test !== null && !isForChecker;
  const branch = isRunTime
    ? "run-time"
    : keyword === "try"
      ? "attempt"
      : keyword === "except"
        ? "fallback"
        : outer.branch;
  const alternative = opener.keyword === "if" || opener.keyword === "elif" || keyword === "except";
  return { statements: body, guard, alternative, branch, self: outer.self, locals: outer.locals };
}

function readBlock(block: Block, scope: Scope): void {
  const { source, clauses } = scope.reading;
  let decorators: Statement[] = [];
  let opener: Statement | undefined;
  block.statements.forEach((statement, index) => {
    const { keyword } = statement;
    const clause = clauses.get(statement);
    if (source.text[statement.start] === "@") {
      if (!statement.error) decorators.push(statement);
      return;
    }
    if (clause?.type === "class" || clause?.type === "function") {
      readDefinition(clause, statement, decorators, block.locals ?? scope, block);
    } else if (clause?.type === "import") {
      readImport(clause, statement, block.locals ?? scope, block);
    } else if (clause?.type === "assignment" || clause?.type === "type alias") {
      const docstring = stringDocstring(block.statements[index + 1], source) ?? commentDocstring(statement, source);
      if (clause.type === "assignment") {
        readAssignment(clause, statement, docstring, scope, block);
        readLazyTable(clause, statement, scope, block);
      } else if (!block.self) {
        const { name, value, typeParameters } = clause;
        const own = { kind: "type alias" as const, labels: [], value, typeParameters, docstring };
        bind(newMember(name, statement, statement, scope, block, own), scope, block);
      }
    } else if (!keyword) {
      if (!block.self && !statement.error) {
        readExportChange(statement, scope);
        noteEffect(statement, scope);
      }
    } else if (keyword !== "def" && keyword !== "class") {
      if (keyword !== "else") opener = statement;
      readBlock(innerBlock(statement, opener ?? statement, scope, block), scope);
    }
    decorators = [];
  });
}

/** Fills in the members of a module or a class. */
export function readScope(scope: Scope, statements: Statement[]): void {
  readBlock({ statements }, scope);
  scope.owner.members = [...scope.members.values()];
}

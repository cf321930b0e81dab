import type { BodyStatement } from "@repydoc/collector";
import { dottedName, type ExpressionTree, holderPath, type PyObject } from "@repydoc/model";
import { isDeprecated, warnsOfDeprecation } from "./deprecation.ts";
import { lookUp, metaclassOf, type Side } from "./side.ts";
import { mentions, ownStatements } from "./statements.ts";

export interface ServedName {
  /** What is returned for it, where that is a plain name. */
  target?: PyObject;
  isDeprecated: boolean;
}

export interface Served {
  names: Map<string, ServedName>;
  /** It may serve other names too. */
  isOpen: boolean;
}

/** A string, the strings of a list, a set or a tuple, or the keys of a dict: written out, or under a name. */
function keysOf(tree: ExpressionTree, scope: Side, depth = 0): string[] | undefined {
  if (tree.type === "constant") return /^["'](\w+)["']$/.exec(tree.text)?.slice(1);
  if (tree.type === "keyword") return [tree.name];
  if (tree.type === "pair") return keysOf(tree.key, scope, depth);
  if (tree.type === "name") {
    const { side } = lookUp(scope, tree.name);
    const value = depth < 4 && side?.object.kind === "attribute" && side.object.value;
    return value ? keysOf(scope.collector.expression(value.text), side, depth + 1) : undefined;
  }
  const isWrapped = tree.type === "call" && /^(frozenset|set|tuple|list|dict)$/.test(dottedName(tree.value) ?? "");
  const items = (isWrapped || /^(list|set|tuple|dict)$/.test(tree.type)) && "items" in tree ? tree.items : [];
  const keys = items.map((item) => keysOf(item, scope, depth));
  return keys.length > 0 && keys.every((it) => it !== undefined) ? keys.flat() : undefined;
}

/** The names that `name == "a"` or `name in TABLE` let through; with `isNegated`, that `!=` or `not in` stop. */
function namesTested({ code, strings }: BodyStatement, name: string, scope: Side, isNegated = false) {
  const condition = code.replace(/^(?:el)?if ?|\.keys\(\)/g, "").replace(/^\( ?([^()]*)\)$/, "$1");
  const tests = condition.split(isNegated ? " and " : " or ");
  const found = tests.map((test) => {
    const nameFirst = test.replace(/^("\d+") ?(==|!=) ?(\w+) ?$/, "$3 $2 $1");
    const [, tested, operator, right = ""] = /^(\w+) ?(==|!=|in |not in )(.+)$/.exec(nameFirst) ?? [];
    if (tested !== name || /^(!=|not)/.test(operator ?? "") !== isNegated) return undefined;
    const text = right.replace(/"(\d+)"/g, (_, index) => JSON.stringify(strings[Number(index)])).trim();
    return keysOf(scope.collector.expression(text), scope);
  });
  return found.every((it) => it !== undefined) ? found.flat() : undefined;
}

/** What a branch returns by name, which it may have imported itself. */
function returnedBy(branch: BodyStatement[], scope: Side): PyObject | undefined {
  const name = /^return ([\w.]+)$/.exec(branch.at(-1)?.code ?? "")?.[1];
  if (!name) return undefined;
  for (const { code } of branch) {
    const [, dots = "", module, imported, alias = imported] =
      /^from (\.*)([\w.]*) import (\w+)(?: as (\w+))?$/.exec(code) ?? [];
    if (alias !== name) continue;
    const isPackage = /__init__\.py$/.test(scope.object.file);
    const base = [...dots.slice(Number(isPackage))].reduce(holderPath, scope.object.module);
    const found = scope.collector.resolve([dots && base, module, imported].filter(Boolean).join("."));
    return found.found ? found.object : undefined;
  }
  return lookUp(scope, name).side?.object;
}

const refuses = (branch: BodyStatement[]) =>
  /^raise\b/.test(branch.at(-1)?.code ?? "") && !ownStatements(branch).some(({ code }) => /^return\b/.test(code));

/** A statement that can name the attribute and still serves nothing: `raise …`, `import …` or `message = f"…"`. */
const servesNothing = /^(?:raise|import|from)\b|^(?:\w+ = )?[( ]*\w?"\d+"/;

function readGetter(body: BodyStatement[], name: string, scope: Side): Served {
  const served: Served = { names: new Map(), isOpen: false };

  function serve(names: string[], branch: BodyStatement[]): void {
    const target = names.length === 1 ? returnedBy(branch, scope) : undefined;
    const found = { target, isDeprecated: branch.some(warnsOfDeprecation) };
    for (const each of refuses(branch) ? [] : names) served.names.set(each, found);
  }

  function visit(block: BodyStatement[]): void {
    for (const [index, statement] of block.entries()) {
      const { keyword, code, body: branch } = statement;
      const isTest = keyword === "if" || keyword === "elif";
      const passed = isTest ? namesTested(statement, name, scope) : undefined;
      const unstopped = isTest && refuses(branch) ? namesTested(statement, name, scope, true) : undefined;
      const table = /(\w+)(?:\[|\.get\()(\w+)[\]),]/.exec(code);
      const keys = table?.[1] && table[2] === name ? keysOf({ type: "name", name: table[1] }, scope) : undefined;
      if (unstopped) {
        serve(unstopped, block.slice(index + 1));
        break;
      }
      if (passed) serve(passed, branch);
      else if (keys) serve(keys, ownStatements(block.slice(index)));
      else if (keyword === "case" && /^case "\d+"(?: \| "\d+")*$/.test(code)) serve(statement.strings, branch);
      else {
        const isUsed = /^return\b/.test(code) || (mentions(statement, name) && code !== `match ${name}`);
        served.isOpen ||= isUsed && !servesNothing.test(code) && !refuses(branch);
        visit(branch);
      }
    }
  }

  visit(body);
  return served;
}

function servedByGetter({ collector, object }: Side): Served {
  const member = collector.members(object, { inherited: true }).find(({ name }) => name === "__getattr__");
  const getter = member?.object();
  const name = getter?.kind === "function" ? getter.parameters.at(-1)?.name : undefined;
  const body = getter && collector.body(getter);
  if (!getter || !name || !body) return { names: new Map(), isOpen: member !== undefined };
  return readGetter(body, name, { collector, object: getter });
}

/** The names that a module's or a class's `__getattr__` plainly serves, and the properties of a class's metaclass. */
export function servedNames(side: Side): Served {
  const served = servedByGetter(side);
  const metaclass = metaclassOf(side);
  for (const member of metaclass ? side.collector.members(metaclass.object) : []) {
    const object = member.object();
    if (object?.labels.includes("property"))
      served.names.set(member.name, { isDeprecated: isDeprecated({ ...side, object }) });
  }
  return served;
}

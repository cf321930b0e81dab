import { type ExpressionTree, type PyObject, printExpression } from "@repydoc/model";
import { evaluate } from "../../evaluate/expressions.ts";
import { pythonOf } from "../../evaluate/from-dump.ts";
import { moduleAt, moduleOf } from "../../evaluate/imports.ts";
import { ownName } from "../../evaluate/names.ts";
import { readerOf } from "../../evaluate/reader.ts";
import { createRun, type Namespace, type Run } from "../../evaluate/run.ts";
import { codeOf } from "../../evaluate/syntax/code.ts";
import { expressions, parseWith } from "../../evaluate/syntax/parse-expression.ts";
import { hole, is, itemsOf, type Value } from "../../evaluate/values.ts";
import { readString } from "../../syntax/strings.ts";
import { lookupOf } from "../context.ts";
import type { HookContext } from "../types.ts";

/** Works out the expressions that the built-ins come by, such as a field's description. */
export interface Evaluator {
  /** A string, or the strings in a list or a tuple. */
  value(tree: ExpressionTree | undefined, scope: PyObject): string | (string | undefined)[] | undefined;
  text(tree: ExpressionTree | undefined, scope: PyObject): string | undefined;
}

/** The module or the class that an object is, or is defined in. */
function namespaceAround({ module: home, path }: PyObject, run: Run): Namespace {
  const found = moduleAt(home, run);
  const declared = is(found, "module") ? undefined : run.reader.lookup.world.module(home);
  let { namespace } = is(found, "module")
    ? found
    : moduleOf(codeOf(declared ? pythonOf(declared) : "", { module: home, package: "" }), run);
  for (const name of path
    .slice(home.length + 1)
    .split(".")
    .slice(0, -1)) {
    ownName(namespace, name);
    const inner = namespace.defined.get(name);
    if (inner?.kind === "class") namespace = inner.namespace;
  }
  return namespace;
}

/** A built-in has one context for a module, so the expressions of that module share a budget. */
const runs = new WeakMap<HookContext, Run>();

function wholeText(value: Value | undefined): string | undefined {
  return typeof value === "string" && !value.includes(hole) ? value : undefined;
}

export function createEvaluator(context: HookContext): Evaluator {
  const value: Evaluator["value"] = (tree, scope) => {
    const string = tree?.type === "constant" ? readString(tree.text) : undefined;
    if (string && !string.formatted) return string.value;
    const node = tree && parseWith(printExpression(tree), 0, expressions);
    if (!node) return undefined;
    const run = runs.get(context) ?? createRun(readerOf(lookupOf(context)), context.module.path);
    runs.set(context, run);
    return run.budget.attempt(() => {
      const found = evaluate(node, namespaceAround(scope, run));
      return is(found, "list", "tuple") ? itemsOf(found, run)?.map(wholeText) : wholeText(found);
    });
  };
  return {
    value,
    text(tree, scope) {
      const found = value(tree, scope);
      return typeof found === "string" ? found : undefined;
    },
  };
}

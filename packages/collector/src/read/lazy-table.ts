import type { ExpressionTree } from "@repydoc/model";
import type { Clause } from "../syntax/clauses.ts";
import { oneLine } from "../syntax/one-line.ts";
import type { Statement } from "../syntax/scan.ts";
import { quickExpression } from "../syntax/shortcut/expression.ts";
import { readString } from "../syntax/strings.ts";
import { type Block, bind, importedName, newMember, type Scope } from "./scope.ts";

const textOf = (tree: ExpressionTree) => (tree.type === "constant" && readString(tree.text)?.value) || [];

/** The items of a list, set or dict that is written out, here or under a name above. */
function itemsOf(tree: ExpressionTree | undefined, scope: Scope): ExpressionTree[] {
  const named = tree?.type === "name" ? scope.members.get(tree.name) : undefined;
  const literal = named?.kind === "attribute" && named.value ? quickExpression(oneLine(named.value.text)) : tree;
  return literal && literal.type !== "call" && "items" in literal ? literal.items : [];
}

/** `__getattr__, __dir__, __all__ = lazy_loader.attach(…)` imports the names in its table, and exports them. */
export function readLazyTable(
  { targets }: Clause & { type: "assignment" },
  statement: Statement,
  scope: Scope,
  block: Block,
): void {
  const { source, module } = scope.reading;
  if (targets[0]?.text !== "__getattr__" || scope.owner !== module) return;
  const written = source.expression(statement.equals + 1, statement.end);
  const name = importedName(/^[\w.]*/.exec(written.text)?.[0] ?? "", scope);
  const call = /(?:^|\.)_?lazy\w*\.attach$/.test(name) ? quickExpression(oneLine(written.text)) : undefined;
  if (call?.type !== "call") return;
  const argument = (keyword: string, index: number) => {
    const named = call.items.find((item) => item.type === "keyword" && item.name === keyword);
    return itemsOf(named?.type === "keyword" ? named.value : call.items[index], scope);
  };

  const exported = argument("submodules", 1).flatMap(textOf);
  for (const pair of argument("submod_attrs", 2)) {
    if (pair.type !== "pair") continue;
    for (const member of itemsOf(pair.value, scope).flatMap(textOf)) {
      const target = [module.path, textOf(pair.key), member].flat().join(".");
      bind(
        newMember(member, statement, statement, scope, block, { kind: "alias", target, explicit: true }),
        scope,
        block,
      );
      exported.push(member);
    }
  }
  if (targets[2]?.text === "__all__" && exported.length > 0)
    module.exportSteps = [{ operation: "set", value: { ...written, text: JSON.stringify(exported) } }];
}

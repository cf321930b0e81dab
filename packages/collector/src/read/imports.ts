import { firstPart, type PyAlias } from "@repydoc/model";
import type { Clause } from "../syntax/clauses.ts";
import type { Statement } from "../syntax/scan.ts";
import { type Block, bind, newMember, type Scope } from "./scope.ts";

export function absoluteModule(from: string, base: string): string {
  const name = from.replace(/^\.+/, "");
  const level = from.length - name.length;
  if (level === 0) return from;
  const parts = base.split(".");
  return [...parts.slice(0, Math.max(1, parts.length - level + 1)), name].filter(Boolean).join(".");
}

export function readImport(
  clause: Clause & { type: "import" },
  statement: Statement,
  scope: Scope,
  block: Block,
): void {
  const { module } = scope.reading;
  const from = clause.from === undefined ? undefined : absoluteModule(clause.from, scope.reading.package);
  for (const { name, as } of clause.names) {
    const bound = as ?? firstPart(name);
    const target = from ? `${from}.${name}` : as ? name : bound;
    const alias: PyAlias = newMember(bound, statement, statement, scope, block, { kind: "alias", target });
    if (name === "*") {
      if (!from || block.guard === "main") continue;
      module.wildcards ??= [];
      module.wildcards.push({ target: from, line: alias.line, endLine: alias.endLine });
      continue;
    }
    if (target === alias.path && scope.members.has(bound)) continue;
    if (as === name) alias.explicit = true;
    bind(alias, scope, block);
    if (bound === "__all__" && scope.owner === module) {
      module.exportSteps = [{ operation: "set", value: { text: "__all__", line: alias.line, column: 1 } }];
    }
  }
}

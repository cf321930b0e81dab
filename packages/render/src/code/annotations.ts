import { dottedName, type ExpressionTree } from "@repydoc/model";

const modernNames = new Map(
  Object.entries({ Dict: "dict", FrozenSet: "frozenset", List: "list", Set: "set", Tuple: "tuple", Type: "type" }),
);

interface Rewriting {
  modernize: boolean;
  unwrap: boolean;
  /** The absolute path of a name. */
  qualify(name: string): string | undefined;
}

function union(members: ExpressionTree[]): ExpressionTree {
  const items = members.flatMap((item) => (item.type === "binary" && item.operator === "|" ? item.items : [item]));
  return items.length === 1 ? (items[0] as ExpressionTree) : { type: "binary", operator: "|", items };
}

/** Whether a value is a type, as `Union[str, "Node"]` and `list["Node"] | None` are and `table["key"]` is not. */
export function isGenericType(tree: ExpressionTree, qualify: Rewriting["qualify"]): boolean {
  if (tree.type === "binary" && tree.operator === "|") return tree.items.some((item) => isGenericType(item, qualify));
  const name = tree.type === "subscript" && dottedName(tree.value);
  const generic = /^(?:(?:typing|typing_extensions|collections\.abc)\.\w+|list|dict|tuple|set|frozenset|type)$/;
  return Boolean(name && generic.test(qualify(name) ?? name));
}

/** An annotation with `typing`'s old forms made new, or with `Annotated` taken off. */
export function rewriteAnnotation(tree: ExpressionTree, how: Rewriting): ExpressionTree {
  const rewrite = (inner: ExpressionTree) => rewriteAnnotation(inner, how);
  const name = dottedName(tree.type === "subscript" ? tree.value : tree);
  const special = /^typing(?:_extensions)?\.(\w+)$/.exec((name && how.qualify(name)) ?? "")?.[1] ?? "";

  if (tree.type === "binary" && tree.operator === "|") return union(tree.items.map(rewrite));
  if (tree.type === "list" || tree.type === "tuple") return { ...tree, items: tree.items.map(rewrite) };
  if (tree.type !== "subscript") {
    const modern = how.modernize && modernNames.get(special);
    return modern ? { type: "name", name: modern } : tree;
  }
  const items = tree.items.map(rewrite);
  if (how.unwrap && special === "Annotated" && items[0]) return items[0];
  if (how.modernize && special === "Union" && items.length > 0) return union(items);
  if (how.modernize && special === "Optional")
    return union([...items, { type: "constant", kind: "keyword", text: "None" }]);
  return { ...tree, value: rewrite(tree.value), items };
}

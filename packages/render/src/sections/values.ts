import type { Block } from "@repydoc/docstrings";
import { dottedName, type Expression, type ExpressionTree, lastPart, printExpression } from "@repydoc/model";
import { annotationPieces, writtenTypePieces } from "../code/expression.ts";
import { inlinePieces } from "../code/pieces.ts";
import { section } from "../nodes.ts";
import { prose } from "../prose.ts";
import type { SectionInput, State } from "../state.ts";
import { nameCode } from "./parameters.ts";
import { layOutRows, type Row } from "./rows.ts";

type Input = SectionInput<"returns" | "yields" | "receives" | "raises" | "warns">;

function argumentsOf(tree: ExpressionTree | undefined, names: RegExp): ExpressionTree[] | undefined {
  return tree?.type === "subscript" && names.test(lastPart(dottedName(tree.value) ?? "")) ? tree.items : undefined;
}

/** The type of each item, as far as the annotation tells: a generator's three types, a tuple's parts. */
function annotatedTypes({ kind, items, docs }: Input, state: State): (Expression | undefined)[] {
  const { object } = state.entry;
  const annotation =
    object.kind === "attribute" ? object.annotation : object.kind === "function" ? docs.signature?.returns : undefined;
  if (!annotation || kind === "raises" || kind === "warns") return [];
  const whole = state.collector.expression(annotation.text, { annotation: true });
  const generated = argumentsOf(
    whole,
    kind === "yields" ? /^(Async)?(Generator|Iterator|Iterable)$/ : /^(Async)?Generator$/,
  );
  const yieldsToo = docs.sections.some((it) => it.kind === "yields");
  const tree =
    kind === "returns" ? (generated && yieldsToo ? generated[2] : whole) : generated?.[kind === "yields" ? 0 : 1];
  const parts = items.length === 1 ? [tree] : argumentsOf(tree, /^[Tt]uple$/);
  if (parts?.length !== items.length) return [];
  return parts.map((part) => part && { ...annotation, text: printExpression(part) });
}

/** Returned, yielded and received values, exceptions and warnings: items that are known by their types. */
export function values(input: Input, state: State): Block[] {
  const { docs, kind } = input;
  const annotated = annotatedTypes(input, state);
  const rows = input.items.map((item, index): Row => {
    const annotation = annotated[index];
    const pieces = item.type
      ? writtenTypePieces(item.type, docs.owner, state)
      : annotation && annotationPieces(annotation, state.entry.object, state);
    return {
      names: item.names.map((name) => ({ content: nameCode(name) })),
      type: pieces && inlinePieces(pieces, state.version),
      description: prose(item.description, docs, state),
    };
  });
  return [section(kind, input.title ?? state.title(kind), layOutRows(rows, state))];
}

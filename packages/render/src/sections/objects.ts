import { autoref } from "@repydoc/autorefs";
import type { Block, Item } from "@repydoc/docstrings";
import { annotationPieces, writtenTypePieces } from "../code/expression.ts";
import { lexPython } from "../code/lexer.ts";
import { inlinePieces, type Piece } from "../code/pieces.ts";
import { scopedCandidates } from "../names.ts";
import { section } from "../nodes.ts";
import type { TitleKey } from "../options/titles.ts";
import { prose } from "../prose.ts";
import type { SectionInput, State } from "../state.ts";
import { nameCode } from "./parameters.ts";
import { layOutRows, type Row } from "./rows.ts";

type Input = SectionInput<"attributes" | "functions" | "classes" | "type aliases" | "modules" | "see also">;

function typeOf(item: Item, { docs, kind }: Input, state: State): Piece[] | undefined {
  if (item.type) return writtenTypePieces(item.type, docs.owner, state);
  if (kind !== "attributes") return undefined;
  const members = state.collector.members(state.entry.object, { inherited: true });
  const object = members.find((member) => member.name === item.names[0])?.object();
  return object?.kind === "attribute" && object.annotation
    ? annotationPieces(object.annotation, object, state)
    : undefined;
}

/** Sections that list other objects. A name links to the object, or is its only place and gets its id. */
export function objects(input: Input, state: State): Block[] {
  const { docs, kind } = input;
  const { entry, version } = state;
  const rows = input.items.map((item): Row => {
    const type = typeOf(item, input, state);
    const names = item.names.map((name) => {
      const id = entry.itemIds.get(item)?.get(name);
      const identifier = name.replace(/^[~.]+|\(\)$/g, "");
      const content = nameCode(item.signature ?? (name.startsWith("~") ? identifier.replace(/.*\./, "") : name));
      if (id) return { content, id };
      const scoped = scopedCandidates(state.collector, identifier, docs.owner, true);
      const candidates = kind === "see also" ? scoped : [`${entry.path}.${identifier}`, ...scoped];
      return { content: autoref({ identifier, candidates, domain: "py", optional: true, version }, [content]) };
    });
    return {
      names,
      type: type && inlinePieces(type, version),
      default: item.default ? inlinePieces(lexPython(item.default)) : undefined,
      description: prose(item.description, docs, state),
    };
  });
  const key = kind.replace(" ", "_") as TitleKey;
  const title = input.title ?? state.title(key === "functions" && entry.object.kind === "class" ? "methods" : key);
  return [section(key, title, layOutRows(rows, state))];
}

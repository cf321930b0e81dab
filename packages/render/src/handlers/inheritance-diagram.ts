import type { Block } from "@repydoc/docstrings";
import { dottedName, lastPart, type PyClass } from "@repydoc/model";
import type { List, ListItem } from "mdast";
import { inlinePieces } from "../code/pieces.ts";
import { htmlForm, paragraph } from "../nodes.ts";
import type { Entry } from "../outline/entry.ts";
import type { State } from "../state.ts";

/** A class's ancestors as nested lists, which the stylesheet draws as a tree. So it needs no script, and its names link. */
export function inheritanceDiagram({ object, options }: Entry, state: State): Block[] {
  if (object.kind !== "class" || object.bases.length === 0) return [];
  const { collector } = state;
  const drawn = new Set<PyClass>();
  const list = (children: ListItem[]): List => ({ type: "list", spread: false, children });

  function item(path: string, found: PyClass | undefined): ListItem {
    const name = paragraph([inlinePieces([{ kind: "name", text: lastPart(path), candidates: [path] }], state.version)]);
    // The top of a diamond is spelt out once.
    if (!found || drawn.has(found)) return { type: "listItem", children: [name] };
    drawn.add(found);
    const bases = found.bases.flatMap((base) => {
      const tree = collector.expression(base.text);
      const written = dottedName(tree.type === "subscript" ? tree.value : tree);
      if (!written) return [];
      const basePath = collector.qualify(written, collector.parent(found) ?? found) ?? written;
      const resolution = collector.resolve(basePath);
      return item(basePath, resolution.found && resolution.object.kind === "class" ? resolution.object : undefined);
    });
    return { type: "listItem", spread: false, children: bases.length > 0 ? [name, list(bases)] : [name] };
  }

  const direction = options.inheritance_diagram_direction.replace("TD", "TB").toLowerCase();
  return [{ ...list([item(object.path, object)]), data: htmlForm("ul", "diagram", `diagram-${direction}`) }];
}

import type { Block } from "@repydoc/docstrings";
import type { Problem } from "@repydoc/model";
import type { Docs, Entry } from "./outline/entry.ts";

export interface Rendered {
  nodes: Block[];
  problems: Problem[];
}

/** A member with no members of its own, which can be rendered apart from its page, or not at all if it was before. */
export interface Member {
  path: string;
  /** All that the outline has settled for it. The rest of its inputs are read, and tracked, as it is rendered. */
  settled(): string[];
  render(): Rendered;
}

const optionTexts = new WeakMap<object, string>();

function describeDocs({ owner, parsed, sections, blocks, signature, ...rest }: Docs): unknown[] {
  // What a section says follows from the text and the options.
  const shown = sections.map((it) => [it.line, it.title, "items" in it && it.items.map(({ line }) => line)]);
  return [rest, owner.path, shown, parsed.problems, signature === owner || (signature?.parameters ?? null)];
}

export function describeEntry(entry: Entry): string[] {
  const { object, named, original, initializer, inheritedFrom, options, docs, itemIds, secondIds, ...more } = entry;
  const { unshown, linked, ...rest } = more;
  if (!optionTexts.has(options)) optionTexts.set(options, JSON.stringify(options));
  const objects = [object, named, original?.object, initializer, inheritedFrom].map((it) => it && [it.module, it.path]);
  const lists = [...unshown, ...linked].map((it) => ({ ...it, object: it.object.path, named: 0, original: 0 }));
  const ids = [Array.from(itemIds.values(), (names) => [...names]), [...secondIds]];
  const facts = [rest, objects, { ...original, object: 0 }, lists, ids, docs.map(describeDocs)];
  return [optionTexts.get(options) ?? "", JSON.stringify(facts)];
}

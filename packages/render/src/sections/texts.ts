import { type Block, admonition as box, versionNote } from "@repydoc/docstrings";
import { section } from "../nodes.ts";
import { prose } from "../prose.ts";
import type { SectionInput, State } from "../state.ts";

export function text(input: SectionInput<"text">, state: State): Block[] {
  const blocks = prose(input.prose, input.docs, state);
  return input.title ? [section("text", input.title, blocks)] : blocks;
}

export function titledText(input: SectionInput<"examples" | "notes" | "references">, state: State): Block[] {
  return [section(input.kind, input.title ?? state.title(input.kind), prose(input.prose, input.docs, state))];
}

export function admonition({ label, title, docs, prose: piece }: SectionInput<"admonition">, state: State): Block[] {
  return [box({ label, title, children: prose(piece, docs, state) })];
}

export function deprecated({ version = "", docs, prose: piece }: SectionInput<"deprecated">, state: State): Block[] {
  return [versionNote("deprecated", version, prose(piece, docs, state))];
}

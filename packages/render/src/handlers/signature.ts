import type { Block } from "@repydoc/docstrings";
import type { Signature } from "@repydoc/model";
import { codeBlock, type Piece } from "../code/pieces.ts";
import { signaturePieces } from "../code/signature.ts";
import { wrap } from "../code/wrap.ts";
import type { State } from "../state.ts";

export function signature(overload: Signature | undefined, state: State): Block[] {
  const { entry, options } = state;
  const { kind } = entry.object;
  const rest = signaturePieces(state, overload);
  if (rest.length === 0) return [];
  const form = options.signature_name;
  const name = form === "short" ? entry.name : form === "full" ? entry.path : entry.path.replace(/^[^.]+\./, "");
  const keyword: Piece[] = kind === "type alias" ? [{ kind: "keyword", text: "type " }] : [];
  const linked = options.signature_crossrefs ? rest : rest.map(({ kind, text }) => ({ kind, text }));
  const pieces: Piece[] = [...keyword, { kind: "definition", text: name }, ...linked];
  const isCall = kind === "function" || kind === "class";
  return [codeBlock("signature", "python", wrap(pieces, options.line_length, isCall), state.version)];
}

import { autoref } from "@repydoc/autorefs";
import type { Token } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { type ApiCode, htmlForm, span, token } from "../nodes.ts";

/** A token of code, and what it may link to. */
export interface Piece {
  kind: Token["kind"] | "definition" | "parameter" | "comment" | "prompt" | "output";
  text: string;
  candidates?: string[];
}

export const punctuation = (text: string): Piece => ({ kind: "punctuation", text });

const uncoloured = new Set<Piece["kind"]>(["name", "operator", "punctuation", "text"]);

/** Neighbours with no colour and no link become one node, which halves the size of a page. */
function codeNodes(pieces: Piece[], version?: string): ApiCode["children"] {
  const nodes: ApiCode["children"] = [];
  for (const { kind, text, candidates } of pieces) {
    const last = nodes.at(-1);
    if (candidates?.[0]) {
      const [identifier] = candidates;
      const others = candidates[1] ? candidates : undefined;
      nodes.push(autoref({ identifier, candidates: others, domain: "py", version, optional: true }, [token(text)]));
    } else if (!uncoloured.has(kind)) nodes.push(span("span", kind, [token(text)]));
    else if (last?.type === "apiToken") last.value += text;
    else nodes.push(token(text));
  }
  return nodes;
}

export const plainText = (pieces: Piece[]): string => pieces.map((piece) => piece.text).join("");

/** Code within a line of prose. */
export function inlinePieces(pieces: Piece[], version?: string): PhrasingContent {
  return span("code", "type", codeNodes(pieces, version));
}

/** Not `pre > code`, which hosts replace with their own block, dropping the links. */
export function codeBlock(kind: ApiCode["kind"], lang: string, pieces: Piece[], version?: string): ApiCode {
  const nodes = codeNodes(pieces, version);
  const children = kind === "signature" ? nodes : [span("pre", undefined, nodes)];
  return { type: "apiCode", kind, lang, value: plainText(pieces), children, data: htmlForm("div", "code", kind) };
}

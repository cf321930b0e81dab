import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, type Node, Parser } from "web-tree-sitter";
import { withoutUnpackedComprehensions } from "./unpacking.ts";

/** Parses Python and hands the root to `use`. The tree is freed afterwards, so no node may be kept. */
export type Parse = <T>(text: string, use: (root: Node) => T) => T;

/** tree-sitter's own memory is one for the process, so a second copy of the grammar would only stay there. */
let grammar: Promise<Language> | undefined;

async function loadGrammar(): Promise<Language> {
  await Parser.init();
  return Language.load(readFileSync(createRequire(import.meta.url).resolve("#python.wasm")));
}

export async function loadParser(): Promise<Parse> {
  grammar ??= loadGrammar();
  const language = await grammar;
  const parser = new Parser();
  parser.setLanguage(language);
  return (text, use) => {
    const tree = parser.parse(withoutUnpackedComprehensions(text));
    if (!tree) throw new Error("The Python grammar is not loaded");
    try {
      return use(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

/** The named children, without comments and line continuations. */
export function partsOf(node: Node, text: string): Node[] {
  return node.namedChildren.filter((child) => text[child.startIndex] !== "#" && text[child.startIndex] !== "\\");
}

import type { Nodes, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { FrontMatter, ParseFrontMatter } from "./host-types.ts";
import { mkdocsMatter } from "./mkdocs.ts";
import type { Session } from "./session.ts";

/** `_name.mdx`, or a file in `_name/`. */
const partial = /[\\/]_[^\\/]*([\\/][^\\/]*)?$/;

const childrenOf = (node: Nodes): Nodes[] => ("children" in node ? node.children : []);
const directiveOf = (node?: Nodes) => (node?.type === "leafDirective" && node.name === "autodoc" ? node : undefined);
const holdsOurs = (node: Nodes): boolean =>
  node.type === "autoref" || node.type === "anchor" || childrenOf(node).some(holdsOurs);

function* textBlocks(node: Nodes): Generator<Nodes, undefined> {
  if (node.type === "paragraph" || node.type === "heading" || directiveOf(node)) yield node;
  else for (const child of childrenOf(node)) yield* textBlocks(child);
}

function prose(node: Nodes): string {
  if (node.type === "text" || node.type === "inlineCode") return node.value;
  return node.type === "break" ? " " : childrenOf(node).map(prose).join("");
}

const plainWords = (block: Nodes) => prose(block).replace(/\s+/g, " ").trim();

/** What a block says, if it has any of our syntax. */
function wordsOf(block: Nodes | undefined): string | undefined {
  if (directiveOf(block)) return textOf(block).replace(/:$/, "").replace(":", ".");
  return block && holdsOurs(block) ? plainWords(block) : undefined;
}

function matterOf(tree: Root, isMkdocs = false): FrontMatter {
  const blocks = textBlocks(tree);
  // A paragraph may hold nothing but an anchor.
  const next = (): Nodes | undefined => {
    const block = blocks.next().value;
    return wordsOf(block) === "" ? next() : block;
  };
  const first = next();
  const isTitle = first?.type === "heading" && first.depth === 1;
  const title = isTitle || directiveOf(first)?.data?.autodoc?.level === 1 ? wordsOf(first) : undefined;
  const opening = isTitle ? next() : first;
  // Docusaurus knows none of MkDocs' syntax either.
  const description = wordsOf(opening) ?? (isMkdocs && opening ? plainWords(opening) : undefined);
  return { ...(title && { title }), ...(description && { description }) };
}

/** Docusaurus takes a page's title and description from its first lines by patterns, which garble our syntax. */
export function withPlainOpenings(parse: ParseFrontMatter | undefined, session: () => Session): ParseFrontMatter {
  // It asks for each page several times.
  const known = new Map<string, { text: string; matter: FrontMatter }>();

  function read(path: string, text: string, own: FrontMatter): FrontMatter {
    try {
      const { mkdocs, project } = session().siteOf(path);
      if (!mkdocs?.holds(path)) return matterOf(session().grammar(path, text, own).parse());
      return matterOf(project.parse(text, { path, url: "" }), true);
    } catch {
      // The scan reports a page that cannot be parsed.
      return {};
    }
  }

  return async (file) => {
    const { filePath, fileContent: text } = file;
    const parsed = await (parse ?? file.defaultParseFrontMatter)(file);
    const { mkdocs } = session().siteOf(filePath);
    const moved = mkdocs?.holds(filePath) && mkdocsMatter(mkdocs, filePath, text);
    // A partial may have no front matter.
    if (partial.test(filePath) && !(moved && session().hasOwnExclude)) return parsed;
    if (known.get(filePath)?.text !== text)
      known.set(filePath, { text, matter: read(filePath, text, parsed.frontMatter) });
    return { ...parsed, frontMatter: { ...known.get(filePath)?.matter, ...parsed.frontMatter, ...moved } };
  };
}

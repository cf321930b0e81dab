import { type Problem, report } from "@repydoc/model";
import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";

/** A huge site keeps only its first pages. This is the length of their JSON. */
const mostCharacters = 30_000_000;

export const isFrontMatter = ({ type }: RootContent): boolean => /^(yaml|toml)$/.test(type);
export const blocksOf = (tree: Root): RootContent[] => tree.children.filter((node) => !isFrontMatter(node));

/** All that a page says, if it is directives alone, as a generated one is. */
function wishesOf(blocks: RootContent[]): string | undefined {
  const written = blocks.map((node) => node.type === "leafDirective" && node.data?.autodoc);
  return written.length > 0 && written.every(Boolean) ? JSON.stringify(written) : undefined;
}

interface Finished {
  /** The page's blocks before the pipeline, and after it. */
  written: RootContent[];
  shown: RootContent[];
  problems: Problem[];
  size: number;
}

/**
 * The trees that were made for pages' stamps, each of which may serve the host once. Only pages of directives alone are
 * kept: any other node would have to be the host's own, which its plugins may have changed or may hold on to.
 */
export function createSpareTrees() {
  const spare = new Map<string, Finished>();
  let room = mostCharacters;
  return {
    keep(path: string, page: Finished): void {
      if (page.size > room || !wishesOf(page.written)) return;
      room -= page.size;
      spare.set(path, page);
    },

    /** Does to a tree what the pipeline would, if its page is here. */
    use(path: string, tree: Root, file: VFile): boolean {
      const [page, blocks] = [spare.get(path), blocksOf(tree)];
      spare.delete(path);
      if (!page || wishesOf(blocks) !== wishesOf(page.written)) return false;
      // A host may have taken the front matter off.
      const places = new Map(page.written.map(({ position }, index) => [position, blocks[index]?.position]));
      for (const node of page.shown) node.position &&= places.get(node.position);
      tree.children = [...tree.children.filter(isFrontMatter), ...page.shown];
      for (const problem of page.problems) report(file, problem);
      return true;
    },

    clear(): void {
      spare.clear();
      room = mostCharacters;
    },
  };
}

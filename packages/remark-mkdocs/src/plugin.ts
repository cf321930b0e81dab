import { resolve } from "node:path";
import { type Problem, report } from "@repydoc/model";
import { addExtensions } from "@repydoc/remark-autorefs";
import { diskSources, pagePath, type Sources } from "@repydoc/sources";
import type { Root } from "mdast";
import type { Processor, Transformer } from "unified";
import { readDialect } from "./dialect.ts";
import type { MarkdownExtensions } from "./extensions.ts";
import { takeMetaLines } from "./meta.ts";
import { expandSnippets, type SnippetSettings } from "./snippets/expand.ts";
import { placeIn, restorePlaces } from "./snippets/places.ts";
import { onPage, snippetSettings } from "./snippets/settings.ts";
import { addGfm } from "./syntax/gfm.ts";
import { mkdocsSyntax } from "./syntax/index.ts";
import { piecesFromMarkdown } from "./syntax/pieces.ts";
import { mkdocsToMarkdown } from "./to-markdown.ts";
import { finishTree } from "./tree/finish.ts";
import { unreadSyntax } from "./tree/unread.ts";

export interface MkdocsOptions {
  /**
   * MkDocs' `markdown_extensions`, as it is written there.
   * @default all that have a counterpart, but for those that change plain prose, such as `smarty`
   */
  extensions?: MarkdownExtensions;
  /**
   * Adds only what `extensions` names, and leaves the rest of CommonMark as it is.
   * @default false
   */
  commonmark?: boolean;
  /**
   * The folder that the snippets' `base_path` starts from.
   * @default the current folder
   */
  cwd?: string;
  /**
   * What snippets are read through. A project's own keeps track of them.
   * @default the disk
   */
  sources?: Sources;
}

declare module "mdast" {
  interface RootData {
    /** What was found while the page was parsed. The transform moves it to the file. */
    mkdocsProblems?: Problem[];
  }
}

/** What puts snippets into a text that is no page, if the options turn them on. `auto_append` is for pages only. */
export function snippetsOf({ extensions, cwd = ".", sources = diskSources() }: MkdocsOptions) {
  const settings = snippetSettings(readDialect(extensions), resolve(cwd), sources);
  return settings && ((text: string) => expandSnippets(text, { ...onPage(settings), appended: [] }));
}

/** The parser skips a byte-order mark, and counts its offsets from there. */
const withoutMark = (markdown: string) => markdown.replace(/^\uFEFF/, "");

function keepProblems(tree: Root, problems: Problem[]): void {
  if (problems.length > 0) tree.data = { ...tree.data, mkdocsProblems: problems };
}

function addSnippets(processor: Processor, settings: SnippetSettings): void {
  const { parser } = processor;
  if (!parser) return;
  processor.parser = (markdown, file) => {
    if (!markdown.includes("8<-") && settings.appended.length === 0) return parser(markdown, file);
    const { lines, problems } = expandSnippets(withoutMark(markdown), onPage(settings, pagePath(file)));
    const tree = parser(lines.map(({ text }) => text).join("\n"), file) as Root;
    restorePlaces(tree, lines, withoutMark(markdown));
    const parsed = (tree.data?.mkdocsProblems ?? []).map((problem) => ({ ...problem, ...placeIn(lines, problem) }));
    keepProblems(tree, [...problems, ...parsed]);
    return tree;
  };
}

function addMetaLines(processor: Processor): void {
  const { parser } = processor;
  if (!parser) return;
  processor.parser = (markdown, file) => {
    const meta = takeMetaLines(withoutMark(markdown));
    const tree = parser(meta?.rest ?? markdown, file) as Root;
    if (meta) tree.children.unshift(meta.matter);
    return tree;
  };
}

/** Reads the Markdown of MkDocs: Python-Markdown, with its extensions and PyMdown's. */
export function remarkMkdocs(this: unknown, options?: MkdocsOptions | null): Transformer<Root> {
  const processor = this as Processor;
  const { extensions, commonmark, cwd: folder = ".", sources = diskSources() } = options ?? {};
  const cwd = resolve(folder);
  const dialect = readDialect(extensions, commonmark);
  const snippets = snippetSettings(dialect, cwd, sources);

  function finish(tree: Root): undefined {
    const problems: Problem[] = [];
    finishTree(tree, { ...dialect, problems, abbreviations: [], counts: new Map() });
    keepProblems(tree, [...problems, ...unreadSyntax(tree, dialect)]);
  }

  // A plugin that is added now is attached after all the user's. So our constructs are tried first, and every other
  // plugin that looks at the page's text sees the snippets in it.
  processor.use(() => {
    addGfm(processor, dialect);
    addExtensions(processor, {
      micromarkExtensions: mkdocsSyntax(dialect),
      fromMarkdownExtensions: { ...piecesFromMarkdown, transforms: [finish] },
      toMarkdownExtensions: mkdocsToMarkdown(dialect),
    });
    if (snippets) addSnippets(processor, snippets);
    if (!dialect.isCommonMark) addMetaLines(processor);
  });

  return (tree, file) => {
    for (const problem of tree.data?.mkdocsProblems ?? []) report(file, problem);
    delete tree.data?.mkdocsProblems;
  };
}

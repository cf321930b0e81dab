import { mdastSpots } from "@repydoc/autorefs";
import { problemsOf } from "@repydoc/host";
import { foreignLines, readOpening, remarkAutodoc } from "@repydoc/remark-autodoc";
import type { Blockquote, Code, Root } from "mdast";
import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { VFile } from "vfile";
import type { BlockState, CoreState } from "./host-types.ts";
import type { Source } from "./source.ts";

/** Eleventy's plugins for URLs and images pass over a `data:` URL. The transform puts the real one in its place. */
export const assetPrefix = "data:repydoc,";

/** A block rule for a directive and its options. */
export function readDirective(state: BlockState, start: number, end: number, silent: boolean, source: Source): boolean {
  const indent = state.sCount[start] ?? 0;
  const opening = state.getLines(start, start + 1, indent, false);
  if (!readOpening(opening.replaceAll("\t", " "))) return false;
  if (foreignLines(state.src, (name) => source.project.collector.hasPackage(name)).has(start + 1)) return false;
  if (silent) return true;

  let last = start + 1;
  while (last < end && (state.isEmpty(last) || (state.sCount[last] ?? 0) > indent)) last++;
  // The blank lines give the directive and its options the lines that they have in the file.
  const above = "\n".repeat((source.locate(opening).line ?? 1) - 1);
  const [node] = source.parse(above + state.getLines(start, last, indent, false), {
    path: source.path,
    url: "",
  }).children;
  if (node?.type !== "leafDirective" || !node.position) return false;
  state.line = start + node.position.end.line - above.length;
  Object.assign(state.push("repydoc", "", 0), { meta: node, map: [start, state.line] });
  return true;
}

/** Turns a page's directives into HTML, all at once so that their ids differ. Returns those ids. */
export function expandDirectives(state: CoreState, { project, path, log }: Source): string[] {
  const tokens = state.tokens.filter((token) => token.type === "repydoc");
  if (tokens.length === 0) return [];
  const holders = tokens.map((token) => ({ type: "blockquote", children: [token.meta] }) as Blockquote);
  const file = new VFile({ path: path || undefined, value: "" });
  const page: Root = { type: "root", children: holders };
  unified().use(remarkAutodoc, project).runSync(page, file);
  log.add(problemsOf(file));

  // A docstring's code goes to the site's own highlighter.
  function code(_: unknown, { lang, value }: Code) {
    const fence = Object.assign(new state.Token("fence", "code", 0), { info: lang ?? "", content: `${value}\n` });
    const isPlain = !/^[\w+#.-]+$/.test(fence.info);
    const html = isPlain
      ? `<pre><code>${state.md.utils.escapeHtml(fence.content)}</code></pre>`
      : state.md.renderer.render([fence], state.md.options, state.env);
    return { type: "raw" as const, value: html };
  }
  const processor = unified()
    .use(remarkRehype, { handlers: { code } })
    .use(rehypeStringify, { allowDangerousHtml: true });
  for (const [index, token] of tokens.entries()) {
    const tree: Root = { type: "root", children: holders[index]?.children ?? [] };
    Object.assign(token, {
      type: "html_block",
      meta: null,
      content: `${processor.stringify(processor.runSync(tree))}\n`,
    });
  }
  const { headings, ids } = mdastSpots(page);
  return [...ids, ...headings.flatMap(({ id }) => id ?? [])];
}

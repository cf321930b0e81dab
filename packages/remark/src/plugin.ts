import { type Problem, ProblemError, pagePath, remarkSyntax, report } from "@repydoc/host";
import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import type { Processor, Transformer } from "unified";
import type { VFile } from "vfile";
import { finishFile } from "./page.ts";
import { protectSource } from "./protect.ts";
import { type Options, openFiles, type Site, writeSite } from "./site.ts";

export type { Options };

/** The part of unified-engine's `FileSet` that is used. */
interface FileSet {
  valueOf(): VFile[];
  add(file: VFile): unknown;
  use(completer: () => void): unknown;
}

// The engine attaches a plugin anew for each file. What they share is kept by the set that they belong to.
const sites = new WeakMap<FileSet, Promise<Site | undefined>>();

/** What the processor makes of a heading tells Markdown from HTML, and whether ids survive. */
function probe(processor: Processor): string {
  if (!processor.compiler) return "";
  const hast = { type: "element", tagName: "h1", properties: { id: "a" }, children: [] };
  for (const node of [{ type: "heading", depth: 1, children: [], data: { hProperties: { id: "a" } } }, hast]) {
    try {
      return String(processor.stringify({ type: "root", children: [node] } as Root));
    } catch {
      // The compiler takes the other kind of tree.
    }
  }
  return "";
}

function complete(site: Site, files: VFile[]): void {
  const isOurWarning = (message: VFile["messages"][number]) => message.source === "repydoc" && message.fatal === false;
  const harden = () => {
    for (const message of files.flatMap((file) => file.messages).filter(isOurWarning))
      message.fatal = site.project.config.strict === true;
  };
  harden();
  if (!site.out || files.some((file) => file.messages.some((message) => message.fatal))) return;
  for (const problem of writeSite(site, site.out)) report(files[0] as VFile, problem);
  harden();
}

async function start(
  processor: Processor,
  options: Options,
  first: VFile,
  set: FileSet | undefined,
  onOpen: (site: Site) => void,
) {
  const sample = probe(processor);
  const problems: Problem[] = [];
  if (sample.includes("user-content-")) {
    const message = "remark-html removes the ids and classes of the reference; give it `sanitize: false`";
    problems.push({ ruleId: "sanitized-html", severity: "warning", message });
  }
  try {
    const { site, pages } = await openFiles(set?.valueOf() ?? [first], options, sample.startsWith("<"));
    onOpen(site);
    site.project.scan(pages, processor);
    problems.push(...site.problems());
    for (const file of site.generated) set?.add(file);
    set?.use(() => complete(site, set.valueOf()));
    if (!set && (site.out || site.generated.length > 0)) {
      const message = "`out` and `api` need a set of files, which the remark command and unified-engine give";
      problems.push({ ruleId: "bad-config", severity: "error", message });
    }
    return site;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
    return undefined;
  } finally {
    for (const problem of problems) report(first, problem);
  }
}

/** repydoc for the remark command: all its files are one site. */
export function repydoc(this: unknown, settings?: Options | null, fileSet?: unknown): Transformer<Root> {
  const processor = this as Processor;
  const set = fileSet as FileSet | undefined;
  let site: Site | undefined;
  // A file is parsed before the Python can be read, so it is parsed again if a `::: word` in it proves to be a module.
  let guessed: string[] = [];
  remarkSyntax.call(processor, (name) => {
    if (!site) guessed.push(name);
    return site?.project.collector.hasPackage(name) ?? false;
  });
  // Without these two, writing a page back would damage its front matter and tables.
  processor.use(remarkFrontmatter, ["yaml", "toml"]).use(remarkGfm);
  // Added while the processor attaches its plugins, this one comes after all the others.
  processor.use(() => (tree, file) => {
    const output = site?.out && site.outputs.get(pagePath(file));
    if (!site || !output) return;
    const text = String(processor.stringify(tree, file));
    site.results.set(output, text);
    for (const problem of site.isHtml ? site.checkPublished(file.path, text) : []) report(file, problem);
  });

  return async (parsed, file) => {
    // Standard input, or a string: a page is known by its path.
    if (!file.path) file.path = "stdin.md";
    const opening =
      (set && sites.get(set)) ??
      start(processor, settings ?? {}, file, set, (opened) => {
        site = opened;
      });
    if (set) sites.set(set, opening);
    site = await opening;
    const output = site?.outputs.get(pagePath(file));
    if (!site || output === undefined) return parsed;
    const isMisread = guessed.some((name) => site?.project.collector.hasPackage(name));
    guessed = [];
    const tree = isMisread ? (processor.parse(file) as Root) : parsed;
    if (finishFile(tree, file, site) && set) protectSource(file, output.includes("/"));
    return tree;
  };
}

import { basename, dirname, join, relative, resolve } from "node:path";
import { pathToUrl } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import { causeOf, type Problem } from "@repydoc/model";
import type { Docs, Entry, Surroundings } from "@repydoc/render";
import type { Root, RootContent } from "mdast";
import { cellsInDocstring, type DocstringCells, doctestsOf, mayHoldCells, ownDocs } from "./cells/in-docstring.ts";
import { cellsInPage } from "./cells/in-page.ts";
import { type CellOptions, pageOptions } from "./cells/notebook.ts";
import { joinSessions, type PlacedCell, type Session } from "./cells/sessions.ts";
import { isResultName } from "./kept/format.ts";
import type { Runner, RunnerPlaces } from "./runner.ts";
import type { ExecuteSettings } from "./settings.ts";
import { layOut } from "./show/layout.ts";
import type { Setting } from "./show/outputs.ts";
import { docstringMarkdown, pageMarkdown } from "./show/printed-markdown.ts";

declare module "mdast" {
  interface Data {
    /** The node is in a page in the place of an example. */
    isExample?: boolean;
  }
}

export interface ExamplesPlaces extends RunnerPlaces {
  /** A frozen version of the site, which keeps its results in a folder of its own. */
  version?: string;
  /** Where the host publishes a figure. @default its path from the page */
  imageUrl?(file: string, page: string): string | undefined;
}

/** What the scan finds of examples on a page, as plain data. */
export interface PageExamples {
  /** Its own, and those of the docstrings that it shows. */
  sessions: Session[];
  /** It has examples that would run if `execute` were on. */
  isWaiting?: boolean;
  /** From its front matter, which some hosts take off before they render it. */
  defaults?: CellOptions;
}

export interface PageSetting {
  path: string;
  /** The page's own parser. */
  parse(markdown: string): Root;
  defaults?(): CellOptions | undefined;
  /** In the scan nothing runs: all pages' sessions run together after it. */
  isScan?: boolean;
}

/** The examples of all pages of a site. */
export interface Examples {
  /** Absent while `execute` is off. */
  runner?: Runner;
  /** Whether a file is one of the kept results or of their images. */
  isResult(file: string): boolean;
  /** Puts each example's code and result in its place. */
  expand(tree: Root, page: PageSetting): PageExamples & { problems: Problem[] };
  /** Finds those of the docstrings that these entries show. */
  findIn(roots: Entry[]): PageExamples;
  /** What the rendering of docstrings asks. */
  showExample: Surroundings["showExample"];
}

export const offNote: Problem = {
  ruleId: "examples-not-run",
  severity: "note",
  message:
    "Examples that ask to be run are shown as code; to run them, set `execute: true` in the config or pass `--execute`",
};

/** All that only a project that runs its examples has to load. */
async function loadRunning() {
  const { createRunner } = await import("./runner.ts");
  const { showConsole, showOutputs } = await import("./show/outputs.ts");
  return { createRunner, showConsole, showOutputs };
}

/** After this, all is synchronous. Nothing is ever run unless `execute` is on. */
export async function openExamples(
  execute: boolean | ExecuteSettings | undefined,
  places: ExamplesPlaces,
): Promise<Examples> {
  const { root, version = "", policy } = places;
  const settings = typeof execute === "object" ? execute : {};
  const results = join(resolve(root, settings.results ?? "example-results"), version);
  const running = execute ? await loadRunning() : undefined;
  const runner = running?.createRunner({ ...settings, results }, places);
  const inDocstrings = new WeakMap<Docs, DocstringCells>();

  function cellsOf(docs: Docs): DocstringCells {
    const found = inDocstrings.get(docs) ?? cellsInDocstring(docs);
    inDocstrings.set(docs, found);
    return found;
  }

  const imageOn = (page: string) => (name: string) => {
    const file = join(results, name);
    const beside = pathToUrl(relative(dirname(page), file));
    return { url: places.imageUrl?.(file, page) ?? beside.replace(/^(?!\.\.\/)/, "./"), data: { file } };
  };

  /** Its problems get its line, where they have none. */
  function show(cell: PlacedCell, setting: Setting): Block[] {
    const codeAlone = { ...cell, layout: "above" as const };
    if (!running || !runner) return layOut(codeAlone, []);
    const literal = cell.literal === undefined ? [] : [{ kind: "printed" as const, text: cell.literal }];
    const result = cell.step ? runner.resultOf(cell.step) : { outputs: literal, problems: [], isFailed: false };
    setting.problems.push(...cell.problems, ...result.problems);
    const outputs = cell.hidesResult && !result.isFailed ? [] : (result.outputs ?? []);
    if (result.isFailed) return layOut(codeAlone, running.showOutputs(outputs, cell, setting));
    if (cell.layout === "console") return running.showConsole(outputs, cell, setting);
    return layOut(cell, running.showOutputs(outputs, cell, setting));
  }

  return {
    runner,
    isResult: (file) => dirname(file) === results && isResultName(basename(file)),

    expand(tree, { path, parse, isScan, ...given }) {
      const [first] = tree.children;
      const defaults = first?.type === "yaml" ? pageOptions(first.value) : undefined;
      const cells = cellsInPage(tree, path, root, () => defaults ?? given.defaults?.());
      const sessions = joinSessions(cells, { file: path });
      if (!isScan) runner?.run(sessions);
      const problems = cells.flatMap((cell) => {
        const own: Problem[] = [];
        function markdown(text: string): Block[] {
          try {
            return pageMarkdown(text, cell, parse, own);
          } catch (error) {
            const message = `Cannot read what the example printed as a part of this page: ${causeOf(error)}`;
            own.push({ ruleId: "example-failed", severity: "warning", message });
            return [{ type: "code", lang: "text", value: text }];
          }
        }
        const blocks = show(cell, { isPage: true, markdown, image: imageOn(path), problems: own });
        const siblings = cell.parent.children as RootContent[];
        const { position } = cell.node;
        for (const block of blocks)
          Object.assign(block, { data: { ...block.data, isExample: true } }).position ??= position;
        siblings.splice(siblings.indexOf(cell.node), 1, ...blocks);
        return own.map((problem) => ({ ...problem, file: cell.file, line: problem.line ?? cell.line }));
      });
      return { sessions: runner ? sessions : [], isWaiting: !runner && sessions.length > 0, defaults, problems };
    },

    findIn(roots) {
      const docs = roots.flatMap(ownDocs);
      if (!runner) return { sessions: [], isWaiting: docs.some(mayHoldCells) };
      const sessions = docs.filter(mayHoldCells).flatMap((it) => cellsOf(it).sessions);
      return { sessions: policy === "check" ? [...sessions, ...doctestsOf(docs)] : sessions };
    },

    showExample(node, docs, { page = "", problems }) {
      const line = node.data?.example?.line ?? 0;
      const cell = runner && cellsOf(docs).cells.get(line);
      if (!cell) return undefined;
      runner.run(cellsOf(docs).sessions);
      const own: Problem[] = [];
      const markdown = (text: string) => docstringMarkdown(text, line);
      const blocks = show(cell, { isPage: false, markdown, image: imageOn(page), problems: own });
      problems.push(...own.map((it) => ({ ...it, file: docs.docstring.file, line: it.line ?? cell.line })));
      return blocks;
    },
  };
}

import { distinctProblems, otherProblemsOf, type Problem, problemsOf } from "@repydoc/model";
import { unexpandedDirectives } from "@repydoc/project";
import { VFile } from "vfile";
import { debug } from "../debug.ts";
import type { SitePage } from "../pages.ts";
import { dataScript, places } from "../places.ts";
import { type SearchEntry, searchEntries } from "../search-index.ts";
import { pageShell } from "../shell/page.ts";
import type { Site } from "../site.ts";
import { diagramScript, hasDiagram } from "./diagrams.ts";
import { keepEarlierIds } from "./earlier-ids.ts";
import { finishTree } from "./finish.ts";
import { writeHtml } from "./html.ts";
import { createLinker } from "./links.ts";
import { showTitle, takeMatter } from "./matter.ts";
import { writeMembers } from "./members.ts";
import { type Passage, readPassages } from "./passages.ts";
import { writeTwin } from "./twin.ts";
import { typeset } from "./typeset.ts";

/** What the site as a whole needs of a page, as plain data. */
export interface Contribution {
  /** The page's `output`. */
  page: string;
  title: string;
  summary: string;
  search: SearchEntry[];
  hasDiagram: boolean;
  /** The sources of the files that its docstrings name, by their places in the site. */
  files: Record<string, string>;
  problems: Problem[];
}

export interface BuiltPage {
  /** By their places in the site. */
  outputs: Record<string, string>;
  contribution: Contribution;
}

export const outputsOf = ({ output }: SitePage): string[] => [output, places.twin(output), places.cards(output)];

const clipped = (text: string, most: number) => (text.length > most ? `${text.slice(0, most).trimEnd()}…` : text);

function cardsScript(passages: Passage[]): string {
  const cards = passages
    .filter(({ kind, summary }) => kind || summary)
    .map(({ id, title, kind = "", signature = "", summary }) => [
      id,
      title,
      kind,
      clipped(signature, 400),
      clipped(summary, 300),
    ]);
  return dataScript(cards);
}

async function renderPage(site: Site, page: SitePage, twin: boolean): Promise<BuiltPage> {
  const { project, pipeline } = site;
  debug("rendered page %s", page.file);
  const title = site.titleOf(page);
  const file = new VFile({ path: page.path, value: page.value });
  const tree = await pipeline.expand(file);
  const { members, problems: ofJoined } = await writeMembers(tree, site, page, twin);
  const matter = takeMatter(tree);
  const { linker, pending } = project.registry.readingFor(page.path, (registered) => {
    if (matter.title !== undefined || project.config.mkdocs)
      showTitle(tree, title, registered?.headings?.map(({ id }) => id) ?? []);
    const linker = createLinker(site, page, registered);
    return { linker, pending: finishTree(tree, linker, project) };
  });
  const addEarlierIds = project.config.mkdocs ? keepEarlierIds(tree) : undefined;
  pipeline.resolve(tree, file);
  addEarlierIds?.();
  const { html, problems } = await typeset(pending, page.path);
  const passages = readPassages(tree);
  const summary =
    typeof matter.description === "string" ? matter.description : clipped(passages[0]?.summary ?? "", 200);
  const hidesContents = Array.isArray(matter.hide) && matter.hide.includes("toc");

  const twinText = twin ? writeTwin(tree) : undefined;
  const script = hasDiagram(pending) || members.some((it) => it.hasDiagram) ? diagramScript(page.output) : "";
  const content = await writeHtml(
    { tree, definitions: pending.definitions, typeset: html },
    file,
    pipeline.rehypePlugins,
  );
  const shell = { file: page.output, page, title, summary, passages, hidesContents, content: content + script };
  const outputs = { [page.output]: pageShell(site, shell), [places.cards(page.output)]: cardsScript(passages) };
  if (twinText !== undefined) outputs[places.twin(page.output)] = twinText;
  const contribution: Contribution = {
    page: page.output,
    title,
    summary,
    search: searchEntries(passages, title, matter.search),
    hasDiagram: script !== "",
    files: Object.assign(linker.files, ...members.map(({ files }) => files)),
    problems: distinctProblems([
      ...problemsOf(file),
      ...ofJoined,
      ...members.flatMap((member) => member.problems),
      ...otherProblemsOf(file),
      ...linker.problems(),
      ...problems,
      ...unexpandedDirectives(page.path, content, project.collector),
    ]),
  };
  return { outputs, contribution };
}

/** One page, rendered unless all that it stands on is as it was. `twin: false` leaves the Markdown twin out. */
export async function buildPage(site: Site, page: SitePage, { twin = true } = {}): Promise<BuiltPage> {
  const given = () => [site.frame(), page.url, page.value, `${twin}`];
  const result = site.project.results<BuiltPage>(`page:${page.path}`, given);
  return result.recall() ?? result.keep(await renderPage(site, page, twin));
}

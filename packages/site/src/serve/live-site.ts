import { basename, dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { causeOf, type Problem, ProblemError } from "@repydoc/model";
import type { Host, HostProject } from "@repydoc/project";
import { isWithin } from "@repydoc/sources";
import { gatheredFiles } from "../gathered-files.ts";
import { docsFolders } from "../listing.ts";
import { type BuiltPage, buildPage, outputsOf } from "../page/build-page.ts";
import type { SitePage } from "../pages.ts";
import { places } from "../places.ts";
import { type Site, scanSite } from "../site.ts";
import { type Content, standingFiles } from "../site-files.ts";
import { createWatcher } from "./watcher.ts";

export interface Listeners {
  /** Something that the browser may show has changed: the pages' content alone, or more. */
  onChange(isContentOnly: boolean): void;
  /** With all the problems that are known now: those of the scan, and of the pages that have been rendered. */
  onProblems(problems: Problem[]): void;
}

/** After an edit the browser's request goes first, and the other stale pages are checked this much later. */
const checkDelay = 500;

export function problemsFrom(error: unknown): Problem[] {
  if (error instanceof ProblemError) return error.problems;
  const ruleId = error instanceof Error && "syscall" in error ? "file-system" : "internal";
  return [{ ruleId, severity: "error", message: causeOf(error) }];
}

/** The files whose change needs a new project. */
function setupFiles({ configFiles, config }: HostProject): string[] {
  const inventories = (config.inventories ?? []).map((entry) => (typeof entry === "string" ? entry : entry.url));
  const snapshot = typeof config.inspect === "object" ? config.inspect.snapshot : undefined;
  return [...configFiles, ...(snapshot ? [snapshot] : []), ...inventories.filter((url) => !/^\w\w+:/.test(url))];
}

const setupErrors = (project: HostProject) =>
  [...project.problems, ...project.apiPages().problems].filter(({ severity }) => severity === "error");

/** A site in memory, kept in step with the disk. A page is rendered when it is asked for, or has gone stale. */
export async function openLiveSite(openProject: (host: Host) => Promise<HostProject>, listeners: Listeners) {
  const unwatched: Problem[] = [];
  const watcher = createWatcher(
    (paths) => void inTurn(() => update(paths)),
    (problem) => unwatched.splice(0, 1, problem),
  );
  const built = new Map<string, BuiltPage>();
  let site: Site;
  /** Why the last change could not be taken in. The site stays as it was before it. */
  let failure: Problem[] = [];
  let isSetupStale = false;
  const unchecked = new Set<string>();
  let checking: NodeJS.Timeout | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  /** One piece of work at a time, so that no change comes in the middle of a page. */
  function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  const siteProblems = () => [...failure, ...unwatched, ...site.problems];
  const report = () =>
    listeners.onProblems([...siteProblems(), ...[...built.values()].flatMap((page) => page.contribution.problems)]);

  function scan(project: HostProject): Site {
    for (const folder of [project.cwd, ...docsFolders(project)]) watcher.addFolder(folder);
    if (project.config.docs) watcher.addFolder(dirname(project.config.docs));
    const scanned = scanSite(project);
    const written = scanned.pages.filter((page) => !page.api).map((page) => page.path);
    for (const file of [...setupFiles(project), ...written]) watcher.addFile(file);
    return scanned;
  }

  /** Takes the config as it is now, unless that would lose pages to a mistake in it. Returns those mistakes. */
  async function reopen(): Promise<Problem[]> {
    try {
      const project = await openProject({ sources: watcher.sources });
      const errors = setupErrors(project);
      if (errors.length > setupErrors(site.project).length) return errors;
      site = scan(project);
      return [];
    } catch (error) {
      return problemsFrom(error);
    }
  }

  const isBuilt = ({ path, output }: SitePage, twin: boolean) =>
    built.get(path)?.outputs[twin ? places.twin(output) : output] !== undefined;

  async function render(page: SitePage, twin = false): Promise<BuiltPage> {
    const known = built.get(page.path);
    if (known && isBuilt(page, twin)) return known;
    const result = await buildPage(site, page, { twin });
    built.set(page.path, result);
    if (!known && result.contribution.problems.length > 0) report();
    return result;
  }

  async function check(): Promise<void> {
    const page = site.pages.find(({ path }) => unchecked.delete(path));
    if (page) await render(page).catch((error) => listeners.onProblems(problemsFrom(error)));
    if (page) checking = setTimeout(() => inTurn(check));
    else report();
  }

  async function update(paths: string[]): Promise<void> {
    const before = { site, failure };
    const { docs } = site.project.config;
    const setup = setupFiles(site.project);
    const isSetup = paths.some((path) => setup.includes(path) || /^repydoc\.config\.\w+$/.test(basename(path)));
    const linked = new Set([...built.values()].flatMap((page) => Object.values(page.contribution.files)));
    const isShown = (path: string) =>
      linked.has(path) || (docs && isWithin(docs, path) && !basename(path).startsWith("."));
    const isAsset = (path: string) => linked.has(path) || [...site.files.values()].includes(path);
    let stale: string[] = [];
    try {
      stale = site.project.invalidate(paths);
      failure = [];
      // What mends a config may be a change elsewhere, such as the package that it names.
      if (isSetup || isSetupStale) failure = await reopen();
      isSetupStale = failure.length > 0;
      if (site === before.site) site = scan(site.project);
      stale.push(...site.stale);
    } catch (error) {
      failure = [...failure, ...problemsFrom(error)];
    }
    const isReframed = site.project !== before.site.project || site.frame() !== before.site.frame();
    if (isReframed) built.clear();
    for (const path of stale) {
      built.delete(path);
      unchecked.add(path);
    }
    const told = (it: typeof before) => JSON.stringify([it.failure, it.site.problems]);
    if (!isReframed && stale.length === 0 && !paths.some(isShown) && told(before) === told({ site, failure })) return;
    listeners.onChange(!isReframed && !paths.some(isAsset));
    clearTimeout(checking);
    checking = setTimeout(() => inTurn(check), checkDelay);
  }

  /** Search and the files for language models need every page. Other requests are answered between them. */
  async function gather(file: string): Promise<(() => Content) | undefined> {
    const twin = file === places.llmsFull;
    const needsAll = twin || file === places.search || file === places.llms;
    const renderNext = () => {
      const page = site.pages.find((it) => !isBuilt(it, twin));
      return page && render(page, twin);
    };
    while (needsAll && (await inTurn(renderNext))) await nextTurn();
    const pages = [...built.values()];
    const outputs = new Map(pages.flatMap((page) => Object.entries(page.outputs)));
    const contributions = pages.map((page) => page.contribution);
    return gatheredFiles(site, contributions, (output) => outputs.get(output) ?? "").get(file);
  }

  try {
    await inTurn(async () => {
      site = scan(await openProject({ sources: watcher.sources }));
      report();
    });
  } catch (error) {
    watcher.close();
    throw error;
  }

  return {
    site: () => site,
    siteProblems,
    /** One of the site's files, by its place, with the problems to show on it. Nothing else is ever read. */
    async file(file: string): Promise<{ content: string | Uint8Array; problems: Problem[] } | undefined> {
      // A request that comes just after a save is for what was saved.
      await watcher.settled();
      const ofPage = await inTurn(async () => {
        const page = site.pages.find((it) => outputsOf(it).includes(file));
        return page && render(page, file === places.twin(page.output));
      });
      const content = ofPage ? ofPage.outputs[file] : (standingFiles(site).get(file) ?? (await gather(file)))?.();
      const problems = [...siteProblems(), ...(ofPage?.contribution.problems ?? [])];
      if (content === undefined) return undefined;
      return {
        content: typeof content === "string" || content instanceof Uint8Array ? content : [...content].join(""),
        problems,
      };
    },
    close(): void {
      clearTimeout(checking);
      watcher.close();
    },
  };
}

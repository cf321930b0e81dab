import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import {
  type Config,
  type Host,
  isWithin,
  type Site as OpenSite,
  openSite,
  type Problem,
  ProblemError,
  type ProjectOptions,
  pagePath,
  pathToUrl,
  relativeUrl,
  stylesheetFile,
  stylesheetPath,
  syncFolder,
} from "@repydoc/host";
import GithubSlugger from "github-slugger";
import { globSync } from "tinyglobby";
import { VFile } from "vfile";

/** The files of one run, and what will be written for them. */
export interface Site extends OpenSite {
  /** The folder that the pages' paths in the output start from. */
  root: string;
  out?: string;
  isHtml: boolean;
  generated: VFile[];
  /** Where a page is written, below `out`, by its path. */
  outputs: Map<string, string>;
  results: Map<string, string | Uint8Array>;
}

export interface Options extends ProjectOptions {
  /** The folder to write the pages to. Without it nothing is written, and the run is a check. */
  out?: string;
}

function commonFolder(paths: string[], cwd: string): string {
  let folder = dirname(paths[0] ?? join(cwd, "-"));
  while (!paths.every((path) => isWithin(folder, path)) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

function readOrNothing(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    // The engine reports a file that it cannot read.
    return undefined;
  }
}

/** GitHub slugs every heading's text, ours too. */
const onGitHub: Host["slugger"] = () => {
  const slugger = new GithubSlugger();
  return ({ title }) => slugger.slug(title);
};

/** The site of these files, and the pages to scan before the first is finished, so that later plugins see ordinary links. */
export async function openFiles(files: VFile[], { out: written, ...options }: Options, isHtml: boolean) {
  const cwd = resolve(files[0]?.cwd ?? ".", options.cwd ?? ".");
  if (written !== undefined && typeof written !== "string")
    throw new ProblemError({ ruleId: "bad-config", severity: "error", message: "`out` takes the path of a folder" });
  const out = written === undefined ? undefined : resolve(cwd, written);
  const isSource = (path: string) => !out || !isWithin(out, path);
  const given = new Map(files.map((file) => [pagePath(file), file]));
  const inputs = [...given.keys()].filter(isSource);
  let hasDocs = false;
  function configure(config: Config): Config {
    hasDocs = config.docs !== undefined;
    return { docs: commonFolder(inputs, cwd), ...config };
  }
  const assetUrl = (path: string, _: unknown, page: string): string =>
    relativeUrl(project.registry.page(page)?.url ?? "/", `/${path}`);
  const opened = await openSite(
    { ...options, cwd },
    {
      configure,
      links: "relative",
      assetUrl: out ? assetUrl : undefined,
      pageFiles: isHtml ? "flat" : undefined,
      slugger: isHtml ? undefined : onGitHub,
    },
  );
  const { project } = opened;
  const root = project.config.docs ?? cwd;
  const refuse = (message: string) => new ProblemError({ ruleId: "unsafe-output", severity: "error", message });
  if (out && (isWithin(out, root) || inputs.length === 0))
    throw refuse("`out` holds the sources; give it a folder of its own");
  const stray = out && inputs.find((path) => !isWithin(root, path));
  if (stray) throw refuse(`${relative(cwd, stray)} is outside \`docs\`, so it has no place in \`out\``);

  // With `docs` set, a run on some of the pages still links to the others, and leaves their output alone.
  const siblings = (hasDocs ? globSync("**/*.{md,markdown}", { cwd: root, ignore: ["**/node_modules"] }) : []).map(
    (file) => join(root, file),
  );
  const paths = new Set([...inputs, ...siblings.filter(isSource)].filter((path) => !opened.mkdocs?.excludes(path)));
  const generated = project
    .apiPages()
    .pages.map(
      (page) => new VFile({ cwd, path: relative(cwd, join(root, opened.apiFolder, page.file)), value: page.body }),
    )
    .filter((file) => !paths.has(pagePath(file)));
  const titles = new Map(project.apiPages().pages.map((page) => [join(root, opened.apiFolder, page.file), page.title]));

  const values = new Map([...paths].map((path) => [path, given.get(path)?.value ?? readOrNothing(path)]));
  for (const file of generated) values.set(pagePath(file), file.value);
  const outputOf = (path: string) => {
    const file = relative(root, path).replaceAll(sep, "/");
    return isHtml ? file.replace(/\.\w+$/, ".html") : file;
  };
  const outputs = new Map(Array.from(values.keys(), (path) => [path, outputOf(path)]));
  const pages = Array.from(values, ([path, value]) => ({
    path,
    value,
    title: titles.get(path),
    url: `/${pathToUrl(outputOf(path))}`,
  }));
  const site: Site = { ...opened, root, out, isHtml, generated, outputs, results: new Map() };
  return { site, pages };
}

/** Writes the pages and all that they need. What an earlier run wrote for a page that is gone is removed. */
export function writeSite({ files: ownFiles, isHtml, outputs, results }: Site, out: string): Problem[] {
  const files = new Map([...results, ...ownFiles()]);
  if (isHtml) files.set(stylesheetPath, readFileSync(stylesheetFile()));
  const pages = new Set(outputs.values());
  const isPartial = [...pages].some((page) => !results.has(page));
  const keep = (file: string) => pages.has(file) || (isPartial && !/\.(md|markdown|html)$/.test(file));
  return syncFolder(out, files, keep);
}

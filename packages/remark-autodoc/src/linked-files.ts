import { dirname, extname, join, relative } from "node:path";
import type { Collector } from "@repydoc/collector";
import type { LinkedFile } from "@repydoc/render";
import { isEnvironment, isWithin, realPath } from "@repydoc/sources";
import { isInertSvg } from "./inert-svg.ts";

interface Request {
  url: string;
  pythonFile: string;
  page: string;
  docs?: string;
  cwd: string;
}

/** A folder that a URL may start from, and the one that it must stay in. */
interface Reach {
  from: string;
  within: string;
  /** `docs`: the site's own files, which are all published anyway. `listed`: those of the types below. */
  takes: "docs" | "listed" | "pictures";
}

const pageType = /\.(md|mdx|markdown)$/i;
const pictureType = /\.(apng|avif|bmp|gif|ico|jpe?g|png|svg|tiff?|webp)$/i;
/** What a browser plays, shows as text or saves. A file is published on the site's origin, where a script in it would run. */
const otherType =
  /\.(flac|m4a|mov|mp[34]|og[gv]|wav|webm|pdf|bib|c|cfg|cpp|csv|dat|geojson|h|ini|ipynb|jsonl?|log|proto|pxd|py[ix]?|rs|rst|sql|tex|toml|tsv|txt|ya?ml|gz|h5|nc|np[yz]|parquet|tar|tgz|xlsx|zip)$/i;

const isHidden = (folder: string, path: string) => /(^|[\\/])\./.test(relative(folder, path));
const isReachable = (folder: string, path: string) => isWithin(folder, path) && !isHidden(folder, path);

/** A top-level module has no folder of its own. Where it lies among a project's or an environment's files, it gets pictures only. */
function reachOfPackage(collector: Collector, { pythonFile, cwd }: Request): Reach[] {
  const top = collector.packageOf(pythonFile);
  if (top === undefined) return [];
  const from = dirname(pythonFile);
  if (top !== pythonFile) return [{ from, within: top, takes: "listed" }];
  return [{ from, within: from, takes: isWithin(from, cwd) || isEnvironment(from) ? "pictures" : "listed" }];
}

function reachOfDocs({ page, docs }: Request): Reach[] {
  const within = docs ?? (page ? dirname(page) : undefined);
  if (within === undefined) return [];
  // MkDocs reads a docstring's links from the page that shows it, which is mostly one folder down.
  const starts = [within, ...(page ? [dirname(page)] : []), join(within, "api")];
  return starts.map((from) => ({ from, within, takes: docs ? "docs" : "listed" }));
}

/** Why a file may not be published, if there is a reason. */
function refusalOf(path: string, { within, takes }: Reach, { sources }: Collector): string | undefined {
  const real = realPath(path);
  const isAstray = !isReachable(realPath(within), real);
  if (takes === "docs" && !isAstray) return undefined;
  // A docs folder often links to pictures elsewhere in its project.
  if (isAstray && !(takes === "docs" && pictureType.test(real)))
    return "it links to a hidden file, or out of its folder";
  if (takes === "pictures" && ![path, real].every((name) => pictureType.test(name)))
    return "a module that is in no package brings only pictures along";
  if (![path, real].every((name) => pictureType.test(name) || otherType.test(name)))
    return "only pictures, recordings, PDF, plain text and data come along from beside the sources";
  const bytes = sources.read(path) ?? new Uint8Array();
  if (/\.svg$/i.test(path))
    return isInertSvg(new TextDecoder().decode(bytes)) ? undefined : "this SVG holds more than a drawing";
  // Where a server does not know a type, the browser goes by the first characters.
  return /^\s*<[a-z!?]/i.test(new TextDecoder().decode(bytes.subarray(0, 1500)))
    ? "it starts like HTML or XML"
    : undefined;
}

/**
 * The file that a docstring's relative URL names: beside the Python file, within its package; or else in the docs
 * folder. A docstring is not trusted, so this alone decides what it may publish, by where the file really is.
 */
export function findLinkedFile(collector: Collector, request: Request): LinkedFile | undefined {
  const { url } = request;
  const ofDocs = reachOfDocs(request);
  // A page may be named by its address in the site: `/guide/kiln`, `guide/kiln.html`.
  const stem = url.replace(/\/$|\.html$/, "");
  const pages = extname(stem) ? [] : [".md", ".mdx", "/index.md", "/index.mdx"].map((ending) => stem + ending);
  let refused: LinkedFile | undefined;
  for (const reach of [...reachOfPackage(collector, request), ...ofDocs]) {
    for (const name of [url, ...(ofDocs.includes(reach) ? pages : [])]) {
      const path = join(reach.from, name);
      if (!isReachable(reach.within, path) || collector.sources.kindOf(path) !== "file") continue;
      // A page is linked to, and never copied.
      if (pageType.test(path)) return { path, isPage: true };
      const refusal = refusalOf(path, reach, collector);
      if (!refusal) return { path, isPage: false };
      refused ??= { path, isPage: false, refusal };
    }
  }
  return refused;
}

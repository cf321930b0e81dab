import { dirname, extname, join, relative } from "node:path";
import type { Collector } from "@repydoc/collector";
import type { LinkedFile } from "@repydoc/render";
import { isWithin, realPath } from "@repydoc/sources";

interface Request {
  url: string;
  pythonFile: string;
  page: string;
  docs?: string;
}

/** A file from beside the Python sources is published on the site's origin, where a script in it would run. */
function mayRunScript(path: string, sources: Collector["sources"]): boolean {
  if (/\.(\w*html?|xht|xml|xslt?|svgz)$/i.test(path)) return true;
  if (!/\.svg$/i.test(path)) return false;
  const text = Buffer.from(sources.read(path) ?? [])
    .toString("latin1")
    .replace(/[\0\t\r\n]/g, " ");
  return /(?<!de)script|\son[a-z]+\s*=|foreignObject|<!ENTITY|<\?xml-stylesheet|xhtml|&#|<(\w+:)?(set|animate|a)\b|^(?!.*<svg)/i.test(
    text,
  );
}

/**
 * The file that a docstring's relative URL names: beside the Python file, within its package; or else in the docs
 * folder. A docstring is not trusted, so nothing outside those is found, and no hidden file.
 */
export function findLinkedFile(
  { paths, sources }: Collector,
  { url, pythonFile, page, docs }: Request,
): LinkedFile | undefined {
  const docsFolder = docs ?? (page ? dirname(page) : undefined);
  const searchPath = paths.filter((path) => isWithin(path, pythonFile)).sort((a, b) => b.length - a.length)[0];
  const top = searchPath && relative(searchPath, dirname(pythonFile)).split(/[\\/]/)[0];
  const places = [
    { from: dirname(pythonFile), within: searchPath && top ? join(searchPath, top) : dirname(pythonFile) },
  ];
  if (docsFolder) {
    places.push({ from: docsFolder, within: docsFolder });
    // MkDocs reads a docstring's links from the page that shows it, which is mostly one folder down.
    if (page) places.push({ from: dirname(page), within: docsFolder });
    places.push({ from: join(docsFolder, "api"), within: docsFolder });
  }
  // A page may be named by its address in the site: `/guide/kiln`, `guide/kiln.html`.
  const stem = url.replace(/\/$|\.html$/, "");
  const pages = extname(stem) ? [] : [".md", ".mdx", "/index.md", "/index.mdx"].map((ending) => stem + ending);
  const tries = places.flatMap(({ from, within }) =>
    [url, ...(within === docsFolder ? pages : [])].map((name) => ({ path: join(from, name), within })),
  );
  for (const { path, within } of tries) {
    if (!isWithin(within, path) || /(^|[\\/])\./.test(relative(within, path)) || sources.kindOf(path) !== "file")
      continue;
    if (within !== docsFolder && mayRunScript(path, sources)) continue;
    if (isWithin(realPath(within), realPath(path)))
      return { path, isPage: /^\.(md|mdx|markdown)$/i.test(extname(path)) };
  }
  return undefined;
}

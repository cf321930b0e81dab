import { unescape as decodeUrl } from "node:querystring";
import { readVersion, type Version } from "@repydoc/model";

/** A file as a project's page in a simple index gives it. */
interface Link {
  url: string;
  filename?: string;
  hashes?: Record<string, unknown>;
  yanked?: unknown;
}

export interface ListedFile {
  url: URL;
  file: string;
  version: Version;
  /** Digests by their algorithm. */
  hashes: Record<string, unknown>;
  isYanked: boolean;
}

export const normalName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

/** The links in the JSON of PEP 691. */
function jsonLinks(page: string): Link[] {
  const { files } = JSON.parse(page) as { files?: Link[] };
  if (!Array.isArray(files)) throw new Error("its JSON lists no files");
  return files.filter((link) => typeof link?.url === "string");
}

function hrefOf(tag: string): string | undefined {
  const [, ...spellings] = /\shref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i.exec(tag) ?? [];
  const character = (_: string, code?: string) => (code ? String.fromCharCode(Number(`0${code}`)) : "&");
  return spellings.find(Boolean)?.replace(/&(?:amp|#(x[\da-f]+|\d+));/gi, character);
}

/** The links in the HTML of PEP 503. A quoted attribute may hold a `>`, as `data-requires-python` does on some indexes. */
function htmlLinks(page: string): Link[] {
  return (page.match(/<a\s(?:[^<>"]|"[^"]*")*/gi) ?? []).flatMap((tag) => {
    const url = hrefOf(tag);
    const [, algorithm, digest] = /#(\w+)=(\w+)$/.exec(url ?? "") ?? [];
    return url ? { url, hashes: algorithm ? { [algorithm]: digest } : {}, yanked: /\sdata-yanked\b/i.test(tag) } : [];
  });
}

/** In an old sdist's name, both the project and the version may have hyphens: `my-shop-1.0-beta.tar.gz`. */
function versionOf(file: string, project: string): Version | undefined {
  if (file.endsWith(".whl")) return readVersion(file.split("-")[1] ?? "");
  const parts = /^(.*)\.(?:tar\.gz|tgz|zip)$/.exec(file)?.[1]?.split("-") ?? [];
  const start = parts.findIndex((_, end) => normalName(parts.slice(0, end).join("-")) === normalName(project));
  return readVersion(parts.slice(start).join("-"));
}

/** The wheels and sdists on a project's page, which may be HTML or JSON. */
export function listedFiles(project: string, page: string, address: string): ListedFile[] {
  const isJson = page.trimStart().startsWith("{");
  const declared = isJson ? undefined : hrefOf(/<base\s[^<>]*/i.exec(page)?.[0] ?? "");
  const base = new URL(declared ?? "", address).href;
  return (isJson ? jsonLinks(page) : htmlLinks(page)).flatMap((link) => {
    if (!URL.canParse(link.url, base)) return [];
    const url = new URL(link.url, base);
    const file = String(link.filename ?? decodeUrl(url.pathname)).replace(/^.*[\\/]/s, "");
    const version = versionOf(file, project);
    return version ? { url, file, version, hashes: link.hashes ?? {}, isYanked: Boolean(link.yanked) } : [];
  });
}

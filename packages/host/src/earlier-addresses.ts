import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decodeUrl, isAbsoluteUrl } from "@repydoc/autorefs";
import type { HostProject } from "@repydoc/project";
import { redirect } from "@repydoc/site";
import { stylesheetFile } from "./assets.ts";
import { routeOf } from "./mkdocs/contents.ts";

/** A script for pages that `api` generates. A link to an object that has got a page of its own then leads on to it. */
export const movedScript = (): string => readFileSync(join(dirname(stylesheetFile()), "site/moved.js"), "utf8");

const htmlOf = (file: string) => file.replace(/\.md$/, ".html");

/** The files at which generated pages once were, each with the URL that it leads to. `base` is that of the site's root. */
export function formerFiles(project: HostProject, folder: string, base: string, isFlat = false): [string, string][] {
  const pages = project.registry.pages().filter(({ url }) => url.startsWith(base));
  const sources = pages.map(({ path, url }) => [path.replaceAll("\\", "/"), url] as const);
  const urls = new Map(sources.map(([path, url]) => [path.slice(path.lastIndexOf(`/${folder}/`) + 1), url]));
  const routeAt = (url: string) => routeOf(decodeUrl(url.slice(base.length)));
  const taken = new Set(pages.map(({ url }) => routeAt(url)));
  const urlOf = (file: string) =>
    urls.get(`${folder}/${file}`) ?? sources.find(([path]) => path.endsWith(`/${folder}/${file}`))?.[1];

  return project.apiPages().pages.flatMap(({ file, otherFile }): [string, string][] => {
    const url = otherFile && urlOf(file);
    const [route, own] = [routeAt(url ?? ""), routeOf(htmlOf(`${folder}/${file}`))];
    if (!otherFile || !url || !route.endsWith(own)) return [];
    const other = route.slice(0, -own.length) + htmlOf(`${folder}/${otherFile}`);
    if (isFlat) return urls.has(`${folder}/${otherFile}`) ? [] : [[other, url]];
    return taken.has(routeOf(other)) ? [] : [[routeOf(other) + (url.endsWith(".html") ? ".html" : "/index.html"), url]];
  });
}

/** Those files' content. */
export function redirectFiles(urls: [string, string][], base: string): [string, Uint8Array][] {
  return urls.map(([file, url]) => [
    file,
    Buffer.from(redirect(file, isAbsoluteUrl(url) ? url : `/${url.slice(base.length)}`)),
  ]);
}

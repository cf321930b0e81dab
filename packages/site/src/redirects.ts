import { posix } from "node:path";
import { isAbsoluteUrl, isSafeUrl, pathToUrl, withFragment } from "@repydoc/autorefs";
import { nearest, type Problem } from "@repydoc/model";
import type { HostProject } from "@repydoc/project";
import { addressOf, apiFolderOf, isPageFile } from "./addresses.ts";
import { pathFrom } from "./navigation/entries.ts";
import type { Contents } from "./pages.ts";

/** The earlier addresses of pages, and those that `site.redirects` names. None takes the place of a page or a file. */
export function findRedirects({ config, placeInConfig }: HostProject, { pages, files }: Contents) {
  const urls = new Map<string, string>();
  const problems: Problem[] = [];
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const taken = new Set([...pages.map((page) => page.output), ...files.keys()]);
  function add(file: string, url: string): void {
    if (!taken.has(file)) urls.set(file, url);
  }

  for (const { api, flat, url } of pages) {
    add(flat, url);
    const other = api?.otherFile && addressOf(`${apiFolderOf(config)}/${api.otherFile}`, config);
    if (other) for (const file of [other.flat, other.output]) add(file, url);
  }
  for (const [written, target] of Object.entries(config.site?.redirects ?? {})) {
    const warn = (message: string, suggestion?: string) =>
      problems.push({
        ruleId: "bad-config",
        severity: "warning",
        message,
        suggestion,
        ...placeInConfig(["site", "redirects", written]),
      });
    const old = pathFrom(".", written.replace(/^\//, ""));
    const file = isPageFile(old) ? addressOf(old, config).output : old.replace(/\/$/, "/index.html");
    const [path = "", fragment] = target.split("#", 2);
    const place = pathFrom(".", path.replace(/^\//, ""));
    const url = byFile.get(place)?.url ?? (files.has(place) ? `/${pathToUrl(place)}` : undefined);
    if (/^\.\.(\/|$)|^\/|:/.test(file)) warn(`The redirect from \`${written}\` is not within the site`);
    else if (taken.has(file)) warn(`The redirect from \`${written}\` is left out, since that is a page of the site`);
    else if (isAbsoluteUrl(target) && isSafeUrl(target)) add(file, target);
    else if (url) add(file, withFragment(url, fragment));
    else warn(`A redirect leads to \`${target}\`, which is no page of the docs`, nearest(place, byFile.keys()));
  }
  // A name that is a folder too can be no file. The earlier address gives way, since the user did not ask for it.
  const folders = new Set([...taken, ...urls.keys()].map((file) => posix.dirname(file)));
  for (const { flat } of pages) if (folders.has(flat)) urls.delete(flat);
  return { urls, problems };
}

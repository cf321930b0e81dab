import { posix } from "node:path";
import { pathToUrl } from "@repydoc/autorefs";
import type { Config } from "@repydoc/project";

export const isPageFile = (file: string): boolean => /\.(md|markdown)$/i.test(file);

/** The folder of the generated pages. */
export const apiFolderOf = ({ site }: Config): string => site?.api_folder ?? "api";

/** Where a Markdown file is published. A README is its folder's front page, unless `hasIndex`. */
export function addressOf(file: string, { site }: Config, hasIndex = false) {
  const stem = file.replace(/\.\w+$/, "");
  const name = posix.basename(stem);
  const isFront = name === "index" || (/^readme$/i.test(name) && !hasIndex);
  /** Its place in a site of plain files. */
  const flat = isFront ? posix.join(file, "../index.html") : `${stem}.html`;
  if (!site?.use_directory_urls) return { isFront, flat, output: flat, url: `/${pathToUrl(flat)}` };
  const output = isFront ? flat : `${stem}/index.html`;
  return { isFront, flat, output, url: `/${pathToUrl(output.slice(0, -"index.html".length))}` };
}

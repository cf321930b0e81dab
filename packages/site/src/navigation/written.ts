import { posix } from "node:path";
import { isAbsoluteUrl, isSafeUrl, pathToUrl } from "@repydoc/autorefs";
import { nearest, type Problem } from "@repydoc/model";
import type { Contents, SitePage } from "../pages.ts";
import type { Entry } from "./entries.ts";
import { folderTree } from "./folders.ts";
import { compare, labelFor, type NavItem, sortKey } from "./items.ts";

export interface Surroundings extends Pick<Contents, "pages" | "files" | "excluded"> {
  apiFolder: string;
  titleOf(page: SitePage): string;
  /** Whether only its name puts it in the sidebar. */
  isUnlisted(page: SitePage): boolean;
  /** Those of a folder's own navigation file, if it has one. */
  entriesIn(folder: string): Entry[] | undefined;
  problems: Problem[];
}

const asPattern = (glob: string) => new RegExp(`^${glob.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[^/]*")}$`);
const foldersAround = (path: string): string[] =>
  path.includes("/") ? [posix.dirname(path), ...foldersAround(posix.dirname(path))] : [];

/** Makes the items for what the user wrote. A folder or a pattern stands for the pages in it that nothing names. */
export function writtenTree(entries: Entry[], site: Surroundings) {
  const { apiFolder, titleOf } = site;
  const byFile = new Map(site.pages.map((page) => [page.file, page]));
  const folders = new Set(site.pages.flatMap((page) => foldersAround(page.file)));
  const paths = [[...byFile.keys()], [...folders]].flatMap((all) =>
    all.sort((a, b) => compare(sortKey(a), sortKey(b))),
  );
  const used = new Set<string>();
  const titles = new Map<SitePage, string>();

  const bare = (target: string) => target.replace(/^\/|\/$/g, "");
  const pageAt = (target: string) => byFile.get(target.replace(/^\//, "")) ?? byFile.get(`${target}.md`);
  function reserve({ target, children }: Entry): void {
    if (target !== undefined) used.add(pageAt(target)?.file ?? bare(target));
    children.forEach(reserve);
  }

  function pageItem(page: SitePage, title?: string): NavItem {
    used.add(page.file);
    if (title && !titles.has(page)) titles.set(page, title);
    return { label: title || titleOf(page), url: page.url.slice(1), children: [] };
  }

  /** A section's first page is its own, if it is a front page with no title in `nav`, or has the section's title. */
  function section(label: string, children: NavItem[], firstIsFront: boolean): NavItem[] {
    const [first, ...rest] = children;
    if (!first) return [];
    const isOwn = first.url !== undefined && (firstIsFront || first.label.toLowerCase() === label.toLowerCase());
    return [isOwn && first.children.length === 0 ? { label, url: first.url, children: rest } : { label, children }];
  }

  function matching(pattern: string): NavItem[] {
    const test = asPattern(bare(pattern));
    const found = paths.filter((path) => test.test(path) && (folders.has(path) || !pattern.endsWith("/")));
    const isFront = (path: string) => Number(byFile.get(path)?.isFront ?? false);
    return found
      .sort((a, b) => isFront(b) - isFront(a))
      .flatMap((path) => {
        const page = byFile.get(path);
        return used.has(path) || (page && site.isUnlisted(page)) ? [] : page ? pageItem(page) : folderItems(path);
      });
  }

  function folderItems(folder: string, title?: string): NavItem[] {
    used.add(folder);
    const label = title ?? labelFor(posix.basename(folder));
    if (folder === apiFolder && site.pages.some((page) => page.api)) {
      const pages = site.pages.filter(({ file }) => file.startsWith(`${folder}/`) && !used.has(file));
      for (const { file } of pages) used.add(file);
      const item = folderTree(pages, titleOf, apiFolder).items.get(folder);
      return item ? [{ ...item, label: title ?? item.label }] : [];
    }
    const own = site.entriesIn(folder);
    if (own) return listed(label, own);
    const front = site.pages.find((page) => page.isFront && posix.dirname(page.file) === folder);
    const hasFront = front !== undefined && !used.has(front.file) && !site.isUnlisted(front);
    return section(hasFront ? (title ?? titleOf(front)) : label, matching(`${folder}/*`), hasFront);
  }

  function listed(label: string, children: Entry[]): NavItem[] {
    const [first] = children;
    return section(label, itemsOf(children), !first?.title && pageAt(first?.target ?? "")?.isFront === true);
  }

  function link({ title, target = "", place }: Entry): NavItem[] {
    const href = site.files.has(target) ? pathToUrl(target) : target;
    const isAddress = isAbsoluteUrl(target) || /^(\/|\.\.\/)(?!.*\.md$)/.test(target) || site.files.has(target);
    if (isAddress && isSafeUrl(href)) return [{ label: title ?? target, href, children: [] }];
    if (site.excluded.has(target)) return [];
    const message = `\`nav\` names \`${target}\`, which is no page or folder of the docs`;
    site.problems.push({
      ruleId: "bad-config",
      severity: "warning",
      message,
      suggestion: nearest(target, paths),
      ...place(),
    });
    return [];
  }

  function itemsOf(list: Entry[]): NavItem[] {
    list.forEach(reserve);
    return list.flatMap((entry): NavItem[] => {
      const { title, target, children } = entry;
      if (target === undefined) return listed(title ?? "", children);
      const [path = "", fragment] = target.split("#", 2);
      const page = pageAt(target);
      if (page) return [{ ...pageItem(page, title), children: itemsOf(children) }];
      const withPart = fragment === undefined ? undefined : pageAt(path);
      if (withPart)
        return [{ label: title ?? titleOf(withPart), href: `${withPart.url.slice(1)}#${fragment}`, children: [] }];
      if (folders.has(bare(target)) && !target.startsWith("/")) return folderItems(bare(target), title);
      if (!target.includes("*") || isAbsoluteUrl(target)) return link(entry);
      return title ? section(title, matching(target), false) : matching(target);
    });
  }

  const children = itemsOf(entries);
  return { children, titles, others: site.pages.filter((page) => !used.has(page.file) && !site.isUnlisted(page)) };
}

import { posix } from "node:path";
import { decodeUrl, isAbsoluteUrl } from "@repydoc/autorefs";
import { isMapping, type Place, type Problem } from "@repydoc/model";
import type { List, Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";

/** One line of a navigation that the user wrote. */
export interface Entry {
  title?: string;
  /** A page, a folder or a pattern below the docs folder, or an address. */
  target?: string;
  children: Entry[];
  place(): Place;
}

/** A path as written in `folder`, from the docs folder. */
export function pathFrom(folder: string, written: string): string {
  const path = written.trim();
  return isAbsoluteUrl(path) || path.startsWith("/") ? path : posix.join(folder, path.replaceAll("\\", "/"));
}

/** The config's `nav`. */
export function configEntries(nav: unknown, placeOf: (keys: string[]) => Place, problems: Problem[]): Entry[] {
  function read(value: unknown, keys: string[]): Entry[] {
    const place = () => placeOf(keys);
    if (typeof value === "string") return [{ target: pathFrom(".", value), children: [], place }];
    if (Array.isArray(value)) return value.flatMap((item, index) => read(item, [...keys, String(index)]));
    if (isMapping(value)) {
      return Object.entries(value).map(([title, held]) => {
        const children = read(held, [...keys, title]);
        return typeof held === "string" ? { ...(children[0] as Entry), title } : { title, children, place };
      });
    }
    const message = "An entry of `nav` must be a page, an address, or a title with one of those or with a list";
    problems.push({ ruleId: "bad-config", severity: "warning", message, ...place() });
    return [];
  }
  return read(nav, []);
}

/** The list in a Markdown file of `folder`: the one after `<!--nav-->`, or else the last. */
export function listEntries(tree: Root, file: string, folder: string): Entry[] {
  function read(list: List): Entry[] {
    return list.children.map(({ children, position }) => {
      const line = children.find((node) => node.type === "paragraph");
      const link = line?.children.find((node) => node.type === "link");
      const below = children.flatMap((node) => (node.type === "list" ? read(node) : []));
      const text = textOf(link ?? line, { includeHtml: false });
      const isPattern = !link && below.length === 0 && text.includes("*");
      const target = link ? (isAbsoluteUrl(link.url) ? link.url : decodeUrl(link.url)) : isPattern ? text : undefined;
      const place = () => ({ file, line: position?.start.line });
      return {
        title: isPattern ? undefined : text,
        target: target && pathFrom(folder, target),
        children: below,
        place,
      };
    });
  }
  const marker = tree.children.findIndex((node) => node.type === "html" && /^<!--\s*nav\s*-->/.test(node.value));
  const lists = tree.children.slice(marker + 1).filter((node) => node.type === "list");
  const list = lists.at(marker < 0 ? -1 : 0);
  return list ? read(list) : [];
}

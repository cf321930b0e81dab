import { lastPart, type Problem } from "@repydoc/model";
import type { Options } from "@repydoc/render";
import type { FileNamer } from "./files.ts";
import type { Shown } from "./homes.ts";
import type { Layout, ObjectItem, PageItem, Section } from "./layout.ts";
import { directive, heading, joinBlocks } from "./markdown.ts";
import type { ApiPage, ApiPages } from "./pages.ts";

/** What the layouts of one project share. */
export interface Placing {
  listed: Map<ObjectItem, Shown | undefined>;
  /** The objects that have their directive already. */
  placed: Set<Shown>;
  files: FileNamer;
  /** Options for each directive that does not set them. */
  added: Partial<Options>;
}

interface Row {
  shown: Shown;
  name: string;
  text?: string;
}

/** One table for each run of rows of one version. */
function tables(rows: Row[]): string[] {
  const runs: [Row, ...Row[]][] = [];
  for (const row of rows) {
    if (runs.at(-1)?.[0].shown.version === row.shown.version) runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  return runs.map((run) => {
    const { identifier, version } = run[0].shown;
    const summary_of = run.map(({ shown, name, text }) => ({
      path: shown.identifier.slice(version.length),
      name,
      text,
    }));
    return directive(identifier, 2, { summary_of });
  });
}

/** A layout's index, and the pages below it. */
export function layoutPages(layout: Layout, { listed, placed, files, added }: Placing): ApiPages {
  const { dir } = layout;
  const problems: Problem[] = [];
  const isSingle = layout.style === "single-page";
  const index: ApiPage = {
    file: takeFile(dir ? `${dir}/index.md` : "index.md", layout, "dir"),
    title: layout.title,
    label: layout.title,
    body: "",
  };
  const pages = [index];
  let groups: string[] = [];

  function takeFile(written: string, { place }: Layout | PageItem, remedy: string): string {
    const { file, isFree } = files.forLayout(written);
    const message = `Two generated pages would be \`${file}\`; give this one another \`${remedy}\``;
    if (!isFree) problems.push({ ruleId: "bad-layout", severity: "error", message, ...place });
    return file;
  }

  function nameOf({ path, version, listedAs }: Shown): string {
    if (listedAs) return version + listedAs;
    const start = `${layout.package}.`;
    return (version + path).startsWith(start) ? (version + path).slice(start.length) : version + path;
  }

  /** An object's directive. Its separate members get pages below `page`, or follow it if there is only one page. */
  function show(shown: Shown | undefined, level: number, page: ApiPage): string[] {
    if (!shown || placed.has(shown)) return [];
    placed.add(shown);
    const own = directive(shown.identifier, level, { ...added, ...shown.options });
    if (isSingle) return [own, ...shown.separate.flatMap((member) => show(member, level + 1, page))];
    for (const member of shown.separate) addObjectPage(member, lastPart(member.path), page);
    return [own];
  }

  function addObjectPage(shown: Shown, label: string, parent: ApiPage): void {
    if (placed.has(shown)) return;
    const folder = [dir, shown.version.slice(0, -1)].filter(Boolean).join("/");
    const wish = { kind: shown.object.kind, dir: folder, isFolder: shown.separate.length > 0 };
    const file = shown.listedAs
      ? files.forObject(shown.listedAs, { ...wish, isFolder: false, isFlat: true })
      : files.forObject(shown.path, wish);
    const otherFile = shown.listedAs ? undefined : files.formerFile(shown.path, file, wish);
    const page: ApiPage = { file, otherFile, title: shown.version + shown.path, label, parent: parent.file, body: "" };
    pages.push(page);
    page.body = joinBlocks(show(shown, 1, page));
  }

  function showAll({ name, desc, contents }: PageItem, level: number, page: ApiPage): (string | undefined)[] {
    const blocks = contents.flatMap((it) => (it.kind === "text" ? it.markdown : show(listed.get(it), level + 1, page)));
    return [heading(level, name), desc, ...blocks];
  }

  const pageFiles = new Map<PageItem, string>();

  /** Gives an item its page, and returns its rows for the index. */
  function addPage(item: ObjectItem | PageItem): Row[] {
    const objects = (item.kind === "page" ? item.contents : [item]).flatMap(
      (it) => (it.kind === "object" && listed.get(it)) || [],
    );
    const rows = objects.map((shown) => ({ shown, name: nameOf(shown) }));
    if (item.kind === "object") {
      for (const { shown, name } of rows) addObjectPage(shown, name, index);
      return rows;
    }
    // A page is reached through the first object that it shows.
    const first = objects.find((shown) => !placed.has(shown));
    const page: ApiPage = {
      file: pageFiles.get(item) as string,
      title: item.name,
      label: item.name,
      parent: index.file,
      body: "",
    };
    pages.push(page);
    page.body = joinBlocks(showAll(item, 1, page));
    return item.flatten || !first ? rows : [{ shown: first, name: item.name, text: item.desc }];
  }

  function sectionBlocks({ title, subtitle, desc, contents }: Section): (string | undefined)[] {
    const level = subtitle ? 4 : title ? 3 : 2;
    const blocks = [heading(2, title), heading(3, subtitle), desc];
    const rows: Row[] = [];
    const first = pages.length;
    // A section with no title goes on with the one before it.
    if (title || subtitle) groups = [title ?? groups[0] ?? "", subtitle ?? ""];
    for (const item of contents) {
      const shown = item.kind === "object" ? listed.get(item) : undefined;
      if (item.kind === "text") blocks.push(...tables(rows.splice(0)), item.markdown);
      else if (!isSingle || (shown && placed.has(shown))) rows.push(...addPage(item));
      else
        blocks.push(
          ...tables(rows.splice(0)),
          ...(item.kind === "page" ? showAll(item, level, index) : show(shown, level, index)),
        );
    }
    for (const page of pages.slice(first)) if (page.parent === index.file) page.groups = groups.filter(Boolean);
    return [...blocks, ...tables(rows)];
  }

  for (const item of isSingle ? [] : layout.sections.flatMap((section) => section.contents))
    if (item.kind === "page") pageFiles.set(item, takeFile(`${dir ? `${dir}/` : ""}${item.path}.md`, item, "path"));
  index.body = joinBlocks([heading(1, layout.title), layout.desc, ...layout.sections.flatMap(sectionBlocks)]);
  return { pages, problems };
}

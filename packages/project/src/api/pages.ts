import type { Problem } from "@repydoc/model";
import type { Autodoc } from "@repydoc/remark-autodoc";
import type { Config } from "../config/shape.ts";
import type { History } from "../history/history.ts";
import { generatedDefaults } from "./defaults.ts";
import { createFileNamer } from "./files.ts";
import { frontPage } from "./front-page.ts";
import { findHomes } from "./homes.ts";
import type { ApiRequest, Layout, ObjectItem } from "./layout.ts";
import { layoutPages, type Placing } from "./layout-pages.ts";
import { modulePages } from "./module-pages.ts";
import { withoutWildcards } from "./wildcards.ts";

/** A reference page that `api` asks for. It holds only front matter and directives. */
export interface ApiPage {
  /** Below the folder of generated pages, with forward slashes: `pkg/index.md`, `pkg/cart.md`. */
  file: string;
  title: string;
  /** Its name in a sidebar. */
  label: string;
  /** The `file` of the page that it stands below in a sidebar. */
  parent?: string;
  /** The title and the subtitle of its section in a layout, which a sidebar may group it under. */
  groups?: string[];
  /** Readers may still know it by this address: the file of an earlier release, or the one that it would have with or without pages below it. */
  otherFile?: string;
  /** It stands in for the site's front page, which a host may put it in place of. */
  isFront?: boolean;
  /** The Markdown after the front matter. */
  body: string;
}

export interface ApiPages {
  /** In the order of a sidebar. */
  pages: ApiPage[];
  problems: Problem[];
}

/** A page's whole text. `matter` adds the host's own front matter. */
export function apiPageText({ title, body }: ApiPage, matter: Record<string, unknown> = {}): string {
  const lines = Object.entries({ title, ...matter }).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `---\n${lines.join("\n")}\n---\n\n${body}`;
}

const objectsOf = ({ sections }: Layout): ObjectItem[] =>
  sections
    .flatMap((section) => section.contents)
    .flatMap((item) => (item.kind === "page" ? item.contents : item))
    .filter((item) => item.kind === "object");

/** The packages that `api` documents: those that it names, and the top ones of its layouts' objects. */
export function apiPackages(requests: ApiRequest[]): string[] {
  const topOf = ({ identifier }: ObjectItem) => identifier.replace(/^.*\/|[.:][^/]*$/g, "");
  return [
    ...new Set(requests.flatMap((request) => ("name" in request ? request.name : objectsOf(request).map(topOf)))),
  ];
}

/** The pages of the config's layouts, then a page for each public module of the packages that it names. */
export function apiPages(
  { collector, options }: Autodoc,
  requests: ApiRequest[],
  history?: History,
  config: Config = {},
): ApiPages {
  const added = generatedDefaults(config);
  const layouts = requests.filter((request) => "sections" in request).map((it) => withoutWildcards(it, collector));
  const packages = requests.filter((request) => "name" in request);
  const unknown = packages.flatMap(({ name, place }): Problem[] => {
    const found = collector.resolve(`${name}:`);
    if (found.found) return [];
    const suggestion = found.suggestion?.replace(/:$/, "");
    return [{ ruleId: "unknown-object", severity: "error", message: found.message, suggestion, ...place }];
  });

  const { listed, objects, problems } = findHomes(collector, options, layouts.flatMap(objectsOf));
  const placing: Placing = { listed, placed: new Set(), files: createFileNamer(), added: added.layouts };
  const laidOut = layouts.map((layout) => layoutPages(layout, placing));
  const names = packages.map((request) => request.name);
  const setting = { collector, options, added: added.packages, shown: objects, files: placing.files };
  const front = added.hasFrontPage ? frontPage(collector, names, config.docs, placing.files, problems) : [];
  const pages = [...front, ...laidOut.flatMap((it) => it.pages), ...modulePages(names, setting)];
  return {
    pages: [...pages, ...(history?.pages(pages) ?? [])],
    problems: [...unknown, ...problems, ...laidOut.flatMap((it) => it.problems)],
  };
}

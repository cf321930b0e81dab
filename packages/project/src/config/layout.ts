import type { AutodocSettings } from "@repydoc/remark-autodoc";
import * as z from "zod/mini";

/** An entry of `api`. A layout is checked where it is read, with the place of each mistake. */
export const apiEntry = z.union([z.string(), z.record(z.string(), z.unknown())]);

/** What holds for all the names within a part of a layout. */
interface LayoutScope {
  /** It is put before each name. `null` takes back an outer one. */
  package?: string | null;
  options?: AutodocSettings["options"];
}

type LayoutEntry =
  string | ({ name: string } & LayoutScope & AutodocSettings["options"]) | { kind: "text"; contents: string };

interface LayoutPage extends LayoutScope {
  kind: "page";
  path: string;
  summary?: { name?: string; desc?: string };
  /** Whether the index lists the page's objects in place of the page. @default false */
  flatten?: boolean;
  contents: LayoutEntry[];
}

export interface LayoutConfig extends LayoutScope {
  /** @default "API reference" */
  title?: string;
  desc?: string;
  /** An index with tables and a page for each entry, or all on one page. @default "pkgdown" */
  style?: "pkgdown" | "single-page";
  /** A folder for its pages, within that of the generated ones. */
  dir?: string;
  /** Whether an entry's page and anchor go by its public path, or by its name as listed, as in quartodoc. @default "public" */
  names?: "public" | "listed";
  parser?: "auto" | "google" | "numpy" | "sphinx";
  sections: (LayoutScope & {
    title?: string;
    subtitle?: string;
    desc?: string;
    contents?: (LayoutEntry | LayoutPage)[];
  })[];
}

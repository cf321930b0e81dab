import { headingTitle } from "@repydoc/autorefs";
import type { Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { isTabs } from "../nodes/build.ts";
import type { BlockElement } from "../nodes/types.ts";
import { slugifyOf } from "../slugs.ts";
import { headingIds } from "./contents.ts";
import { holdsOnlyText, type Page } from "./page.ts";

/** Gives each tab the id that MkDocs does. It is on the tab's body, so a browser opens the tab that a link leads to. */
export function nameTabs(tree: Root, { extensions, counts }: Page): void {
  if (!counts.has("tabs")) return;
  const settings = { ...extensions.get("pymdownx.blocks.tab"), ...extensions.get("pymdownx.tabbed") };
  const slugify = settings.slugify ? slugifyOf(settings) : undefined;
  const { unique } = headingIds(tree, extensions.get("toc") ?? {});
  let [section, sets] = ["", 0];
  visit(tree, (node) => {
    if (holdsOnlyText(node)) return SKIP;
    if (node.type === "heading" && settings.combine_header_slug) section = `${headingTitle(node)} `;
    if (node.type !== "blockElement" || !isTabs(node)) return;
    sets++;
    for (const [index, { children }] of (node.children as BlockElement[]).entries()) {
      const [title, body] = children as [BlockElement, BlockElement];
      body.data.hProperties.id = unique(slugify?.(section + textOf(title).trim()) ?? `__tabbed_${sets}_${index + 1}`);
    }
  });
}

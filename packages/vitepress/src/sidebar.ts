import type { ApiPage, Site } from "@repydoc/host";
import type { SidebarItem, SiteConfig } from "./host-types.ts";
import { navItems } from "./mkdocs.ts";

const mark = "repydoc";

/** Stands for the generated pages in a sidebar, as one group. */
export function apiSidebar(text = "API reference"): SidebarItem {
  return Object.assign({ text, items: [] }, { [mark]: true });
}

const linkOf = (file: string, { rewrites }: SiteConfig) =>
  (rewrites.map[file] ?? file).replace(/(?<=^|\/)index\.md$/, "");

function itemsOf(pages: ApiPage[], config: SiteConfig, folder: string): SidebarItem[] {
  const top: SidebarItem[] = [];
  const items = new Map<string | undefined, SidebarItem>();
  for (const { file, label, parent } of pages) {
    const link = linkOf(`${folder}/${file}`, config);
    // The theme writes an item's text as HTML.
    const item = { text: label.replaceAll("&", "&amp;").replaceAll("<", "&lt;"), link };
    items.set(file, item);
    const above = items.get(parent);
    if (!above) top.push(item);
    else if (above.items) above.items.push(item);
    else Object.assign(above, { items: [item], collapsed: !top.includes(above) });
  }
  return top;
}

/** The groups from `apiSidebar`, anywhere in a sidebar. */
function marked(value: unknown): SidebarItem[] {
  if (typeof value !== "object" || !value) return [];
  return mark in value ? [value as SidebarItem] : Object.values(value).flatMap(marked);
}

/** Puts the generated pages where `apiSidebar` stands, or else after the site's own entries. With no sidebar, MkDocs' is taken. */
export function fillSidebar(config: SiteConfig, pages: ApiPage[], site?: Pick<Site, "mkdocs" | "apiFolder">): void {
  const { mkdocs, apiFolder = "api" } = site ?? {};
  const { themeConfig, locales } = config.site;
  const themes = [themeConfig, ...Object.values(locales).map((locale) => locale.themeConfig)];
  if (mkdocs && !themes.some((theme) => theme?.sidebar)) {
    themeConfig.sidebar = navItems(mkdocs.sidebar(), (file) => linkOf(file, config));
    return;
  }
  const groups = themes.flatMap((theme) => marked(theme?.sidebar));
  if (groups.length === 0 && pages.length > 0) {
    const group = apiSidebar();
    groups.push(group);
    const theme = locales.root?.themeConfig?.sidebar ? locales.root.themeConfig : themeConfig;
    const { sidebar = {} } = theme;
    if (Array.isArray(sidebar)) theme.sidebar = [...sidebar, group];
    else {
      const own = sidebar[`/${apiFolder}/`] ?? [];
      theme.sidebar = {
        ...sidebar,
        [`/${apiFolder}/`]: Array.isArray(own) ? [...own, group] : { ...own, items: [...(own.items ?? []), group] },
      };
    }
  }
  // With a base of its own, a group's links do not start from that of the entries around it.
  for (const group of groups) Object.assign(group, { base: "/", items: itemsOf(pages, config, apiFolder) });
}

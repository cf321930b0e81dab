import type { ApiPage } from "@repydoc/host";
import type { SidebarItem, SiteConfig } from "./host-types.ts";

const mark = "repydoc";

/** Stands for the generated pages in a sidebar, as one group. */
export function apiSidebar(text = "API reference"): SidebarItem {
  return Object.assign({ text, items: [] }, { [mark]: true });
}

function itemsOf(pages: ApiPage[], { rewrites }: SiteConfig): SidebarItem[] {
  const top: SidebarItem[] = [];
  const items = new Map<string | undefined, SidebarItem>();
  for (const { file, label, parent } of pages) {
    const link = (rewrites.map[`api/${file}`] ?? `api/${file}`).replace(/(?<=^|\/)index\.md$/, "");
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

/** Puts the generated pages where `apiSidebar` stands, or else after the site's own entries. */
export function fillSidebar(config: SiteConfig, pages: ApiPage[]): void {
  const { themeConfig, locales } = config.site;
  const themes = [themeConfig, ...Object.values(locales).map((locale) => locale.themeConfig)];
  const groups = themes.flatMap((theme) => marked(theme?.sidebar));
  if (groups.length === 0 && pages.length > 0) {
    const group = apiSidebar();
    groups.push(group);
    const theme = locales.root?.themeConfig?.sidebar ? locales.root.themeConfig : themeConfig;
    const { sidebar = {} } = theme;
    if (Array.isArray(sidebar)) theme.sidebar = [...sidebar, group];
    else {
      const own = sidebar["/api/"] ?? [];
      theme.sidebar = {
        ...sidebar,
        "/api/": Array.isArray(own) ? [...own, group] : { ...own, items: [...(own.items ?? []), group] },
      };
    }
  }
  // With a base of its own, a group's links do not start from that of the entries around it.
  for (const group of groups) Object.assign(group, { base: "/", items: itemsOf(pages, config) });
}

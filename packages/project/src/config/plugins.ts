import { causeOf, type Place, ProblemError } from "@repydoc/model";
import { importNamed } from "@repydoc/sources";
import type { Pluggable } from "unified";
import type { Config } from "./shape.ts";
import type { SitePlugin } from "./site.ts";

/** Puts the plugins themselves in place of the names in `site.remarkPlugins` and `site.rehypePlugins`. */
export async function loadSitePlugins(
  { site }: Config,
  folder: string,
  placeOf: (keys: string[]) => Place,
): Promise<void> {
  for (const key of ["remarkPlugins", "rehypePlugins"] as const) {
    async function load(entry: SitePlugin): Promise<SitePlugin> {
      const [name, ...options] = Array.isArray(entry) ? entry : [entry];
      if (typeof name !== "string") return entry;
      try {
        const plugin = await importNamed(name, folder);
        return (options.length > 0 ? [plugin, ...options] : plugin) as Pluggable;
      } catch (error) {
        const message = `Cannot load the plugin \`${name}\`: ${causeOf(error)}`;
        throw new ProblemError({ ruleId: "bad-config", severity: "error", message, ...placeOf(["site", key]) });
      }
    }
    if (site?.[key]) site[key] = await Promise.all(site[key].map(load));
  }
}

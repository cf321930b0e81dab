import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { listOf, mappingOf } from "@repydoc/model";
import type { Mapping } from "./read.ts";
import type { Translation } from "./translation.ts";

/** Material has a list of palettes to switch between. Ours has both schemes of one. */
function paletteOf({ name = "material", palette }: Mapping): Mapping | undefined {
  const all = listOf(palette).map(mappingOf);
  if (name !== "material" && all.length === 0) return undefined;
  const isDark = (it: Mapping | undefined) => it?.scheme === "slate";
  const lightFirst = [...all.filter((it) => !isDark(it)), ...all.filter(isDark)];
  const colour = (key: string) => lightFirst.find((it) => it[key] != null)?.[key];
  // A page may have been written for the one scheme that the site has had.
  const scheme = all.some((it) => it.media) ? "auto" : isDark(all[0]) ? "dark" : "light";
  return { primary: colour("primary") ?? "indigo", accent: colour("accent"), scheme };
}

/** The theme's settings, and the parts of `extra` that Material reads. */
export function translateTheme({ theirs, folder, set, add, leave }: Translation): void {
  const theme = typeof theirs.theme === "string" ? { name: theirs.theme } : mappingOf(theirs.theme);
  for (const key of ["logo", "favicon"]) set(`site.${key}`, theme[key] || undefined, ["theme", key]);
  set("site.lang", theme.language ?? theme.locale, ["theme", "language"]);
  set("site.palette", theirs.theme ? paletteOf(theme) : undefined, ["theme", "palette"]);
  if (theme.font) leave("`theme.font`", "set fonts in `extra_css`");

  const overrides = typeof theme.custom_dir === "string" ? resolve(folder, theme.custom_dir) : undefined;
  if (overrides && existsSync(overrides)) {
    add("site.assets", [overrides], ["theme", "custom_dir"]);
    leave("the templates in `theme.custom_dir`", "use `extra_css` or `site.rehypePlugins`; its other files are copied");
  }

  const extra = mappingOf(theirs.extra);
  const social = listOf(extra.social).map(mappingOf);
  add(
    "site.social",
    social.flatMap(({ link, name }) => (link ? { link, name: name ?? undefined } : [])),
    ["extra", "social"],
  );
  if (extra.version) leave("`extra.version`", "build each version into a folder of its own");
  if (extra.alternate) leave("`extra.alternate`", "build each language into a folder of its own");
  for (const key of ["analytics", "consent"])
    if (extra[key]) leave(`\`extra.${key}\``, "add a script to `extra_javascript`");
}

import { isAbsoluteUrl, pathToUrl, splitUrl } from "@repydoc/autorefs";
import { escapeHtml, nearest, type Problem } from "@repydoc/model";
import type { HostProject, SiteConfig } from "@repydoc/project";
import type { SitePage } from "../pages.ts";
import type { Site } from "../site.ts";
import { icon } from "./icons.ts";

const settingsOf = (site: Site): SiteConfig => site.project.config.site ?? {};

const fileOf = (written: string) => splitUrl(written).path.replace(/^\.?\//, "");

/** A file of the docs or a web address, ready for an attribute. */
export const assetUrl = (written: string, root: string): string =>
  isAbsoluteUrl(written)
    ? escapeHtml(written)
    : root + escapeHtml(pathToUrl(fileOf(written)) + (/[?#].*/s.exec(written)?.[0] ?? ""));

/** Where the site is published, with a slash at the end. */
export const siteUrl = (site: Site): string | undefined => settingsOf(site).site_url?.replace(/\/?$/, "/");

/** A warning for each file that the config puts on every page, and that the site does not have. */
export function missingBrandFiles({ config, placeInConfig }: HostProject, files: Map<string, string>): Problem[] {
  return (["logo", "favicon", "extra_css", "extra_javascript"] as const).flatMap((key) =>
    [config.site?.[key] ?? []].flat().flatMap((entry, index): Problem[] => {
      const written = typeof entry === "string" ? entry : entry.path;
      if (isAbsoluteUrl(written) || files.has(fileOf(written))) return [];
      const message = `\`${key}\` names \`${written}\`, which is no file of the docs`;
      const place = placeInConfig(["site", key, String(index)]);
      return [
        { ruleId: "bad-config", severity: "warning", message, suggestion: nearest(written, files.keys()), ...place },
      ];
    }),
  );
}

/** Material's names. `custom` leaves the colour to the project's own stylesheet. */
const colours = new Map(
  Object.entries({
    ...{ red: "#ef5552", pink: "#e92063", purple: "#ab47bd", "deep-purple": "#7e56c2", indigo: "#4051b5" },
    ...{ blue: "#2094f3", "light-blue": "#02a6f2", cyan: "#00bdd6", teal: "#009485", green: "#4cae4f" },
    ...{ "light-green": "#8bc34b", lime: "#cbdc38", yellow: "#ffec3d", amber: "#ffc105", orange: "#ffa724" },
    ...{ "deep-orange": "#ff6e42", brown: "#795649", grey: "#757575", "blue-grey": "#546d78", black: "#14151a" },
    ...{ white: "#ffffff", default: "#4051b5", custom: "#4051b5" },
  }),
);

/** The palette, in the variables that a Material project's own stylesheet may set anew. */
export function paletteStyle(site: Site): string[] {
  const { primary, accent } = settingsOf(site).palette ?? {};
  const colour = (name: string) => colours.get(name.toLowerCase().replaceAll(" ", "-")) ?? name.replace(/[;{}]/g, "");
  const declarations = [
    primary && `--md-primary-fg-color: ${colour(primary)};`,
    accent && `--md-accent-fg-color: ${colour(accent)};`,
    // A link must stand out from the text.
    /^(black|white|(blue.)?grey)$/i.test(primary ?? "") && `--md-typeset-a-color: ${colour("indigo")};`,
  ].filter(Boolean);
  return declarations.length > 0 ? [`:root {\n  ${declarations.join("\n  ")}\n}\n`] : [];
}

export function stylesheets(site: Site, root: string): string[] {
  const all = new Set([...(site.files.has("custom.css") ? ["custom.css"] : []), ...(settingsOf(site).extra_css ?? [])]);
  return Array.from(all, (file) => `<link rel="stylesheet" href="${assetUrl(file, root)}">`);
}

export function scripts(site: Site, root: string): string[] {
  return (settingsOf(site).extra_javascript ?? []).map((entry) => {
    const {
      path,
      type = /\.mjs$/.test(path) ? "module" : "",
      ...flags
    } = typeof entry === "string" ? { path: entry } : entry;
    const attributes = Object.entries(flags).map(([name, isOn]) => (isOn ? ` ${name}` : ""));
    return `<script src="${assetUrl(path, root)}"${type && ` type="${escapeHtml(type)}"`}${attributes.join("")}></script>\n`;
  });
}

export function logo(site: Site, root: string): string {
  const { logo: file } = settingsOf(site);
  return file ? `<img src="${assetUrl(file, root)}" alt="">` : "";
}

const withoutScheme = (url: string) => url.replace(/^\w+:(\/\/)?(www\.)?|\/$/g, "");

export function repositoryLink(site: Site): string {
  const { repo_url: url, repo_name } = settingsOf(site);
  if (!url) return "";
  const name = escapeHtml(repo_name ?? withoutScheme(url).split("/").slice(-2).join("/"));
  return `<a class="rp-repository" href="${escapeHtml(url)}" aria-label="Repository: ${name}">${icon("repository")}<span>${name}</span></a>\n`;
}

export function editLink(site: Site, page: SitePage | undefined): string {
  const { repo_url = "", edit_uri: uri } = settingsOf(site);
  if (!uri || !page || page.api) return "";
  const parts = { path: page.file, path_noext: page.file.replace(/\.\w+$/, "") };
  const template = uri.includes("{path") ? uri : `${uri.replace(/\/?$/, "/")}{path}`;
  const path = template.replace(/\{(path|path_noext)(!q)?\}/g, (_, key: keyof typeof parts, isQuoted) =>
    isQuoted ? encodeURIComponent(parts[key]) : pathToUrl(parts[key]),
  );
  const base = /^[?#]/.test(path) ? repo_url : repo_url.replace(/\/?$/, "/");
  const url = URL.parse(path) ?? URL.parse(path, base);
  return url ? `<a href="${escapeHtml(url.href)}">Edit this page</a>` : "";
}

export function footer(site: Site): string {
  const { copyright = "", social = [] } = settingsOf(site);
  const links = social.map(
    ({ link, name }) =>
      `<a href="${escapeHtml(link)}" rel="me">${escapeHtml(name ?? withoutScheme(link).replace(/\/.*/, ""))}</a>`,
  );
  return copyright || links.length > 0
    ? `<div class="rp-imprint"><span>${copyright}</span>${links.join("")}</div>`
    : "";
}

import { escapeHtml } from "@repydoc/model";
import type { Passage } from "../page/passages.ts";
import type { SitePage } from "../pages.ts";
import { places, rootFrom, urlFrom } from "../places.ts";
import type { Site } from "../site.ts";
import * as brand from "./brand.ts";
import { icon } from "./icons.ts";
import { breadcrumbs, neighbours, sidebar } from "./sidebar.ts";
import { tableOfContents } from "./table-of-contents.ts";

export interface Shell {
  /** Its place in the site. */
  file: string;
  /** The way to the site's root. @default the one from `file` */
  root?: string;
  /** The page of the docs that it is, which has a Markdown twin too. */
  page?: SitePage;
  /** Whether its front matter hides the table of contents. */
  hidesContents?: boolean;
  title: string;
  summary?: string;
  passages?: Passage[];
  content: string;
}

/** It runs before the first paint, so that the chosen theme does not flash. */
function themeScript(scheme = "auto"): string {
  const stored = scheme === "auto" ? 'localStorage["rp-theme"]||""' : `localStorage["rp-theme"]??r.dataset.theme`;
  return `let r=document.documentElement;r.className="rp-js";try{r.dataset.theme=${stored}}catch{}`;
}

/** What a Material project's own styles and scripts count on: the scheme on the body, and `document$`. */
const materialScript = `<script>{let r=document.documentElement,m=matchMedia("(prefers-color-scheme:dark)"),f=m.onchange=()=>{document.body.dataset.mdColorScheme=(r.dataset.theme?r.dataset.theme=="dark":m.matches)?"slate":"default"};f();new MutationObserver(f).observe(r,{attributes:true});window.document$={subscribe(g){document.readyState=="loading"?addEventListener("DOMContentLoaded",()=>g(document)):g(document)}}}</script>\n`;

const defaultIcon = `data:image/svg+xml,${encodeURIComponent(
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='#fff'><rect width='16' height='16' rx='4' fill='#4f55d9'/><path d='M3 5h2v2H3zm4 0h2v2H7zm4 0h2v2h-2zM3 9h2v2H3zm4 0h2v2H7zm4 0h2v2h-2z'/></svg>",
)}`;

function head(site: Site, { file, page, title, summary }: Shell, root: string): string {
  const settings = site.project.config.site ?? {};
  const found = ["svg", "png", "ico"].map((type) => `favicon.${type}`).find((name) => site.files.has(name));
  const favicon = settings.favicon ?? found;
  const description = summary || settings.description;
  const base = brand.siteUrl(site);
  return [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title === site.title ? title : `${title} · ${site.title}`)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    page && base && `<link rel="canonical" href="${escapeHtml(base + page.url.slice(1))}">`,
    `<link rel="icon" href="${favicon ? brand.assetUrl(favicon, root) : defaultIcon}">`,
    page && `<link rel="alternate" type="text/markdown" href="${urlFrom(file, places.twin(file))}">`,
    `<link rel="stylesheet" href="${root}${places.stylesheet}">`,
    ...brand.stylesheets(site, root),
    `<script>{${themeScript(settings.palette?.scheme)}}</script>`,
    `<script defer src="${root}${places.script}"></script>`,
  ]
    .filter(Boolean)
    .join("\n");
}

const attribute = (name: string, ...words: (string | false | undefined)[]) =>
  words.some(Boolean) ? ` ${name}="${words.filter(Boolean).join(" ")}"` : "";

/** The whole document around a page's content. On a narrow screen both side columns are popovers, which need no script. */
export function pageShell(site: Site, shell: Shell): string {
  const { file, root = rootFrom(file), page, passages = [], hidesContents, content } = shell;
  const { navigation } = site;
  const { mkdocs, site: { lang = "en", palette, use_directory_urls } = {} } = site.project.config;
  const index = navigation.indexOf.get(page?.url ?? "");
  const current = index === undefined ? undefined : navigation.order[index];
  const contents = hidesContents ? "" : tableOfContents(passages);
  const twin = page ? `<a href="${urlFrom(file, places.twin(file))}">View as Markdown</a>` : "";
  return `<!doctype html>
<html lang="${escapeHtml(lang)}" data-root="${root}"${attribute("data-theme", palette?.scheme !== "auto" && palette?.scheme)}>
<head>
${head(site, shell, root)}
</head>
<body${attribute("class", palette?.primary && "rp-coloured", mkdocs && "rp-mkdocs")}>
${mkdocs ? materialScript : ""}<nav${attribute("class", "rp-bar", mkdocs && "md-header")} aria-label="Site">
<a class="rp-skip" href="#rp-main">Skip to content</a>
<button class="rp-show-pages" popovertarget="rp-pages" aria-label="Pages">${icon("menu")}</button>
<a class="rp-home" href="${root}${use_directory_urls ? "" : "index.html"}">${brand.logo(site, root)}${escapeHtml(site.title)}</a>
<button class="rp-show-search" aria-label="Search" aria-keyshortcuts="/ Control+K">${icon("search")}<span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button class="rp-switch-theme" aria-label="Switch between light and dark">${icon("theme")}</button>
${brand.repositoryLink(site)}${contents && `<button class="rp-show-contents" popovertarget="rp-contents" aria-label="On this page">${icon("contents")}</button>`}
</nav>
<div class="rp-columns">
<nav id="rp-pages" popover aria-label="Pages">${sidebar(navigation, current, root)}</nav>
<main id="rp-main"${attribute("class", mkdocs && "md-content md-typeset")}>
${breadcrumbs(current, root)}
${content}
<nav class="rp-foot" aria-label="More">${index === undefined ? "" : neighbours(navigation, index, root)}<p><a href="${root}${places.contents}">All pages</a>${brand.editLink(site, page)}${twin}</p>${brand.footer(site)}</nav>
</main>
${contents && `<nav id="rp-contents" popover aria-label="On this page"><p>On this page</p>${contents}</nav>`}
</div>
${brand.scripts(site, root).join("")}</body>
</html>
`;
}

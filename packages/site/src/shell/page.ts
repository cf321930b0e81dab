import { escapeHtml } from "@repydoc/model";
import type { Passage } from "../page/passages.ts";
import { places, rootFrom, urlFrom } from "../places.ts";
import type { Site } from "../site.ts";
import { icon } from "./icons.ts";
import { breadcrumbs, neighbours, sidebar } from "./sidebar.ts";
import { tableOfContents } from "./table-of-contents.ts";

export interface Shell {
  /** Its place in the site. */
  file: string;
  /** That of a page in the navigation, which has a Markdown twin too. */
  url?: string;
  title: string;
  summary?: string;
  passages?: Passage[];
  content: string;
}

/** It runs before the first paint, so that the chosen theme does not flash. */
const themeScript = `let r=document.documentElement;r.className="rp-js";try{r.dataset.theme=localStorage["rp-theme"]||""}catch{}`;

const defaultIcon = `data:image/svg+xml,${encodeURIComponent(
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='#fff'><rect width='16' height='16' rx='4' fill='#4f55d9'/><path d='M3 5h2v2H3zm4 0h2v2H7zm4 0h2v2h-2zM3 9h2v2H3zm4 0h2v2H7zm4 0h2v2h-2z'/></svg>",
)}`;

function head(site: Site, { file, url, title, summary }: Shell): string {
  const favicon = ["svg", "png", "ico"].map((type) => `favicon.${type}`).find((name) => site.files.has(name));
  return [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title === site.title ? title : `${title} · ${site.title}`)}</title>`,
    summary && `<meta name="description" content="${escapeHtml(summary)}">`,
    `<link rel="icon" href="${favicon ? urlFrom(file, favicon) : defaultIcon}">`,
    url && `<link rel="alternate" type="text/markdown" href="${urlFrom(file, places.twin(file))}">`,
    `<link rel="stylesheet" href="${urlFrom(file, places.stylesheet)}">`,
    site.files.has("custom.css") && `<link rel="stylesheet" href="${urlFrom(file, "custom.css")}">`,
    `<script>{${themeScript}}</script>`,
    `<script defer src="${urlFrom(file, places.script)}"></script>`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** The whole document around a page's content. On a narrow screen both side columns are popovers, which need no script. */
export function pageShell(site: Site, shell: Shell): string {
  const { file, url, passages = [], content } = shell;
  const { navigation } = site;
  const root = rootFrom(file);
  const index = navigation.indexOf.get(url ?? "");
  const current = index === undefined ? undefined : navigation.order[index];
  const contents = tableOfContents(passages);
  const twin = url ? `<a href="${urlFrom(file, places.twin(file))}">View as Markdown</a>` : "";
  return `<!doctype html>
<html lang="${escapeHtml(site.project.config.site?.lang ?? "en")}" data-root="${root}">
<head>
${head(site, shell)}
</head>
<body>
<nav class="rp-bar" aria-label="Site">
<a class="rp-skip" href="#rp-main">Skip to content</a>
<button class="rp-show-pages" popovertarget="rp-pages" aria-label="Pages">${icon("menu")}</button>
<a class="rp-home" href="${root}index.html">${escapeHtml(site.title)}</a>
<button class="rp-show-search" aria-label="Search" aria-keyshortcuts="/ Control+K">${icon("search")}<span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button class="rp-switch-theme" aria-label="Switch between light and dark">${icon("theme")}</button>
${contents && `<button class="rp-show-contents" popovertarget="rp-contents" aria-label="On this page">${icon("contents")}</button>`}
</nav>
<div class="rp-columns">
<nav id="rp-pages" popover aria-label="Pages">${sidebar(navigation, current, root)}</nav>
<main id="rp-main">
${breadcrumbs(current, root)}
${content}
<nav class="rp-foot" aria-label="More">${index === undefined ? "" : neighbours(navigation, index, root)}<p><a href="${root}${places.contents}">All pages</a>${twin}</p></nav>
</main>
${contents && `<nav id="rp-contents" popover aria-label="On this page"><p>On this page</p>${contents}</nav>`}
</div>
</body>
</html>
`;
}

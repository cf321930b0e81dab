import { relativeUrl } from "@repydoc/inventory";

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

interface Shell {
  site: string;
  title: string;
  url: string;
  pages: { url: string; title: string }[];
  content: string;
}

export function pageShell({ site, title, url, pages, content }: Shell): string {
  const to = (target: string) => escapeHtml(relativeUrl(url, target));
  const links = pages.map((page) => `<li><a href="${to(page.url)}">${escapeHtml(page.title)}</a></li>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title === site ? site : `${title} · ${site}`)}</title>
<link rel="stylesheet" href="${to("/assets/repydoc.css")}">
</head>
<body>
<nav aria-label="Pages"><ul>${links.join("")}</ul></nav>
<main>
${content}
</main>
</body>
</html>
`;
}

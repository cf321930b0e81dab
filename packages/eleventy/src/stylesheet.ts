import { readFileSync } from "node:fs";
import { movedScript, stylesheetFile, stylesheetPath } from "@repydoc/host";

/** What other hosts' themes do: a long URL, a line of code or a table must not widen the page. */
const withinThePage = `
.rp-object {
  overflow-wrap: break-word;
}

:where(.rp-object) :is(pre, table) {
  display: block;
  overflow-x: auto;
}
`;

export const stylesheet = (): string => readFileSync(stylesheetFile(), "utf8") + withinThePage;

/** An object, an example, a box and so on. A reference alone needs no styles. */
const styledElement = /<\w+ class="rp-(?!ref\b)/;

/** Links the stylesheet from a page that needs it. `base` is the URL of the site's root; only a generated page has a `title`. */
export function withStylesheet(html: string, base: string, title?: string): string {
  if (!styledElement.test(html) || html.includes(stylesheetPath)) return html;
  const script =
    title !== undefined && html.includes("rp-section-summary") ? `<script type="module">${movedScript()}</script>` : "";
  const link = `<link rel="stylesheet" href="${base}${stylesheetPath}">${script}`;
  if (/<\/head\s*>/i.test(html)) return html.replace(/<\/head\s*>/i, (end) => `${link}\n${end}`);
  if (title === undefined || /^\s*<!doctype/i.test(html))
    return html.replace(styledElement, (object) => `${link}\n${object}`);
  // A generated page that no layout has taken.
  const name = title.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<!doctype html>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n<title>${name}</title>\n${link}\n${html}`;
}

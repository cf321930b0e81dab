import { applyToHtml, createResolver } from "@repydoc/autorefs";
import { stylesheetPath } from "@repydoc/host";
import { escapeHtml } from "@repydoc/model";
import { assetPrefix } from "./directives.ts";
import { settleHeadings } from "./headings.ts";
import type { Session } from "./source.ts";

interface Output {
  path: string;
  /** The URL of the site's root. */
  base: string;
  /** The title of a generated page. */
  title?: string;
}

function withStylesheet(html: string, { base, title }: Output): string {
  if (!html.includes('class="rp-object') || html.includes(stylesheetPath)) return html;
  const link = `<link rel="stylesheet" href="${base}${stylesheetPath}">`;
  if (/<\/head\s*>/i.test(html)) return html.replace(/<\/head\s*>/i, (end) => `${link}\n${end}`);
  if (title === undefined || /^\s*<!doctype/i.test(html))
    return html.replace(/<div class="rp-object/, (object) => `${link}\n${object}`);
  // A generated page that no layout has taken.
  const name = escapeHtml(title);
  return `<!doctype html>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n<title>${name}</title>\n${link}\n${html}`;
}

/** Finishes a whole page, after its layouts and Eleventy's own HTML plugins. */
export function finishOutput(html: string, output: Output, { project: { registry }, log }: Session): string {
  const linked = registry.readingFor(output.path, (page) => {
    const resolver = createResolver(registry, page);
    const result = applyToHtml(html, resolver);
    log.add(resolver.problems.map((problem) => ({ ...problem, file: problem.file ?? output.path })));
    return result;
  });
  return withStylesheet(settleHeadings(linked).replaceAll(`="${assetPrefix}`, `="${output.base}`), output);
}

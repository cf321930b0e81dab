import { withFragment } from "@repydoc/autorefs";
import { escapeHtml } from "@repydoc/model";
import type { Passage } from "../page/passages.ts";

/** Nested lists of a page's headings. A lone heading of the first level is the page's title, and is left out. */
export function tableOfContents(passages: Passage[]): string {
  const headed = passages.filter((passage) => passage.id);
  const hasTitle = headed.filter((passage) => passage.level === 1).length === 1;
  const levels: number[] = [];
  let html = "";
  for (const { id, label, level, badge } of headed) {
    if (hasTitle && level === 1) continue;
    for (; levels.length > 1 && level <= (levels.at(-2) ?? 0); levels.pop()) html += "</ul>";
    if (level > (levels.at(-1) ?? 0)) html += "<ul>";
    else levels.pop();
    levels.push(level);
    const kind = badge ? ` class="rp-kind-${escapeHtml(badge)}"` : "";
    html += `<li><a href="${escapeHtml(withFragment("", id))}"${kind}>${escapeHtml(label)}</a>`;
  }
  return html + "</ul>".repeat(levels.length);
}

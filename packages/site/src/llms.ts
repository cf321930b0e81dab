import { posix } from "node:path";
import { isAbsoluteUrl, pathToUrl } from "@repydoc/autorefs";
import { escapeMarkdown } from "@repydoc/model";
import type { Contribution } from "./page/build-page.ts";
import { places } from "./places.ts";
import type { Site } from "./site.ts";

const twinUrl = (page: string) => pathToUrl(places.twin(page)).replaceAll("(", "%28").replaceAll(")", "%29");

function opening(site: Site, [front]: Contribution[]): string[] {
  return [`# ${escapeMarkdown(site.title)}`, ...(front?.summary ? [`> ${escapeMarkdown(front.summary)}`] : [])];
}

/** An index of the Markdown twins, as llmstxt.org describes it. */
export function llmsText(site: Site, contributions: Contribution[]): string {
  const generated = new Set(site.pages.filter((page) => page.api).map((page) => page.output));
  const section = (title: string, isApi: boolean) => {
    const lines = contributions
      .filter(({ page }) => generated.has(page) === isApi)
      .map(
        ({ page, title, summary }) =>
          `- [${escapeMarkdown(title)}](${twinUrl(page)})${summary && `: ${escapeMarkdown(summary)}`}`,
      );
    return lines.length > 0 ? [`## ${title}`, lines.join("\n")] : [];
  };
  const parts = [...opening(site, contributions), ...section("Docs", false), ...section("API reference", true)];
  return `${parts.join("\n\n")}\n`;
}

/** In Markdown as our writer makes it: an escape, the backticks that open code, or what stands before an address. */
const escapeCodeOrLink = /\\.|(`+)|(\]\(<?|^\[[^^\]\n][^\]\n]*\]: <?)/gm;

/** A twin's text, with its relative addresses leading from the site's root. */
export function fromRoot(markdown: string, url: string): string {
  const folder = posix.dirname(url);
  const marks = new RegExp(escapeCodeOrLink);
  const address = /[^\s#?)>]*/y;
  const pieces: string[] = [];
  let written = 0;
  for (let mark = marks.exec(markdown); mark; mark = marks.exec(markdown)) {
    const [, ticks, link] = mark;
    if (ticks) {
      // The writer fences code with a number of backticks that the code does not have.
      const closing = new RegExp(`(?<!\`)${ticks}(?!\`)`, "g");
      closing.lastIndex = marks.lastIndex;
      if (closing.test(markdown)) marks.lastIndex = closing.lastIndex;
    } else if (link) {
      address.lastIndex = marks.lastIndex;
      const path = address.exec(markdown)?.[0] ?? "";
      if (isAbsoluteUrl(path) || path.startsWith("/")) continue;
      pieces.push(markdown.slice(written, marks.lastIndex), path ? posix.join(folder, path) : url);
      written = address.lastIndex;
    }
  }
  return pieces.join("") + markdown.slice(written);
}

/** All the twins in one file, each below a rule and its address. It comes a page at a time, as it is as long as the site. */
export function* llmsFullText(
  site: Site,
  contributions: Contribution[],
  textOf: (file: string) => string,
): Generator<string> {
  yield opening(site, contributions).join("\n\n");
  for (const { page } of contributions) {
    const [twin, url] = [places.twin(page), twinUrl(page)];
    yield `\n\n---\n\nSource: [${escapeMarkdown(twin)}](${url})\n\n${fromRoot(textOf(twin), url).trimEnd()}`;
  }
  yield "\n";
}

import type { Collector } from "@repydoc/collector";
import type { Problem } from "@repydoc/model";
import { readOpening } from "@repydoc/remark-autodoc";

/** What a page shows as it is, or not at all: a directive there is an example. */
const literal = /<!--[\s\S]*?(?:-->|$)|<(pre|code|script|style|textarea|head)\b[\s\S]*?(?:<\/\1\s*>|$)/gi;
/** A line of text that starts as a directive does. */
const opening = /(?:^|>)[ \t]*((?:#{1,6} +)?(?::::|::autodoc\[)[^<\n]*)/gm;

/** The directives that a page's finished HTML shows as text, since the host never handed them to the pipeline. */
export function unexpandedDirectives(file: string, html: string, collector: Collector): Problem[] {
  if (!/:::|::autodoc/.test(html)) return [];
  // Markdown has taken the underscores of `__len__` for emphasis.
  const text = html.replace(literal, "").replace(/<\/?(?:em|strong)>/g, "");
  return Array.from(text.matchAll(opening), ([, line = ""]) => line.trim()).flatMap((line): Problem[] => {
    const name = readOpening(line)?.identifier.replace(/^.*\/|[.:][^/]*$/g, "");
    if (!name || !collector.hasPackage(name)) return [];
    const message = `\`${line}\` is published as text: it must start a line of Markdown that repydoc reads, outside HTML`;
    return [{ ruleId: "unexpanded-directive", severity: "error", message, file }];
  });
}

import type { Item } from "@repydoc/docstrings";
import type { Docs } from "@repydoc/render";

const list = /^[*# ]*(?:Parameters|Arguments|Args)[:*]*\n\n?( ?[-*+] .*(?:\n.+|\n(?=\n ?[-*+] ))*)/gm;
const entry = /^ ?[-*+] (?:\*\*|`)(\*{0,2}\w+)(?:\*\*|`)/;

/** Parameters that are listed in plain Markdown, as bullets below a title. They are prose on the page. */
export function bulletLists({ sections }: Docs): Item[][] {
  return sections.flatMap((section) => {
    if (section.kind !== "text") return [];
    const { text, line, column } = section.prose;
    return Array.from(text.matchAll(list), (match) => {
      const [all, body = ""] = match;
      const first = line + text.slice(0, match.index + all.length - body.length).split("\n").length - 1;
      return body.split("\n").flatMap((each, index): Item[] => {
        const spot = { line: first + index, column };
        const name = entry.exec(each)?.[1];
        return name ? [{ ...spot, names: [name], description: { ...spot, text: "" } }] : [];
      });
    });
  });
}

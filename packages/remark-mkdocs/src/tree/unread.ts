import type { Problem } from "@repydoc/model";
import type { Nodes, Root } from "mdast";
import { type Dialect, slashExtension } from "../dialect.ts";

/** What is surely meant as an extension's syntax when it is left in the text, and that extension. */
const signs: [pattern: RegExp, what: string, extension: string | ((found: string) => string)][] = [
  [/^!!! ?[a-z]/m, "`!!!` boxes", "admonition"],
  [/^\?\?\?\+? ?[a-z"]/m, "`???` boxes", "pymdownx.details"],
  [/^===[!+]? "/m, "`===` tabs", "pymdownx.tabbed"],
  [/(?<=^\/{3,9} )[a-z][\w-]*(?= \||$)/m, "`///` blocks", slashExtension],
  [/^-{1,9}8<-+ ["']/m, "`--8<--` snippets", "pymdownx.snippets"],
  [/^\{(?:: ?| )?[.#][a-z][\w-]*[ }]|^\{:? ?(?:target|width|loading|align)=/im, "attribute lists", "attr_list"],
  [/:(?:material|octicons|fontawesome)-[\w-]{1,80}:/, "icons", "pymdownx.emoji"],
  [/\+\+(?:ctrl|cmd|alt|shift)\+[\w+-]{1,40}\+\+/i, "`++` keys", "pymdownx.keys"],
  [/^\*\[[^\]\n]{1,100}\]: /m, "abbreviations", "abbr"],
  [/\n: {3}\S/, "definition lists", "def_list"],
];
/** The same, for what is only prose on a page that is CommonMark. */
const weakerSigns: typeof signs = [
  [/(?<=[\w.,)])\[\^[\w-]{1,40}\](?![+*?{])/, "footnotes", "footnotes"],
  [/^\$\$$/m, "formulas", "pymdownx.arithmatex"],
  [/^\[[ x]\] /, "tasks", "pymdownx.tasklist"],
  [/(?<!\S)~~\w[^~\n]{0,200}~~/, "`~~` marks", "pymdownx.tilde"],
  [/(?<!\S)==\w[^=\n]{0,200}(?<! )==(?!\w)/, "`==` marks", "pymdownx.mark"],
];
const markdownInHtml = /<[a-z]+\s[^<>]{0,200}?(?<=\s)markdown(?:=["']?(?:1|block|span)|[\s>])/;

/** A note for each kind of syntax that a page uses and that is not turned on, at its first line. */
export function unreadSyntax(tree: Root, { extensions, isCommonMark }: Dialect): Problem[] {
  const notes = new Map<string, Problem>();
  const waiting = [...signs, ...(isCommonMark ? [] : weakerSigns)].filter(
    ([, , name]) => typeof name !== "string" || !extensions.has(name),
  );
  function search(node: Nodes): void {
    if ("children" in node) for (const child of node.children) search(child);
    if (node.type !== "text" && node.type !== "html") return;
    const own = node.type === "text" ? waiting : [[markdownInHtml, "tags with `markdown`", "md_in_html"] as const];
    for (const [pattern, what, name] of own) {
      const found = pattern.exec(node.value);
      const extension = found && (typeof name === "string" ? name : name(found[0]));
      if (!extension || extensions.has(extension) || notes.has(extension)) continue;
      const line =
        node.position && node.position.start.line + node.value.slice(0, found.index + 1).split("\n").length - 1;
      const message = `The page's ${what} are not read, since \`${extension}\` is not among the Markdown extensions`;
      notes.set(extension, { ruleId: "syntax-off", severity: "note", message, line });
    }
  }
  search(tree);
  return [...notes.values()];
}

import type { MarkdownIt, Token } from "./host-types.ts";

/** A signature, whose lines Vue keeps only within a `pre`. */
const bareCode = /(<div class="rp-code[^>]*>)(?!\s*<pre)([\s\S]*?)<\/div>/g;
/** A `pre`, or a line break between two inline elements. Vue would drop that break, and so join two words. */
const preOrBreak = /<pre\b[\s\S]*?<\/pre>|(?<=<\/(?:a|autoref|code|em|span|strong)>)\n(?=<)/g;
/** VitePress' router takes a link to a file with no known suffix for one to a page, unless it has a target. */
const linkToFile = /<a (?=href="[^"]*\/assets\/repydoc\/)/g;

/** `[[toc]]` copies a heading's text to where Vue reads it. A word joiner between two braces cannot be seen. */
function partBraces(token: Token): void {
  if (token.type !== "html_inline") token.content = token.content.replace(/\{(?=\{)/g, "{\u2060");
}

/** A reference with no text gets its target's title, which may come from a docstring. */
function guardTitles(inline: Token[]): void {
  let isGuarded = false;
  for (const token of inline.filter(({ type }) => type === "html_inline")) {
    if (/^<autoref .* untitled=/s.test(token.content))
      [token.content, isGuarded] = [`<span v-pre>${token.content}`, true];
    else if (isGuarded && token.content === "</autoref>") [token.content, isGuarded] = ["</autoref></span>", false];
  }
}

/** Vue compiles a page's HTML as a template. These rules keep what came from Python as it is. */
export function keepFromVue(md: MarkdownIt): void {
  md.renderer.rules.repydoc_open = () => '<div class="rp-directive" v-pre>';
  md.renderer.rules.repydoc_close = () => "</div>\n";
  md.core.ruler.after("repydoc", "repydoc_vue", ({ tokens }) => {
    let isOurs = false;
    for (const token of tokens) {
      if (token.type.startsWith("repydoc_")) isOurs = token.type === "repydoc_open";
      else if (!isOurs) guardTitles(token.children ?? []);
      else if (token.type === "html_block")
        token.content = token.content
          .replace(bareCode, "$1<pre>$2</pre></div>")
          .replace(preOrBreak, (found) => (found === "\n" ? " " : found))
          .replace(linkToFile, '<a target="_self" ');
      else token.children?.forEach(partBraces);
    }
  });
}

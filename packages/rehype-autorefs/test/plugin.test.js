import { applyToHtml, createRegistry, createResolver } from "@repydoc/autorefs";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { rehypeAutorefs } from "../src/index.ts";

const raw = { allowDangerousHtml: true };
const process = (value, options, path) =>
  unified()
    .use(remarkParse)
    .use(remarkAutorefs)
    .use(remarkRehype, raw)
    .use(rehypeAutorefs, options)
    .use(rehypeStringify, raw)
    .processSync({ value, path });

const registry = createRegistry();
registry.setPage({ path: "/a.md", url: "/guide/a.html", targets: [] });
registry.setPage({
  path: "/b",
  url: "/js/cart.html",
  targets: [
    { name: "Cart", id: "cart", domain: "js", role: "class" },
    { name: "intro", id: "intro", domain: "std", role: "label", title: "Tea & <cake>" },
  ],
});

test("alone, a page links to its own headings, and only those get ids", () => {
  expect(String(process("# One\n\n# Two\n\nSee [Two][]."))).toBe(
    '<h1>One</h1>\n<h1 id="two">Two</h1>\n<p>See <a href="#two" title="Two" class="rp-ref">Two</a>.</p>',
  );
});

test("a miss is a warning at its place, and its text stays", () => {
  const file = process("# Start\n\n[the *cart*][pkg.Cart], [a][strat]");
  expect(String(file)).toContain("<p>the <em>cart</em>, [a][strat]</p>");
  expect(file.messages.map(String)).toEqual([
    "3:1: Cannot find `pkg.Cart` on this site, and no inventory is loaded",
    "3:25: Cannot find `strat`; did you mean `start`?",
  ]);
});

test("a registry that another tool filled links across pages", () => {
  expect(String(process("[it][Cart]", { registry }, "/a.md"))).toContain('href="../js/cart.html#cart"');
});

test("other tools' autoref elements in the Markdown are resolved", () => {
  const file = process(
    '<autoref identifier="Cart">the *cart*</autoref> <autoref identifier=nope optional>x</autoref>',
    { registry },
    "/a.md",
  );
  expect(String(file)).toBe(
    '<p><a href="../js/cart.html#cart" title="cart" class="rp-ref">the <em>cart</em></a> x</p>',
  );
  expect(file.messages).toEqual([]);
});

test.each([
  [
    "<autoref identifier='intro' untitled><code>x</code></autoref>",
    '<a href="/js/cart.html#intro" title="Tea &#38; &#60;cake&#62;" class="rp-ref">Tea &#38; &#60;cake&#62;</a>',
  ],
  ['<autoref identifier="x" literal="[&#x3C;]">a</autoref>', "[a][&#60;]"],
  ['<!-- <autoref identifier="Cart">a</autoref> -->', '<!-- <autoref identifier="Cart">a</autoref> -->'],
])("in HTML text, %s", (html, expected) => {
  expect(applyToHtml(html, createResolver(registry))).toBe(expected);
});

describe("an autoref element's other attributes go on to the link", () => {
  const expected = { href: "/js/cart.html#cart", title: "Mine", dataSize: "<2>", className: ["rp-ref", "big", "red"] };

  test("in HTML text", () => {
    const html = `<autoref identifier=Cart origin=x href=y class="big red" title=Mine data-size="&lt;2>">a</autoref>`;
    expect(applyToHtml(html, createResolver(registry))).toBe(
      '<a href="/js/cart.html#cart" title="Mine" class="rp-ref big red" data-size="&#60;2&#62;">a</a>',
    );
  });

  test("in a tree", () => {
    const properties = { ...expected, identifier: "Cart", origin: "x", href: "y", className: ["big", "red"] };
    const tree = { type: "root", children: [{ type: "element", tagName: "autoref", properties, children: [] }] };
    expect(unified().use(rehypeAutorefs, { registry }).runSync(tree).children[0].properties).toEqual(expected);
  });
});

test("an anchor just before a heading leads to the heading", () => {
  const html = String(process("[](`near`) [x][far]\n\n[](){#far} Text.\n[](){#near}\n\n# Goal"));
  expect(html).toContain('<a href="#goal" title="Goal" class="rp-ref">Goal</a> <a href="#far" class="rp-ref">x</a>');
  expect(html).toContain('<h1 id="goal">');
});

test("an unknown option is refused", () => {
  expect(() => process("", { inventory: [] })).toThrow("no option `inventory`");
});

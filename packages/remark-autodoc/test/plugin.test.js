import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import rehypeStringify from "rehype-stringify";
import remarkDirective from "remark-directive";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { createAutodoc, remarkAutodoc } from "../src/index.ts";

const methods = ["__len__", "add", "on", "y"].map((name) => `    def ${name}(self):\n        """Do."""\n`).join("");
const files = {
  "/src/pkg/__init__.py": `class Cart:\n    """A cart."""\n${methods}`,
  "/src/pkg/art.py": '"""![a](a.png) ![b](b.png) ![c](../../secret.png) ![d](.env) [e](guide.md)"""',
  "/src/1.0/pkg.py": 'class Cart:\n    """An old cart."""',
  "/src/pkg/a.png": "",
  "/src/pkg/live.py": '"""![a](plain.svg) ![b](live.svg) [c](page.html)"""',
  "/src/pkg/plain.svg": "<svg><desc>A description</desc></svg>",
  "/src/pkg/live.svg": '<svg\nonload="run()"></svg>',
  "/src/pkg/page.html": "",
  "/src/pkg/.env": "",
  "/docs/b.png": "",
  "/docs/guide.md": "",
  "/secret.png": "",
};
const autodoc = await createAutodoc(
  { paths: ["/src"] },
  { cwd: "/", docs: "/docs", sources: trackSources(memorySources(files), createTracker()) },
);

function process(value, ...plugins) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkAutodoc, autodoc)
    .use(plugins)
    .use(remarkRehype)
    .use(rehypeStringify);
  const file = processor.processSync({ path: "/docs/api/page.md", value });
  const html = String(file);
  return {
    html,
    /** Headings by level and id, and the tags around and between the objects. */
    sketch: Array.from(
      html.matchAll(/<(h\d) id="(?:pkg\.)?([^"]*)"|<(blockquote|li|pre)>|<p>(Before|After)/g),
      (match) => match.slice(1).filter(Boolean).join(":"),
    ).join(" "),
    messages: file.messages.map(
      ({ line, column, fatal, reason }) => `${line}:${column} ${fatal ? "error" : "warning"} ${reason}`,
    ),
  };
}

describe("the syntax", () => {
  test.each([
    ["::: pkg.Cart.__len__", "h2:Cart.__len__"],
    [":::pkg.Cart.add  ", "h2:Cart.add"],
    ["::: pkg:Cart.add", "h2:Cart.add"],
    ["#### ::: pkg.Cart.add", "h4:Cart.add"],
    ["Before\n::: pkg.Cart.add\nAfter", "Before h2:Cart.add After"],
    [
      "::: pkg.Cart\n    handler: python\n    options:\n      members: [add]\n\n      heading_level: 3\nAfter",
      "h3:Cart h4:Cart.add After",
    ],
    ["::: pkg.Cart\r\n\r\n\toptions:\r\n\t  members: add\r\n", "h2:Cart h3:Cart.add"],
    ["::: pkg.Cart\n  members: [on, y]", "h2:Cart h3:Cart.on h3:Cart.y"],
    ["::: pkg.Cart.add\n\n    code: here", "h2:Cart.add pre"],
    ["> ::: pkg.Cart\n>     members: add\n\nAfter", "blockquote h2:Cart h3:Cart.add After"],
    ["- ::: pkg.Cart\n    members: add\n- ::: pkg.Cart.on", "li h2:Cart h3:Cart.add li h2:Cart.on"],
    ['::autodoc[pkg.Cart]{members="__len__ add" heading_level=3}', "h3:Cart h4:Cart.__len__ h4:Cart.add"],
    ["::: tip\n::: pkg\n  members: false\n:::", "h2:pkg"],
  ])("%j", (markdown, sketch) => {
    expect(process(markdown)).toMatchObject({ sketch, messages: [] });
  });

  test.each([
    "```\n::: pkg\n```",
    "    ::: pkg",
    "\\::: pkg",
    "`::: pkg`",
    ":::note",
    "::: warning Mind this",
    "::: tip\nWords.\n:::",
    "::: {.wide}",
  ])("%j is not ours", (markdown) => {
    const plain = unified().use(remarkParse).use(remarkRehype).use(rehypeStringify).processSync(markdown);
    expect(process(markdown)).toMatchObject({ html: String(plain), messages: [] });
  });

  test("it works beside remark-directive, and inside its containers", () => {
    const { sketch } = process(":::note\n::: pkg.Cart.add\n:::\n\n::autodoc[pkg.Cart.__len__]", remarkDirective);
    expect(sketch).toBe("h2:Cart.add h2:Cart.__len__");
  });
});

describe("bad input", () => {
  test.each([
    ["\n::: pkg.Kart", /^2:1 error .*did you mean `pkg.Cart`\?$/],
    ["::: pkg.Cart\n  options:\n    members: [a", /^3:\d+ error Cannot read the YAML/],
    ["::: pkg.Cart\n  filters: [!^_]", /^2:\d+ error .*quote a value that starts with `!`$/],
    [
      "::: pkg.Cart\n  options:\n\n    heading_level: big",
      /^4:5 error Option `heading_level` takes a number from 1 to 6/,
    ],
    ["::: pkg.Cart\n  show_sorce: yes", /^2:3 warning Unknown option `show_sorce`; did you mean `show_source`\?$/],
    ["::: pkg.Cart\n  extensions: [./evil.js]", /^2:3 warning Option `extensions` does nothing here/],
    ["::: pkg.Cart\n  handler: crystal", /^2:3 error Only the `python` handler/],
    ["::: pkg.Cart\n  just words", /^2:3 error The indented lines/],
    [`::: pkg.Cart\n  members: ${"[".repeat(70)}`, /^2:1 error .*nested more than 64 deep$/],
    ["::: pkg.Cart\n  member_options: &a\n    member_options: *a", /^3:21 error .*`\*a` stands within itself$/],
    [`::: pkg.Cart\n  filters: "^${"(.?){9}".repeat(9)}!"`, /^1:1 error The filters take more than a second/],
    ["::: ../src/pkg", /^1:1 error Cannot find the folder `..\/src`/],
  ])("%j", (markdown, message) => {
    expect(process(markdown).messages).toEqual([expect.stringMatching(message)]);
  });

  test("all directives of a page are checked, and a failed one keeps its text", () => {
    const { html, messages } = process("::: pkg.One\n::: pkg.Two");
    expect(messages).toHaveLength(2);
    expect(html).toContain("<code>::: pkg.Two</code>");
  });

  test("bad settings are refused when the plugin is attached", () => {
    expect(() => unified().use(remarkAutodoc, { preset: "sphinx" }).freeze()).toThrow(
      "`preset` takes `repydoc` or `mkdocstrings`",
    );
  });
});

test("no id is used twice, and a second version has its own", () => {
  const { html } = process("::: pkg.Cart.add\n::: pkg.Cart\n  members: add\n::: 1.0/pkg.Cart");
  expect(html.match(/ id="[^"]*"/g)).toEqual([' id="pkg.Cart.add"', ' id="pkg.Cart"', ' id="1.0/pkg.Cart"']);
});

test("a file beside the sources that could run a script is not published", () => {
  const { html, messages } = process("::: pkg.live");
  expect(html.match(/(src|href)="[^"]*"/g)).toEqual(['src="../../src/pkg/plain.svg"']);
  expect(messages).toHaveLength(2);
});

test("a docstring's files are found beside it or in the docs folder, and nowhere else", () => {
  const { html, messages } = process("::: pkg.art");
  expect(html.match(/(src|page)="[^"]*"/g)).toEqual([
    'src="../../src/pkg/a.png"',
    'src="../b.png"',
    'page="/docs/guide.md"',
  ]);
  expect(messages).toEqual([
    expect.stringContaining("art.py:1: Cannot find `../../secret.png`"),
    expect.stringContaining("`.env`"),
  ]);
});

test("a module's name may follow the colons at once, unless a fence closes it", () => {
  expect(process(":::pkg").html).toContain('id="pkg.Cart"');
  expect(process(":::note\n\n:::pkg\n\n:::").html).toContain('id="pkg.Cart"');
  expect(process(":::pkg\nWords.\n:::").html).toContain(":::pkg");
  expect(process(":::note").html).toBe("<p>:::note</p>");
});

test("what only mkdocstrings' way of reading YAML allows does not stop a page", () => {
  expect(process("::: pkg.Cart\n  members: [false]")).toMatchObject({ sketch: "h2:Cart", messages: [] });
  const twice = process("::: pkg.Cart\n  members: [on]\n  members: [add]");
  expect(twice).toMatchObject({
    sketch: "h2:Cart h3:Cart.add",
    messages: [expect.stringMatching(/^3:3 warning .* twice/)],
  });
});

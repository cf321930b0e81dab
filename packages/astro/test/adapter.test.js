import { remarkSyntax } from "@repydoc/host";
import { expect, test } from "vitest";
import { createParser } from "../src/grammar.ts";
import { afterLocale, localesOf } from "../src/locales.ts";
import { markPage } from "../src/marks.ts";

const parse = createParser([[remarkSyntax, (name) => name === "shop"]]);
const marked = (source, path = "page.md") => markPage(source, parse(source, { path }), () => {}).text;

test.each([
  ["A [*big*\ncart][shop.Cart], [](`shop.Item`)", "A [*big*\ncart](repydoc:0), […](repydoc:1)"],
  ["[__len__][] [](){#spot} `[code][shop.Cart]`", "[…](repydoc:0) […](repydoc:1) `[code][shop.Cart]`"],
  ["[a [](){#spot}][shop.Cart]", "[…](repydoc:0)"],
  ["## A {b} \\{#one\\_two} ##\n\nTitle {#three}\n---", "## A {b} ##\n\nTitle\n---"],
  ["Text\n::: shop.Cart\n    members: [add]\nMore", "Text\n###### repydoc\n\nMore"],
  ["> ## ::: shop\r\n>     members: []\r\n> More", "> ###### repydoc\n> \r\n> More"],
  ["::: tip\n```\n::: shop\n```\n:::", "::: tip\n```\n::: shop\n```\n:::"],
])("marks our syntax in %j, and keeps the lines", (source, expected) => {
  expect(marked(source)).toBe(expected);
});

test("leaves the JavaScript of MDX alone", () => {
  const script = "export const one = rows[a][b.c];\n\n<Card title={rows[a][b.c]}>\n    {rows[a][b.c]} ";
  expect(marked(`${script}[a][b.c]\n</Card>`, "page.mdx")).toBe(`${script}[a](repydoc:0)\n</Card>`);
});

test.each([
  [false, "directory", { "/d/": "/", "/d/a/b/": "/a/b/", "/d/fresh/": "/fresh/", "/d/fr/a/": undefined }],
  [false, "file", { "/d/": ".html", "/d/a.html": "/a.html", "/d/fr.html": undefined }],
  [true, "directory", { "/d/en/": "/", "/d/en/a/": "/a/", "/d/a/": undefined, "/d/fr/a/": undefined }],
])(
  "finds what follows the locale in a URL, with a prefix %s and the %s format",
  (prefixDefaultLocale, format, urls) => {
    const i18n = {
      defaultLocale: "en-GB",
      locales: [{ path: "en", codes: ["en-GB"] }, "fr"],
      routing: { prefixDefaultLocale },
    };
    const config = { base: "/d", build: { format }, integrations: [{ name: "@astrojs/starlight" }], i18n };
    const found = Object.keys(urls).map((url) => afterLocale(url, localesOf(config), config));
    expect(found).toEqual(Object.values(urls));
  },
);

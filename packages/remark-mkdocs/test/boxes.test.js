import { expect, test } from "vitest";
import { boxesAndTabs } from "../src/index.ts";
import { html, read } from "./read.js";

const box = (label, title, body) =>
  `<div class="rp-admonition rp-admonition-${label}"><p class="rp-admonition-title">${title}</p>${body}</div>`;

test("a box holds what is indented below it, and no more", () => {
  expect(html('!!! warning "Very *hot*"\n\n    One\n\n    Two\nOutside')).toBe(
    `${box("warning", "Very <em>hot</em>", "<p>One</p><p>Two</p>")}<p>Outside</p>`,
  );
});

test("a box may follow a line of text, and be indented by a tab", () => {
  expect(html("Text\r\n!!! note\r\n\tBody")).toBe(`<p>Text</p>${box("note", "Note", "<p>Body</p>")}`);
});

test("a title may be empty or unquoted, and further words are classes", () => {
  expect(html('!!! tip inline end ""\n    A')).toBe(
    '<div class="rp-admonition rp-admonition-tip inline end"><p>A</p></div>',
  );
  expect(html("!!! tip Mind the gap\n    A")).toBe(box("tip", "Mind the gap", "<p>A</p>"));
});

test("a box folds, and may start open", () => {
  expect(html('???+ note "T"\n    A')).toBe(
    '<details class="rp-admonition rp-admonition-note" open><summary class="rp-admonition-title">T</summary><p>A</p></details>',
  );
});

test("a title may use a link that is defined below", () => {
  expect(html('!!! note "[A][a]"\n\n[a]: a.md')).toBe(box("note", '<a href="a.md">A</a>', ""));
});

test.each([undefined, boxesAndTabs])("boxes, lists and fences nest by four spaces", (options) => {
  const page = "- a\n\n    !!! note\n        ```\n        !!! x\n          y\n        ```\n\n    b";
  expect(html(page, options)).toBe(
    `<ul><li><p>a</p>${box("note", "Note", "<pre><code>!!! x\n  y\n</code></pre>")}<p>b</p></li></ul>`,
  );
});

test("tabs in a row are one set, until one starts another", () => {
  const tab = (set, title, open) =>
    `<details class="rp-tab" name="tabs-${set}"${open ? " open" : ""}><summary class="rp-tab-title">${title}</summary>` +
    `<div class="rp-tab-body" id="__tabbed_${set}_${title === "B" ? 2 : 1}"><p>${title.toLowerCase()}</p></div></details>`;
  expect(html('=== "A"\n    a\n===+ "B"\n\n    b\n\n===! "C"\n    c')).toBe(
    `<div class="rp-tabs">${tab(1, "A")}${tab(1, "B", true)}</div><div class="rp-tabs">${tab(2, "C", true)}</div>`,
  );
  expect(html("/// tab | A\na\n///\n/// tab | B\n    select: true\nb\n///")).toBe(
    `<div class="rp-tabs">${tab(1, "A")}${tab(1, "B", true)}</div>`,
  );
});

test("a tab's id may be its title, which gives way to a heading's", () => {
  const extensions = { "pymdownx.tabbed": { slugify: { object: "pymdownx.slugs.slugify", kwds: { case: "lower" } } } };
  expect(html('=== "A b"\n=== "C"\n\n# C', { extensions }).match(/ id="[^"]*"/g)).toEqual([' id="a-b"', ' id="c_1"']);
});

test("blocks of slashes nest, and take options", () => {
  expect(html("//// admonition | Outer\n    type: tip\n\n/// note\n- a\n///\n////")).toBe(
    box("tip", "Outer", box("note", "Note", "<ul><li>a</li></ul>")),
  );
  expect(html("/// html | div.wide[lang='en']\n*a*\n///")).toBe(
    '<div class="rp-markdown wide" lang="en"><p><em>a</em></p></div>',
  );
  expect(html("/// define\nKiln\n\n- An oven\n///")).toBe(
    '<dl class="rp-definitions"><dt>Kiln</dt><dd><p>An oven</p></dd></dl>',
  );
  expect(html("![](a.png)\n/// caption\nA kiln\n///")).toBe(
    '<figure class="rp-figure"><p><img src="a.png" alt=""></p><figcaption><p>A kiln</p></figcaption></figure>',
  );
});

test("the block of a project's own extension is a box", () => {
  expect(html("/// version-added | v2\nA\n///", { extensions: ["our.blocks"] })).toBe(
    box("version-added", "Version added: v2", "<p>A</p>"),
  );
});

test("a block that is not closed, or has bad options, is told at its line", () => {
  const { html, problems } = read("A\n\n/// note\n    type: [\n\nB");
  expect(html).toContain("<p>B</p>");
  expect(problems.map(({ ruleId, line }) => [ruleId, line])).toEqual([
    ["unclosed-block", 3],
    ["bad-option", 3],
  ]);
});

test("boxes and tabs alone leave CommonMark as it is", () => {
  expect(html("#a\n\n==b== {#c}\n\n<p>\n</p>\n*d*", boxesAndTabs)).toBe("<p>#a</p><p>==b== {#c}</p><p></p>\n*d*");
});

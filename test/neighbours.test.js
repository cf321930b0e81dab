// The public plugins beside other people's, and in a browser.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import rehypeSanitize from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import remarkDirective from "remark-directive";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import remarkToc from "remark-toc";
import { createProject } from "repydoc";
import rehypeAutorefs, { sanitizeSchema } from "repydoc/rehype-autorefs";
import remarkAutodoc from "repydoc/remark-autodoc";
import remarkAutorefs from "repydoc/remark-autorefs";
import remarkResolve from "repydoc/remark-resolve";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { browserTest, openTab } from "./site/support.js";
import { makeProject, repository } from "./support/project.js";

const paths = [join(repository, "fixtures/shop/src")];
const reading = (options = { paths }) => unified().use(remarkParse).use(remarkAutodoc, options).use(remarkAutorefs);
const toHtml = (processor, ...plugins) => processor.use(remarkRehype).use(plugins).use(rehypeStringify);
const all = (html, pattern) => Array.from(String(html).matchAll(pattern), (match) => match[1]);

test.each([
  ["after", [rehypeAutorefs, [rehypeSanitize, sanitizeSchema]]],
  ["before", [[rehypeSanitize, sanitizeSchema], rehypeAutorefs]],
])("rehype-sanitize, %s the final pass, keeps all that is ours", async (_, plugins) => {
  const page =
    "[Add][shop.Cart.add] [](){#spot}\n\n::: shop\n    show_source: true\n    docstring_section_style: table";
  const expected = String(await toHtml(reading(), rehypeAutorefs).process(page));
  expect(expected).toContain('href="#shop.Cart.add"');
  expect(String(await toHtml(reading(), ...plugins).process(page))).toBe(expected);
});

describe("remark-toc", () => {
  const page = "# Shop\n\n## Contents\n\n::: shop.Cart\n    members: [add]\n\n## Thanks";

  test("lists our headings, each once, with links that land", async () => {
    const html = String(await toHtml(reading().use(remarkToc), rehypeAutorefs).process(page));
    const list = /<ul>.*?(?=<div)/s.exec(html)[0];
    expect(all(list, /<a[^>]*>(?:<code>)?([^<]+)/g)).toEqual(["shop.Cart", "add", "Thanks"]);
    expect(all(html, / id="([^"]*)"/g)).toEqual(expect.arrayContaining(all(list, /href="#(shop[^"]*)"/g)));
    expect(all(html, /<h(\d)/g)).toEqual(["1", "2", "2", "3", "2"]);
    expect(html).not.toContain("autoref");
  });

  test("does so in Markdown too", async () => {
    const markdown = String(await reading().use(remarkToc).use(remarkResolve).use(remarkStringify).process(page));
    expect(markdown).toContain("[`add`](#shop-cart-add)");
    expect(all(markdown, /^#+ (.*)/gm).slice(2, 4)).toEqual([
      '<a id="shop-cart"></a>`shop.Cart`',
      '<a id="shop-cart-add"></a>`add`',
    ]);
  });
});

test("a file's data can be copied", async () => {
  const file = await toHtml(reading(), rehypeAutorefs).process("[It][shop._cart.Cart]\n\n::: shop.Cart");
  expect(structuredClone(file.data)).toEqual(file.data);
  expect(file.data.autorefs.targets.length).toBeGreaterThan(0);
});

test.each([
  ["alone", [], []],
  ["after remark-directive", [remarkDirective], []],
  ["before remark-directive", [], [remarkDirective]],
])("parsing and writing a page gives it back, %s", (name, before, after) => {
  const page = `# Title {#own}

[A *cart*][shop.Cart], [shop.Cart.__len__][], [](\`~shop.Cart.add\`) and [](){#spot}.

## ::: shop.Cart.__len__

::: shop.Cart
    options:
      members: [add]

      filters: ["!^_"]

* ::: shop.Item
      show_source: true

::autodoc[shop.Receipt]{members="total"}
${name === "alone" ? "" : '\n::video[A film]{src="a.mp4"}\n'}`;
  const processor = unified()
    .use(remarkParse)
    .use(before)
    .use(remarkAutodoc, { paths })
    .use(remarkAutorefs)
    .use(after)
    .use(remarkStringify);
  expect(processor.stringify(processor.parse(page))).toBe(page);
});

test("a project's `api` gives pages to scan, and says so if they are not", async () => {
  const project = await createProject({ paths, api: "shop", config: false });
  const index = { path: "index.md", url: "/", value: "[Cart][shop.Cart]" };
  project.scan([index]);
  expect(project.notes()).toMatchObject([{ message: expect.stringContaining("generatedPages()") }]);

  const generated = project.generatedPages().map((page) => ({ ...page, url: `/${page.path.replace(".md", ".html")}` }));
  project.scan([index, ...generated]);
  expect(project.notes()).toEqual([]);
  const processor = toHtml(reading(project), [rehypeAutorefs, project]);
  expect(all(processor.processSync(index), /href="([^"]*)"/g)).toEqual(["api/shop/index.html#shop.Cart"]);
  expect(String(processor.processSync(generated[0]))).toContain('id="shop.Cart"');
});

test("a scan that is given the processor finds the headings that it renders", async () => {
  const project = await createProject({ paths, config: false });
  const pages = [
    { path: "a.md", url: "/a.html", value: "## Hours[^1]\n\n[^1]: Shorter in winter." },
    { path: "b.md", url: "/b.html", value: "[See][hours]" },
  ];
  const processor = toHtml(reading(project).use(remarkGfm), [rehypeAutorefs, project]);
  project.scan(pages, processor);
  const [a, b] = pages.map((page) => String(processor.processSync(page)));
  expect([all(a, /^<h2 id="([^"]*)"/g), all(b, /href="([^"]*)"/g)]).toEqual([["hours"], ["a.html#hours"]]);
});

describe("the built-in site", () => {
  function siteWith(files) {
    const project = makeProject({ "src/pkg.py": 'class Cart:\n    "A cart."', ...files });
    symlinkSync(join(repository, "test/node_modules"), project.path("node_modules"), "junction");
    return project;
  }

  test("takes the user's plugins, by name and from a file", async () => {
    const project = siteWith({
      "repydoc.config.yaml": "site:\n  remarkPlugins: [remark-toc]\n  rehypePlugins: [[./sign.mjs, { by: Us }]]",
      "sign.mjs": 'export default ({ by }) => (tree) => void tree.children.push({ type: "text", value: "By " + by });',
      "docs/index.md": "## Contents\n\n::: pkg.Cart",
    });
    expect(await project.run(["build", "--no-cache"])).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("site/index.html")).toMatch(/<a href="#pkg-cart"><code>pkg.Cart.*By Us/s);
  });

  test.each([
    ["[remark-nothing]", "repydoc.config.yaml:2:3  error  Cannot load the plugin `remark-nothing`"],
    ["[./bad.mjs]", "docs/index.md  error  A plugin in `site` failed: No.  plugin-failed"],
  ])("names a plugin's fault: %s", async (list, message) => {
    const project = siteWith({
      "repydoc.config.yaml": `site:\n  remarkPlugins: ${list}`,
      "bad.mjs": 'export default () => () => { throw new Error("No."); };',
      "docs/index.md": "Words.",
    });
    expect(await project.run(["build", "--no-cache"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test("fails on a directive that is published as text, and not on one in code", async () => {
    const project = siteWith({
      "docs/index.md": "<div>\n::: pkg.Cart\n</div>",
      "docs/fine.md": "`::: pkg.Cart`\n\n```\n::: pkg.Cart\n```\n\n::: tip\nWords.\n:::",
    });
    const { status, stderr } = await project.run(["build", "--no-cache"]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^docs\/index.md {2}error .*unexpanded-directive\n$/)]);
  });
});

browserTest("references resolve in a browser, with inventories as data", async () => {
  const contents = `
    import { unified } from "unified";
    import remarkParse from "remark-parse";
    import remarkRehype from "remark-rehype";
    import rehypeStringify from "rehype-stringify";
    import remarkAutorefs from "repydoc/remark-autorefs";
    import rehypeAutorefs from "repydoc/rehype-autorefs";
    const items = [{ name: "int", domain: "py", role: "class", priority: 1, uri: "int.html" }];
    const file = unified().use(remarkParse).use(remarkAutorefs).use(remarkRehype)
      .use(rehypeAutorefs, { inventories: [{ baseUrl: "https://lang.example", items }] }).use(rehypeStringify)
      .processSync("# Top\\n\\n[a][int] [b][top] [c][no.where]");
    document.body.innerHTML = file + "<output>" + file.messages[0].ruleId;`;
  const stdin = { contents, resolveDir: join(repository, "test") };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false, logLevel: "silent" });
  const tab = await openTab("about:blank");
  await tab.addScriptTag({ content: outputFiles[0].text });
  const links = await tab.locator("a").evaluateAll((found) => found.map((it) => it.getAttribute("href")));
  expect([links, await tab.textContent("output")]).toEqual([
    ["https://lang.example/int.html", "#top"],
    "unresolved-reference",
  ]);
});

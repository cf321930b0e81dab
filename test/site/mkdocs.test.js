import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { browserTest, openTab, serve } from "./support.js";

async function build(config, files = {}, args = []) {
  const project = makeProject({ ...(config && { "mkdocs.yml": `site_name: Shop\n${config}` }), ...files });
  const { stderr, status } = await project.run(["build", ...args]);
  const page = (folder = "") => project.read(`site/${folder}index.html`);
  const has = (file) => existsSync(project.path(`site/${file}`));
  return { ...project, stderr, status, page, has };
}

/** The list of all pages as text: `a=a/(b=a/b/)`. */
const treeOf = (site) =>
  /<div class="rp-all"><ul>(.*?)<\/ul><\/div>/s
    .exec(site.read("site/all-pages.html"))[1]
    .replace(/<a href="(?:\.\/)?([^"]*)">([^<]*)<\/a>/g, "$2=$1")
    .replace(/<ul><li>|<\/ul>|<li>|<[^>]*>/g, (tag) => ({ "<ul><li>": "(", "</ul>": ")", "<li>": " " })[tag] ?? "")
    .trim();

const leadsTo = (site, file) => /rel="canonical" href="([^"]*)"/.exec(site.read(`site/${file}`))[1];

describe("addresses", () => {
  test("pages are folders, links and images lead there, and the earlier addresses lead on", async () => {
    const site = await build("site_url: https://shop.example/v1\nmarkdown_extensions: [attr_list]", {
      "docs/README.md": "[pay](guide/pay.md#card_1) [b](/guide/pay/)",
      "docs/guide/pay.md":
        "# Pay\n\n## Card\n\n## Card\n\n![a](a.png#only-dark) ![b](/img/b.png) ![c](c.png) [home](../README.md)",
      "docs/guide/a.png": "",
      "docs/img/b.png": "",
    });
    expect(site.page()).toContain('<a href="guide/pay/#card_1">pay</a> <a href="guide/pay/">b</a>');
    const pay = site.page("guide/pay/");
    expect(pay).toMatch(/<h2 id="card_1"><a id="card-1">/);
    expect(pay).toMatch(/src="\.\.\/a\.png#only-dark".*src="\.\.\/\.\.\/img\/b\.png".*href="\.\.\/\.\.\/"/);
    expect(site.stderr).toMatch(/^docs\/guide\/pay\.md:7:\d+ +warning +The image `c\.png` is not part.*\n$/);
    expect(leadsTo(site, "guide/pay/index.html")).toBe("https://shop.example/v1/guide/pay/");
    expect(leadsTo(site, "guide/pay.html")).toBe("../guide/pay/");
    expect(site.read("site/sitemap.xml").match(/(?<=<loc>)[^<]*/g)).toEqual([
      "https://shop.example/v1/",
      "https://shop.example/v1/guide/pay/",
    ]);
    expect(site.read("site/404.html")).toContain('href="/v1/assets/repydoc.css"');
  });

  test("redirects lead to pages, their parts and other sites, and never replace a page", async () => {
    const maps = { "old.md": "new.md#part", "away/index.md": "https://a.example/", "new.html.md": "new.md" };
    const wrong = { "index.md": "new.md", "x.md": "nwe.md", "../up.md": "new.md" };
    const lines = Object.entries({ ...maps, ...wrong }).map(([old, to]) => `\n        ${old}: ${to}`);
    const site = await build(`plugins:\n  - redirects:\n      redirect_maps:${lines.join("")}`, {
      "docs/index.md": "Home",
      "docs/new.md": "## Part",
    });
    expect(["old", "away", "new.html"].map((name) => leadsTo(site, `${name}/index.html`))).toEqual([
      "../new/#part",
      "https://a.example/",
      "../new/",
    ]);
    expect(site.stderr).toMatch(
      /^mkdocs\.yml:8:.*left out.*\nmkdocs\.yml:9:.*did you mean `new\.md`.*\n.*:10:.*not within.*\n$/,
    );
  });

  test("what is excluded is not read, and a draft is only served", async () => {
    const config = `exclude_docs: |
  /a.md  # Not yet.
  *.py
  !.well-known
draft_docs: drafts/
nav: [index.md, a.md, drafts/next.md]
plugins:
  exclude: { glob: ["parts/*"], regex: ['.*\\.tmp$'] }`;
    const left = ["a.md", "x.py", "parts/deep/p.md", "y.tmp", "drafts/next.md", ".env"];
    const files = [...left, "index.md", "b/a.md", ".well-known/key"].map((file) => [`docs/${file}`, "Words"]);
    const site = await build(config, Object.fromEntries(files));
    expect(left.filter((file) => site.has(file.replace(".md", "")))).toEqual([]);
    expect([site.has("b/a"), site.has(".well-known/key")]).toEqual([true, true]);
    expect(site.stderr).toMatch(/^mkdocs\.yml:7:1 +note +The sidebar leaves out `b\/a\.md`;.*\n$/);
    expect(await (await serve(site)).text("drafts/next/")).toContain("Words");
  });
});

describe("the sidebar", () => {
  const pages = (...names) => Object.fromEntries(names.map((name) => [`docs/${name}.md`, "Words"]));

  test("follows `nav`, through INHERIT, and a wrong entry is a warning where it is written", async () => {
    const nav = `nav:
  - Start: index.md
  - Guide:
      - guide/index.md
      - Paying <now>: guide/pay.md
      - guide/paid.md
  - Forum: https://forum.example/?a&b
  - Bad: javascript:x
not_in_nav: hidden.md
`;
    const site = await build("INHERIT: parts/nav.yml", {
      "parts/nav.yml": nav,
      ...pages("index", "guide/index", "guide/pay", "hidden"),
    });
    expect(treeOf(site)).toBe(
      "Start= Guide=guide/(Paying &#60;now&#62;=guide/pay/) Forum=https://forum.example/?a&#38;b",
    );
    expect(site.page("guide/pay/")).toMatch(/<h1 id="paying-now">Paying &lt;now/);
    expect(site.has("hidden/index.html")).toBe(true);
    expect(site.stderr).toMatch(/^parts\/nav\.yml:6:9 .*did you mean `guide\/pay\.md`.*\nparts\/nav\.yml:8:.*\n$/);
  });

  test("follows a folder's own list, with patterns for the rest", async () => {
    const site = await build("plugins: [literate-nav]\nnav: [index.md, {Guide: guide/}]", {
      ...pages("index", "guide/a", "guide/b", "guide/z", "guide/more/index", "guide/more/m"),
      "docs/guide/SUMMARY.md": "- [Last first](z.md)\n- Rest\n    - *.md\n- [Extra](more/)\n- [Again](./)\n",
    });
    expect(treeOf(site)).toBe(
      "Home= Guide(Last first=guide/z/ Rest(A=guide/a/ B=guide/b/) Extra=guide/more/(M=guide/more/m/))",
    );
    expect(site.stderr).toBe("");
  });

  test("has a blog's posts, newest first, and not its drafts", async () => {
    const post = (matter, title) => `---\n${matter}\n---\n\n# ${title}\n`;
    const site = await build("plugins: [blog]\nnav: [index.md, {News: blog/index.md}]", {
      ...pages("index", "blog/index"),
      "docs/blog/posts/a.md": post("date: 2024-01-02", "Old, 1.0"),
      "docs/blog/posts/b.md": post("date: { created: 2025-03-04 }\nslug: two", "New"),
      "docs/blog/posts/c.md": post("date: 2026-01-01\ndraft: true", "Secret"),
    });
    expect(treeOf(site)).toBe("Home= News=blog/(New=blog/posts/b/ Old, 1.0=blog/posts/a/)");
    expect(leadsTo(site, "blog/2024/01/02/old-10/index.html")).toMatch(/blog\/posts\/a\/$/);
    expect([site.has("blog/2025/03/04/two"), site.has("blog/posts/c")]).toEqual([true, false]);
  });
});

describe("the config", () => {
  const python = { "src/shop/__init__.py": '"""A shop."""', "src/shop/cart.py": 'def add():\n    """Adds."""' };

  test("a script that writes a page for each module becomes `api`, at the same addresses", async () => {
    const script = `base = Path(__file__).parent / "src"
for file in base.rglob("*.py"):
    page = Path("code", file.relative_to(base).with_suffix(".md"))
    write(page, "::: " + dotted(file))
`;
    const site = await build("plugins: [{gen-files: {scripts: [pages.py]}}, literate-nav]\nnav: [{Code: code/}]", {
      ...python,
      "pages.py": script,
      "docs/index.md": "[add][shop.cart.add]",
    });
    expect(site.page()).toContain('href="code/shop/cart/#shop.cart.add"');
    expect(treeOf(site)).toMatch(/^Code.*=code\/shop\/cart\//);
    expect(site.stderr).toMatch(/mkdocs\.yml:2:\d+ +note +`pages\.py` .*`api: \[shop\]`/);
  });

  test("all that has no counterpart is in one note, which a strict build ignores", async () => {
    const config = `strict: true
hooks: [h.py]
markdown_extensions: [my-syntax]
plugins:
  - macros
  - tags: { enabled: !ENV [UNSET_NAME, false] }
  - mkdocstrings:
      handlers:
        crystal: {}
        python:
          rendering: { show_source: false }
          options: { extensions: [griffe_pydantic, { mine.py: {} }] }`;
    const site = await build(config, {
      ...python,
      "docs/index.md": "::: shop.cart\n\n::: my-syntax\n    :depth: 0\n\n::: Shop::Cart\n    handler: crystal",
    });
    expect(site.status).toBe(0);
    expect(site.stderr.trim().split("\n")).toHaveLength(1);
    for (const name of ["hooks", "my-syntax", "macros", "crystal", "mine.py"])
      expect(site.stderr).toContain(`\`${name}\``);
    expect(site.stderr).not.toMatch(/tags|griffe_pydantic/);
    expect(site.page()).toMatch(/Adds\..*<code>::: my-syntax\n +:depth: 0<.*<code>::: Shop::Cart/s);
    expect(site.page()).not.toContain("rp-section-source");
  });

  test("zensical.toml is read, and our own config may build on it", async () => {
    const toml = `[project]
site_name = "Shop"
nav = [{ "Start" = "index.md" }, "gone.md"]
[project.markdown_extensions]
pymdownx.blocks.admonition = {}
`;
    const files = { "zensical.toml": toml, "docs/index.md": "/// note\nMind\n///" };
    const site = await build(undefined, files);
    expect(site.page()).toContain("rp-admonition-note");
    expect(site.stderr).toMatch(/^zensical\.toml:3 +warning +`nav` names `gone\.md`.*\n$/);
    const own = await build(undefined, { ...files, "repydoc.config.yaml": "mkdocs: zensical.toml\ntitle: Mine" });
    expect(own.page()).toMatch(/<title>Start · Mine.*rp-admonition-note/s);
  });

  test.each([
    [
      { "mkdocs.yml": "INHERIT: a.yml", "a.yml": "\nINHERIT: mkdocs.yml" },
      /^a\.yml:2:1 +error +`INHERIT` leads in a circle/,
    ],
    [{ "mkdocs.yml": "INHERIT: a.yml" }, /^mkdocs\.yml:1:1 +error +`INHERIT` names `a\.yml`/],
    [{ "mkdocs.yml": "site_name: A\ntheme:\n  logo: [a]" }, /^mkdocs\.yml:3:3 +error .*`site\.logo` does not fit/],
    [{ "zensical.toml": "[project]\nsite_name = Shop" }, /^zensical\.toml:2:\d+ +error +Cannot read the TOML/],
  ])("%j is an error at its line", async (files, message) => {
    const site = await build(undefined, { ...files, "docs/index.md": "" });
    expect(site.stderr).toMatch(message);
    expect(site.status).toBe(1);
  });

  test("an edit to a snippet reaches the next build", async () => {
    const site = await build("markdown_extensions: [pymdownx.snippets]", {
      "docs/index.md": '--8<-- "NEWS.md"',
      "NEWS.md": "First",
    });
    site.write("NEWS.md", "Second one");
    await site.run(["build"]);
    expect(site.page()).toContain("Second one");
  });
});

browserTest("the site has the project's colours, logo, links, styles and scripts", async () => {
  const config = `repo_url: https://github.com/shop/shop
copyright: "&copy; Shop"
extra_css: [own.css, gone.css]
extra_javascript: [own.js]
theme:
  name: material
  custom_dir: theme
  logo: logo.svg
  palette: { scheme: slate, primary: yellow }`;
  const site = await build(config, {
    "docs/a/b.md": "Words",
    "docs/own.css": '[data-md-color-scheme="slate"] .md-typeset p { color: rgb(1, 2, 3) }',
    "docs/own.js": "document$.subscribe(() => { document.title = 'Ran' })",
    "theme/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "theme/main.html": "{% extends 'base.html' %}",
  });
  expect(site.stderr).toMatch(/mkdocs\.yml:4:22 +warning +`extra_css` names `gone\.css`/);
  expect(site.has("main.html")).toBe(false);
  const tab = await openTab(`file://${site.path("site/a/b/index.html")}`, { colorScheme: "light" });
  const colourOf = (selector) => tab.$eval(selector, (element) => getComputedStyle(element).color);
  expect(await tab.title()).toBe("Ran");
  expect(await colourOf("main > p")).toBe("rgb(1, 2, 3)");
  expect(await colourOf(".rp-home")).toBe("oklch(0 0 0)");
  expect(await tab.$eval(".rp-home img", (image) => image.naturalWidth)).toBe(9);
  expect(await tab.getAttribute("text=Edit this page", "href")).toBe(
    "https://github.com/shop/shop/edit/master/docs/a/b.md",
  );
  expect(await tab.textContent(".rp-imprint")).toBe("© Shop");
  await tab.click(".rp-switch-theme");
  expect(await colourOf("main > p")).not.toBe("rgb(1, 2, 3)");
});

test("footnotes keep their ids, a fence that Python would draw shows its options, and misread files are named", async () => {
  const config = `markdown_extensions:
  - footnotes
  - pymdownx.snippets
  - pymdownx.superfences: { custom_fences: [{ name: plot, format: !!python/name:shop.draw "" }] }`;
  const site = await build(config, {
    "docs/index.md": 'A[^why]\n\n[^why]: So.\n\n```plot path="a.py"\n```\n\n--8<-- "NEWS.md"',
    "NEWS.md": Buffer.from("\nCrème", "latin1"),
    "pyproject.toml": "[project]\nname = shop",
  });
  expect(site.page()).toMatch(/path="a\.py".*Crème.*<a id="fn:why">/s);
  expect(site.stderr).toMatch(/^NEWS\.md:2\S* +warning .*text-encoding$/m);
  expect(site.stderr).toMatch(/^pyproject\.toml:2 +note /m);
});

test("a docstring has emoji only where the pages do", async () => {
  const files = { "src/shop.py": '"""Write :smile: here."""', "docs/index.md": "::: shop" };
  expect((await build("markdown_extensions: [pymdownx.emoji]", files)).page()).toContain("😄");
  expect((await build("markdown_extensions: []", files)).page()).toContain("Write :smile: here.");
});

test("the site that MkDocs left in the output folder is kept, with one warning", async () => {
  const names = [..."abcdefg"];
  const files = names.flatMap((name) => [
    [`docs/${name}.md`, "New"],
    [`site/${name}/index.html`, "Old"],
  ]);
  const site = await build("docs_dir: docs", Object.fromEntries(files));
  expect(site.stderr).toMatch(/^site +warning +No build wrote 7 files .*`\.repydoc-replaced`.*\n$/);
  expect(site.read(".repydoc-replaced/site/g/index.html")).toBe("Old");
});

test("a folder of pages that is named beside mkdocs.yml is built without it, and a note says so", async () => {
  const project = makeProject({ "mkdocs.yml": "site_name: Kiln\n", "docs/index.md": "# Home\n" });
  const { status, stderr } = await project.run(["build", "docs", "--strict"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^mkdocs\.yml {2}note {2}This config is not read/)]);
  expect((await project.run(["build"])).stderr).toBe("");
});

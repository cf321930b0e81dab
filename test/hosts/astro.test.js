import { describe, expect, onTestFinished } from "vitest";
import { browserTest, openTab } from "../site/support.js";
import { changePython, crateFile, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";
import { testFor } from "./versions.js";

const docs = "src/content/docs";
const urls = { base: "/shop/", guide: "/shop/guide/", links: "/shop/deep/links/", shop: "/shop/api/shop/" };

// Each site has formulas, and a plugin of its own that would change a docstring if it saw one.
const remark = `import remarkMath from "remark-math";
  const shout = (node) => node.type === "text" ? (node.value = node.value.replace("Holds", "HOLDS")) : node.children?.forEach(shout);
  const remarkPlugins = [remarkMath, () => (tree) => void shout(tree)];`;
const astro5 = { program: "astro/astro.js", markdown: `${remark} const markdown = { remarkPlugins };` };
const astro7 = { program: "astro/bin/astro.mjs", devFlags: ["--ignore-lock"] };
const hosts = {
  example: astro5,
  "astro-5.0": astro5,
  "astro-7": {
    ...astro7,
    markdown: `import { satteri } from "@astrojs/markdown-satteri";
      const shout = { name: "shout", text: ({ value }) => ({ type: "text", value: value.replace("Holds", "HOLDS") }) };
      const markdown = { processor: satteri({ features: { math: true }, mdastPlugins: [shout] }) };`,
  },
  "astro-7-unified": {
    ...astro7,
    markdown: `import { unified } from "@astrojs/markdown-remark"; ${remark}
      const markdown = { processor: unified({ remarkPlugins }) };`,
  },
};

const testIn = (name) => testFor(name === "example" ? "sites/astro" : `versions/${name}`);
const siteOf = (name, files) => copySite("astro", hosts[name].program, files, name === "example" ? undefined : name);
const serving =
  (command, flags = []) =>
  (port) => [command, "--host", "127.0.0.1", "--port", port, ...flags];

function starlightSite(name, files = {}, settings = "") {
  const config = `import starlight from "@astrojs/starlight"; import repydoc, { apiSidebar } from "repydoc/astro";
    ${hosts[name].markdown}
    export default { base: "/shop", site: "https://example.org", markdown, integrations: [
      repydoc({ paths: ["${python}"], api: ["shop"] }),
      starlight({ title: "Shop", sidebar: [{ ...apiSidebar(), badge: "Python" }], ${settings} }),
    ] };`;
  return siteOf(name, { "astro.config.js": config, ...files });
}

async function build(site, base) {
  const { status, log } = await site.run("build");
  expect(status, log).toBe(0);
  return { log, output: readOutput(site.path("dist"), base) };
}

const prose = `---
title: Prose
---

Holds "quotes", $[a][b.c]$ and [*Holds* ~~more~~][depot.Crate]; see [the heading][Read this now].

## Read this now

:::tip[With [a crate][depot.Crate]]
> ::: shop.Item
>     options: {skip_local_inventory: true}
>
> Still <autoref identifier="shop.Cart">quoted</autoref>.
:::
`;

const components = `---
title: Components
---

export const rows = { a: { b: "Worked out" } };
export const [a, at] = ["a", { key: "b" }];

<b title={rows[a][at.key]}>{rows[a][at.key]}</b> Holds [a {a} crate][depot.Crate].

## Named \\{#by.hand}

::: depot.Crate
    options: {skip_local_inventory: true, members: [__len__, pack], line_length: 30}
`;

describe.each(Object.keys(hosts))("%s", (name) => {
  testIn(name)("builds a Starlight site, and is not stale the second time", async () => {
    const pages = { [`${docs}/prose.md`]: prose, [`${docs}/components.mdx`]: components };
    // Astro makes a dash of this before the heading gets an id.
    pages[`${docs}/prose.md`] = prose.replaceAll("this now", "this -- now");
    const site = starlightSite(name, { ...depotFiles(docs), ...pages });
    const { log, output } = await build(site, "/shop/");
    expect(log).not.toContain("[repydoc]");
    const { shop, guide } = urls;
    const crate = `${guide}#depot.Crate`;
    expectDepot(output, urls);
    expect(output.links("/shop/")["Taking payments"]).toBe("/shop/taking-payments/");
    expect(output.links("/shop/testing/").checkout).toBe(`${shop}#shop.checkout`);
    expect(output.links(shop, "starlight-toc a").Cart).toBe(`${shop}#shop.Cart`);
    expect(output.links(shop, ".sidebar-content a").extras).toBe(`${shop}extras/`);
    expect(output.texts(shop, "h1")).toEqual(["shop"]);
    expect(output.texts(guide, ".rp-object .expressive-code code")).toEqual(['{"size": "large"}']);
    const styles = output.all(shop, "link[rel=stylesheet]").map(({ properties }) => `link[href="${properties.href}"]`);
    expect(styles.map((link) => output.fetched(shop, link)).join()).toContain(".rp-object");

    expect(output.text("/shop/prose/")).toContain("HOLDS “quotes”, [a][b.c] and HOLDS more;");
    expect(output.texts("/shop/prose/", "a.rp-ref > *")).toEqual(["HOLDS", "more"]);
    expect(output.links("/shop/prose/", ".starlight-aside__title a")).toEqual({ "a crate": crate });
    expect(output.text("/shop/prose/", "aside blockquote:has(.rp-object) > p")).toBe("Still quoted.");
    expect(output.links("/shop/prose/").quoted).toBe(`${shop}#shop.Cart`);

    const mdx = "/shop/components/";
    expect(output.text(mdx)).toContain("Worked out HOLDS a a crate.");
    expect(output.links(mdx)["a a crate"]).toBe(crate);
    expect(output.text(mdx)).toContain("Holds {{ goods }} and {% more %} <tags>, :smile: a < b {x}.");
    expect(output.text(mdx, ".rp-example pre")).toBe(">>> for crate in crates:\n...     crate.pack([])");
    expect(output.texts(mdx, ".rp-signature").at(-1)).toMatch(/^pack\(\n {4}other: list\[Crate\],\n {4}gently/);
    expect(output.links(mdx, "starlight-toc a")).toMatchObject({
      Named: `${mdx}#by.hand`,
      __len__: `${mdx}#depot.Crate.__len__`,
    });

    changePython(site);
    const second = await build(site, "/shop/");
    expect(second.log).toMatch(mistake);
    expect([guide, mdx].filter((url) => !second.output.text(url).includes("How full it is"))).toEqual([]);
    expect(second.output.has(`${shop}extras/`)).toBe(false);

    site.write("repydoc.config.yaml", "strict: true\n");
    const strict = await site.run("build");
    expect([strict.status, strict.log]).toEqual([1, expect.stringMatching(mistake)]);
  });
});

describe.each([
  ["example", "root", "/shop/"],
  ["astro-7", "en", "/shop/en/"],
])("%s, with English as %s", (name, english, root) => {
  const folder = english === "root" ? docs : `${docs}/en`;

  (name === "example" ? browserTest : testIn(name))(
    "stays in the reader's language, and searches objects",
    async () => {
      const locales = `${english}: { label: "English", lang: "en" }, fr: { label: "Français" }`;
      const site = starlightSite(name, {}, `defaultLocale: "${english}", locales: { ${locales} }`);
      site.remove(docs);
      site.write(`${folder}/index.md`, "---\ntitle: Home\n---\n\n[A cart][shop.Cart]");
      site.write(
        `${folder}/tour.md`,
        `---\ntitle: Tour\n---\n\n[Start][Home]. ${"A Cart is a shop.Cart. ".repeat(20)}`,
      );
      site.write(`${docs}/fr/index.md`, "---\ntitle: Accueil\n---\n\n[Un panier][shop.Cart]");
      const { log, output } = await build(site, "/shop/");
      expect(log).not.toContain("[repydoc]");
      expect(output.links(root)).toEqual({ "A cart": `${root}api/shop/#shop.Cart` });
      expect(output.links("/shop/fr/")).toEqual({ "Un panier": "/shop/fr/api/shop/#shop.Cart" });
      expect(output.links("/shop/fr/tour/")).toEqual({ Start: "/shop/fr/" });
      expect(output.links("/shop/fr/api/shop/").Gateway).toBe("/shop/fr/api/shop/payments/#shop.payments.Gateway");
      expect(site.has("dist/_repydoc-search")).toBe(false);

      const server = await site.serve(serving("preview", hosts[name].devFlags));
      await soon(() => server.log).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(server.log)[0];
      const withoutLocale = await openTab(`${origin}/shop/api/shop/#shop.Cart`);
      await soon(() => withoutLocale.url()).toBe(`${origin}${root}api/shop/#shop.Cart`);
      for (const [start, words, id] of [
        [root, "Cart", "shop.Cart"],
        [root, "shop.Cart.add", "shop.Cart.add"],
        ["/shop/fr/", "shop.Cart", "shop.Cart"],
      ]) {
        const tab = await openTab(origin + start);
        expect(await tab.locator(".sidebar-content a", { hasText: "payments" }).getAttribute("href")).toBe(
          `${start}api/shop/payments/`,
        );
        await tab.click("button[data-open-modal]");
        await tab.fill(".pagefind-ui__search-input", words);
        // Results load one by one, so the first link to appear may be another's.
        await tab.locator(".pagefind-ui__result").first().locator("a").first().click();
        await tab.waitForURL((url) => url.pathname !== start);
        expect(tab.url()).toBe(`${origin}${start}api/shop/#${id}`);
      }
    },
  );
});

describe.each(["example", "astro-7"])("%s", (name) => {
  testIn(name)("builds plain pages and collections, and says what is wrong with them", async () => {
    const config = (options) => `import repydoc from "repydoc/astro";
      export default { integrations: [repydoc({ paths: ["${python}"], api: ["shop"], layout: "./src/Page.astro", ${options} })] };`;
    const site = siteOf(name);
    site.remove("src");
    const files = {
      "astro.config.js": config(""),
      "src/pages/index.md": "[A crate][depot.Crate] and [a cart][shop.Cart].\n\n::: shop.Kart\n",
      "src/content/notes/First Note.md": "::: depot.Crate\n",
      "src/content.config.js": `import { glob } from "astro/loaders"; import { defineCollection } from "astro:content";
        export const collections = { notes: defineCollection({ loader: glob({ pattern: "*.md", base: "src/content/notes" }) }) };`,
      "src/pages/read/[id].astro": `---
        import { getCollection, render } from "astro:content";
        export const getStaticPaths = async () => (await getCollection("notes")).map((it) => ({ params: { id: it.id }, props: it }));
        const { Content } = await render(Astro.props);\n---\n<Content />`,
      [crateFile]: 'class Crate:\n    """A box."""\n',
      [`${python}/shop/deep/__init__.py`]: '"""Far down."""\n',
      [`${python}/shop/deep/down.py`]: 'def dig():\n    """Dig."""\n',
    };
    for (const [file, content] of Object.entries(files)) site.write(file, content);
    const fails = async (pattern) => {
      const { status, log } = await site.run("build");
      expect([status, log]).toEqual([1, expect.stringMatching(pattern)]);
      return log;
    };
    await fails(/The `layout` is not there: .*Page\.astro/);
    site.write("src/Page.astro", "<header>{Astro.props.frontmatter.title}</header><slot />");
    await fails(/index\.md:3:1 +error .*shop\.Kart/);
    site.edit("src/pages/index.md", "::: shop.Kart", "<div>\n::: shop.Item\n</div>");
    const log = await fails(/index\.md +error +`::: shop\.Item` is published as text/);
    expect(log).toContain("Links to this page lead to /notes/first-note/");

    site.edit("src/pages/index.md", "::: shop.Item", "");
    site.write("astro.config.js", config('url: ({ id }) => "read/" + id, strict: true'));
    const { output } = await build(site);
    expect(output.links("/")).toEqual({ "A crate": "/read/first-note/#depot.Crate", "a cart": "/api/shop/#shop.Cart" });
    expect(["/api/shop/", "/api/shop/deep/down/"].map((url) => output.text(url, "header"))).toEqual([
      "shop",
      "shop.deep.down",
    ]);
    expect(output.faults()).toEqual([]);
  });
});

describe.each(["example", "astro-5.0", "astro-7"])("%s", (name) => {
  testIn(name)("the dev server follows the Python", async () => {
    const locales = 'locales: { root: { label: "English", lang: "en" }, fr: { label: "Français" } }';
    const site = starlightSite(name, depotFiles(docs), locales);
    site.write(".astro/settings.json", '{ "checkUpdates": { "enabled": false } }');
    const server = await site.serve(serving("dev", hosts[name].devFlags));
    // Astro 5.0 answers before it has the content, and then keeps an empty site.
    await soon(() => server.log).toContain("watching for file changes");
    await soon(() => server.get(urls.guide)).toContain("How many it holds");
    await soon(() => server.get("/shop/testing/")).toContain("moves no money");
    expect(await server.get("/shop/fr/guide/")).toContain('href="/shop/fr/api/shop/#shop.Cart"');
    expect(await server.get("/shop/objects.inv")).toContain("Sphinx inventory");
    expect(await server.get(/"([^"]*plan\.svg)"/.exec(await server.get(urls.guide))[1])).toContain("<svg");

    if (name === "astro-5.0") {
      // It loses what is rendered while it saves its content, until a page is edited again.
      const timer = setInterval(() => site.edit(`${docs}/index.md`, "small", "small, small"), 5000);
      onTestFinished(() => clearInterval(timer));
    }
    changePython(site);
    site.write(`${python}/shop/returns.py`, '"""Sending things back."""\n\ndef refund():\n    """Pay back."""\n');
    await site.editSlowly(`${python}/shop/payments.py`, "moves no money", "is free");
    await soon(() => server.get(urls.guide)).toContain("How full it is");
    await soon(() => server.get("/shop/testing/")).toContain("is free");
    await soon(() => server.get(`${urls.shop}returns/`)).toContain("Pay back.");
    expect(server.log).toMatch(mistake);
  });
});

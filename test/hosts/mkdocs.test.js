import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";
import { testFor } from "./versions.js";

const config = `site_name: Shop
nav:
  - index.md
  - Guides:
      - Setting up: guide/01-set_up.md
      - Elsewhere: https://example.org/
  - cart.md
exclude_docs: secret.md
markdown_extensions: [admonition, attr_list, pymdownx.details, pymdownx.tabbed, pymdownx.superfences, pymdownx.snippets]
plugins:
  - mkdocstrings: { handlers: { python: { paths: [../${python}], options: { show_root_heading: true, scoped_crossrefs: true } } } }
  - redirects: { redirect_maps: { old.md: cart.md } }
`;

const guide = `Neither {braces} nor {{ 6 * 7 }} nor an open <b>tag is code.
{#spot}

<a name="named"></a> To the [spot](#spot).

!!! warning "Mind \`this\`"
    See [the cart][shop.Cart] and [its page](../cart.md#twice_1).

??? tip "Folded"
    Inside.

=== "pip"
    \`\`\`Python title="first.py" hl_lines="2"
    --8<-- "first.txt"
    \`\`\`

=== "conda"
    ![The plan](../plan.svg){ width="40" } <img alt="Raw" src="../../plan.svg">

\`\`\`python exec="on"
print("It is", 6 * 9)
\`\`\`
`;

const options = `{ mkdocs: "project/mkdocs.yml", execute: true }`;

/** The host's example site, with a MkDocs project in `project`. Its home page is a link to the README. */
function siteOf(host, program, files, version) {
  const project = {
    "project/mkdocs.yml": config,
    "project/README.md": "# Welcome\n\nRead [the guide](guide/01-set_up.md).\n",
    "project/first.txt": "apples = 1\npears = 2\n",
    "project/docs/guide/01-set_up.md": guide,
    "project/docs/cart.md": "# Carts\n\n## Twice\n\n## Twice\n\n::: shop.Cart\n",
    "project/docs/secret.md": "# Secret\n",
    "project/docs/plan.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  };
  const site = copySite(host, program, { ...project, ...files }, version);
  symlinkSync("../README.md", site.path("project/docs/index.md"));
  return site;
}

const page = "/shop/guide/01-set_up/";

/** `own` has the selectors of the host's own box, its title, its tabs' names, a frame's title, a marked line and the sidebar. */
async function expectMoved(site, args, folder, own) {
  const { status, log } = await site.run(...args);
  expect(status, log).toBe(0);
  expect(log).not.toMatch(/ {2}(warning|error) {2}|Module Warning|broken anchors/);
  const output = readOutput(site.path(folder), "/shop/");
  expect(output.faults()).toEqual([]);
  expect(output.text(page)).toMatch(/Neither {braces} nor {{ 6 \* 7 }} nor an open tag is code.*It is 54/s);
  expect(output.links(page, `${own.box} a`)).toEqual({
    "the cart": "/shop/cart/#shop.Cart",
    "its page": "/shop/cart/#twice_1",
  });
  expect(output.text(page, own.title).trim()).toBe("Mind this");
  expect(output.texts(page, "details summary")).toContain("Folded");
  expect(output.texts(page, own.tabs)).toEqual(expect.arrayContaining(["pip", "conda"]));
  expect(output.texts(page, own.frame)).toContain("first.py");
  if (own.marked) expect(output.text(page, own.marked).trim()).toBe("pears = 2");
  for (const image of ['[alt="The plan"][width="40"]', "[alt=Raw]"])
    expect(output.fetched(page, image)).toContain("<svg");
  expect(output.links("/shop/", "p a")["the guide"]).toBe(page);
  expect(output.links("/shop/old/", "a")).toEqual({ "This page has moved.": "/shop/cart/" });
  expect(["/shop/secret/", "/shop/secret.html"].filter(output.has)).toEqual([]);
  if (!own.sidebar) return;
  expect(output.texts(page, "h1").map((text) => text.replace(/\W+$/, ""))).toEqual(["Setting up"]);
  const names = output.texts(page, own.sidebar).map((text) => text.trim());
  expect(names.filter((name) => name !== "Guides")).toEqual(["Welcome", "Setting up", "Elsewhere", "Carts"]);
}

test("Docusaurus shows a MkDocs project with its own boxes and tabs", async () => {
  const site = siteOf("docusaurus", "@docusaurus/core/bin/docusaurus.mjs", {
    "docusaurus.config.js": `import { withRepydoc } from "repydoc/docusaurus";
      const docs = { path: "project/docs", routeBasePath: "/" };
      export default withRepydoc({ title: "Shop", url: "https://example.org", baseUrl: "/shop/", trailingSlash: true,
        future: { v4: true, faster: true }, presets: [["classic", { docs, blog: false, pages: false }]] }, ${options});`,
  });
  await expectMoved(site, ["build"], "build", {
    box: ".theme-admonition-warning",
    title: "[class^=admonitionHeading]",
    tabs: ".tabs__item",
    frame: "[class^=codeBlockTitle]",
    marked: ".theme-code-block-highlighted-line",
    sidebar: ".menu a.menu__link",
  });
});

for (const [version, program] of [
  [undefined, "astro/astro.js"],
  ["astro-7", "astro/bin/astro.mjs"],
  ["astro-7-unified", "astro/bin/astro.mjs"],
]) {
  testFor(version ? `versions/${version}` : "sites/astro")(
    `Starlight shows one, and its dev server follows a snippet (${version ?? "example"})`,
    async () => {
      const config = `import starlight from "@astrojs/starlight"; import repydoc, { mkdocsSidebar } from "repydoc/astro";
        const sidebar = await mkdocsSidebar(${options});
        export default { base: "/shop", integrations: [starlight({ title: "Shop", sidebar }), repydoc(${options})] };`;
      const site = siteOf("astro", program, { "astro.config.js": config }, version);
      site.remove("src/content/docs");
      await expectMoved(site, ["build"], "dist", {
        box: ".starlight-aside--caution",
        title: ".starlight-aside__title",
        tabs: ".rp-tab-title",
        frame: ".expressive-code .title",
        marked: ".ec-line.mark",
        sidebar: ".sidebar-content .top-level a",
      });
      const flags = version ? ["--ignore-lock"] : [];
      const server = await site.serve((port) => ["dev", "--host", "127.0.0.1", "--port", port, ...flags]);
      await soon(() => server.get(page)).toContain("pears");
      site.edit("project/first.txt", "pears", "plums");
      await soon(() => server.get(page)).toContain("plums");
    },
  );
}

for (const version of [undefined, "vitepress-2"]) {
  testFor(version ? `versions/${version}` : "sites/vitepress")(
    `VitePress shows one (${version ?? "example"})`,
    async () => {
      const config = `import { withRepydoc } from "repydoc/vitepress";
      export default withRepydoc({ base: "/shop/" }, ${options});`;
      const site = siteOf(
        "vitepress",
        "vitepress/bin/vitepress.js",
        { "project/docs/.vitepress/config.mjs": config },
        version,
      );
      await expectMoved(site, ["build", "project/docs"], "project/docs/.vitepress/dist", {
        box: ".warning.custom-block",
        title: ".custom-block-title",
        tabs: ".vp-code-group label",
        frame: ".vp-code-group label",
        marked: ".line.highlighted",
        sidebar: ".VPSidebarItem a",
      });
    },
  );
}

test("Eleventy shows one with our boxes and tabs", async () => {
  const site = siteOf("eleventy", "@11ty/eleventy/cmd.cjs", {
    "eleventy.config.js": `import { HtmlBasePlugin } from "@11ty/eleventy"; import repydoc from "repydoc/eleventy";
      export const config = { dir: { input: "project/docs" }, pathPrefix: "/shop/", markdownTemplateEngine: false };
      export default (eleventy) => { eleventy.addPlugin(HtmlBasePlugin); eleventy.addPlugin(repydoc, ${options}); };`,
  });
  await expectMoved(site, [], "_site", {
    box: ".rp-admonition-warning",
    title: ".rp-admonition-title",
    tabs: ".rp-tab-title",
    frame: ".rp-fence-title",
  });
});

test("the remark command writes one as plain Markdown", async () => {
  const site = siteOf("remark", "remark-cli/cli.js", {
    ".remarkrc.yaml": "plugins:\n  - [repydoc/remark, { mkdocs: project/mkdocs.yml, out: out }]\n",
  });
  const { status, log } = await site.run("project/docs", "--no-stdout");
  expect(status, log).toBe(0);
  const written = site.read("out/guide/01-set_up.md");
  expect(written).toContain("pears = 2");
  expect(written).toMatch(/^> See \[the cart\]\(\.\.\/cart\.md#shop\.Cart\)/m);
  expect(site.has("out/secret.md")).toBe(false);
});

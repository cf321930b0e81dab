// What differs between the hosts. Each site is set up as the host's example in `fixtures/sites` is.
import { readFileSync } from "node:fs";
import { join } from "node:path";

const options = JSON.stringify({ paths: ["../src"], api: ["pydantic"] });
const listening = (port) => ["--host", "127.0.0.1", "--port", port];
const indexOf = (route) => `${route.replace(/\/index$/, "")}/index.html`;
const code = /^[ >]*(`{3,})[^`\n]*\n[\s\S]*?^[ >]*\1$|(`+)[^\n]+?\2/;
/** Puts a backslash before each character that a pattern matches outside code. */
const escaping = (pattern) => (markdown) =>
  markdown.replace(new RegExp(`${code.source}|${pattern.source}`, "gm"), (text, fence, ticks) =>
    fence || ticks ? text : `\\${text}`,
  );

const docusaurusConfig = JSON.stringify({
  title: "pydantic",
  url: "https://example.org",
  baseUrl: "/",
  trailingSlash: true,
  future: { v4: true, faster: true },
  // It does not see the anchors of the plain pages, and would spend its time on a list of them.
  onBrokenAnchors: "ignore",
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]],
});

const docusaurus = {
  example: "docusaurus",
  program: "@docusaurus/core/bin/docusaurus.mjs",
  docs: "docs",
  ours: () => ({
    "docusaurus.config.js": `import { withRepydoc } from "repydoc/docusaurus";
      export default withRepydoc(${docusaurusConfig}, ${options});`,
  }),
  plain: () => ({ "docusaurus.config.js": `export default ${docusaurusConfig};` }),
  // MDX would take these for the start of an expression or a tag.
  plainPage: escaping(/\{|(?<!\\)<(?![a-z/])/),
  build: ["build"],
  built: (route) => `build/${indexOf(route)}`,
  serve: (port) => ["start", "--no-open", ...listening(port)],
  ready: /compiled/i,
  served(route, root) {
    const chunks = readFileSync(join(root, ".docusaurus/registry.js"), "utf8");
    return `${new RegExp(`webpackChunkName: "([^"]+)" \\*/ "@site/docs/${route}.md"`).exec(chunks)[1]}.js`;
  },
};

const starlightFiles = (imports, sidebar, more = "") => ({
  "astro.config.js": `import starlight from "@astrojs/starlight"; ${imports}
    export default {
      site: "https://example.org",
      integrations: [starlight({ title: "pydantic", sidebar: [${sidebar}] }), ${more}],
    };`,
  "src/content.config.js": readFileSync(new URL("../../fixtures/sites/astro/src/content.config.js", import.meta.url)),
  ".astro/settings.json": '{ "checkUpdates": { "enabled": false } }',
});

const starlight = {
  example: "astro",
  program: "astro/astro.js",
  docs: "src/content/docs",
  ours: () =>
    starlightFiles('import repydoc, { apiSidebar } from "repydoc/astro";', "apiSidebar()", `repydoc(${options})`),
  plain: () => starlightFiles("", '{ label: "API reference", autogenerate: { directory: "api" } }'),
  // Starlight shows the title itself.
  plainPage: (markdown) => markdown.replace(/^# .*\n/m, ""),
  build: ["build"],
  built: (route) => `dist/${indexOf(route)}`,
  serve: (port) => ["dev", ...listening(port)],
  ready: /watching for file changes/,
  served: (route) => `${route}/`,
};

const vitepressConfig = (sidebar) =>
  JSON.stringify({ title: "pydantic", themeConfig: { search: { provider: "local" }, outline: [2, 3], sidebar } });

function sidebarOf(pages, parent) {
  return pages
    .filter((page) => page.parent === parent)
    .map(({ path, label }) => {
      const items = sidebarOf(pages, path);
      return { text: label, link: `/${path}`, ...(items.length > 0 && { items, collapsed: Boolean(parent) }) };
    });
}

const vitepress = {
  example: "vitepress",
  program: "vitepress/bin/vitepress.js",
  docs: "docs",
  ours: () => ({
    "docs/.vitepress/config.js": `import { withRepydoc } from "repydoc/vitepress";
      export default withRepydoc(${vitepressConfig([])}, ${options});`,
  }),
  plain: (pages) => ({
    "docs/.vitepress/config.js": `export default ${vitepressConfig([{ text: "API reference", items: sidebarOf(pages) }])};`,
  }),
  // VitePress would take braces at the end of a block for attributes.
  plainPage: escaping(/\{/),
  build: ["build", "docs"],
  built: (route) => `docs/.vitepress/dist/${route}.html`,
  serve: (port) => ["dev", "docs", ...listening(port)],
  ready: /Local:/,
  served: (route) => `${route}.md?import`,
};

export const kinds = { docusaurus, starlight, vitepress };

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createProject } from "@repydoc/project";
import markdownIt from "markdown-it";
import anchor from "markdown-it-anchor";
import { afterAll, expect, test } from "vitest";
import repydoc, { finishHtml, scanner } from "../src/public.ts";

const cwd = mkdtempSync(join(tmpdir(), "repydoc-"));
afterAll(() => rmSync(cwd, { recursive: true }));
mkdirSync(join(cwd, "src"));
writeFileSync(
  join(cwd, "src/shop.py"),
  `"""Sells things.

\`\`\`json
{"open": true}
\`\`\`
"""

class Cart:
    """Holds <"cut"> things."""

    def __len__(self):
        """How many."""
`,
);

/** Scans the pages, and renders each. */
async function publish(pages, { md = markdownIt({ html: true }), options, after = () => {} } = {}) {
  const project = await createProject({ cwd, cache: false });
  after(md.use(repydoc, project, options));
  const list = Object.entries(pages).map(([name, value]) => ({
    path: join(cwd, `${name}.md`),
    url: `/${name}.html`,
    value,
  }));
  for (const { path, value } of list) writeFileSync(path, value);
  project.scan(list, scanner(md));
  const render = (name, env = {}) =>
    md.render(pages[name].replace(/^---\n.*?\n---\n/s, ""), Object.assign(env, { path: join(cwd, `${name}.md`) }));
  return { project, render, md };
}

const idsOf = (html) => Array.from(html.matchAll(/ id="([^"]*)"/g), (match) => match[1]);
const linksOf = (html) =>
  Array.from(html.matchAll(/<a href="([^"]*)"[^>]* class="rp-ref">(.*?)<\/a>/g), ([, url, text]) => `${text} → ${url}`);

test("expands directives, and links to objects, headings, anchors and titles on other pages", async () => {
  const { render } = await publish(
    {
      api: '---\ntitle: The API\n---\n[](){#start}\n\n# First "steps"\n\n## Named {#a.b}\n\n<p id="raw"></p>\n\n::: shop.Cart\n    members: [__len__]\n',
      guide:
        '[*a* cart][shop.Cart], [shop.Cart.__len__][], [][start], [x][First "steps"], [y][a.b], [z][raw], [The API][], grid[0][1]',
    },
    { md: markdownIt({ html: true, typographer: true, linkify: true }) },
  );
  expect(idsOf(render("api"))).toEqual(["start", "first-steps", "a.b", "raw", "shop.Cart", "shop.Cart.__len__"]);
  expect(render("api")).toContain('Holds &#x3C;"cut"> things.');
  expect(linksOf(render("guide"))).toEqual([
    "<em>a</em> cart → api.html#shop.Cart",
    "shop.Cart.__len__ → api.html#shop.Cart.__len__",
    "First &#34;steps&#34; → api.html#first-steps",
    "x → api.html#first-steps",
    "y → api.html#a.b",
    "z → api.html#raw",
    "The API → api.html",
  ]);
  expect(render("guide")).toContain("grid[0][1]");
});

test("the scan has the grammar of the instance", async () => {
  const pages = { api: "Text.\n\n    ::: shop.Cart\n", guide: "[cart][shop.Cart]" };
  const withCode = await publish(pages);
  expect(withCode.render("api")).toContain("<pre><code>::: shop.Cart");
  expect(withCode.render("guide")).toBe("<p>cart</p>\n");

  const withoutCode = await publish(pages, { md: markdownIt().disable("code") });
  expect(idsOf(withoutCode.render("api"))).toContain("shop.Cart");
  expect(linksOf(withoutCode.render("guide"))).toEqual(["cart → api.html#shop.Cart"]);
});

test.each(["before", "after"])(
  "an anchor plugin added %s it keeps its ids, and gives objects their permalinks",
  async (when) => {
    const addAnchors = (md) => md.use(anchor, { permalink: anchor.permalink.ariaHidden() });
    const md = markdownIt({ highlight: (code, lang) => `<pre class="${lang}">${code}</pre>` });
    const pages = { api: "# Shop\n\n## Shop\n\n## Why not?\n\n::: shop\n    members: false\n" };
    const { render } = await publish(pages, when === "before" ? { md: addAnchors(md) } : { md, after: addAnchors });
    const html = render("api");
    expect(idsOf(html)).toEqual(["shop-1", "shop-2", "why-not%3F", "why-not", "shop"]);
    expect(html).toContain('<code>shop</code> <a class="header-anchor" href="#shop"');
    expect(html).toContain('<pre class="json">{"open": true}');
  },
);

test("warnings go on the env with their places in the file, and errors are thrown", async () => {
  const { render } = await publish({
    guide: "---\ntitle: Guide\n---\n```\n[a][shop.Gone]\n```\n\n| x |\n| - |\n| [a][shop.Gone] |\n",
    unknown: "Text.\n\n::: shop.Kart\n",
    options: "---\ntitle: Options\n---\n\n> ::: shop.Cart\n>     members: [\n",
    hidden: "<div>\n::: shop.Cart\n</div>\n",
  });
  const env = {};
  render("guide", env);
  expect(env.problems).toMatchObject([
    { ruleId: "unresolved-reference", file: join(cwd, "guide.md"), line: 10, column: 3 },
  ]);
  expect(() => render("unknown")).toThrow(/unknown\.md:3:1.*shop\.Kart/);
  expect(() => render("options")).toThrow(/options\.md:6/);
  expect(() => render("hidden")).toThrow("`::: shop.Cart` is published as text");
});

test("a host may take the problems and finish the page itself, and may change the project", async () => {
  const reported = [];
  const options = { finish: false, report: (problems) => reported.push(...problems) };
  const { project, render, md } = await publish(
    { api: "::: shop.Kart\n\n::: shop.Cart\n\n[it][shop.Cart] [no][shop.No]" },
    { options },
  );
  const unfinished = render("api");
  expect([linksOf(unfinished), reported.map((it) => it.ruleId)]).toEqual([[], ["unknown-object"]]);
  const { html, problems } = finishHtml(unfinished, project, join(cwd, "api.md"));
  expect([linksOf(html), problems.map((it) => it.line)]).toEqual([["it → #shop.Cart"], [5]]);

  md.use(repydoc, await createProject({ cwd, cache: false, options: { heading_level: 5 } }));
  expect(md.render("::: shop.Cart").match(/<h5 id="shop.Cart"/g)).toHaveLength(1);
});

test("says what is wrong with a call", async () => {
  const project = await createProject({ cwd, cache: false });
  expect(() => markdownIt().use(repydoc, { paths: ["src"] })).toThrow("takes a project");
  expect(() => markdownIt().use(repydoc, project, { strict: true })).toThrow("no option `strict`");
  expect(() => scanner(markdownIt())).toThrow("before `scanner(md)`");
});

test("a page is the same each time that it is rendered, until its text or its Python changes", async () => {
  const file = join(cwd, "src/till.py");
  writeFileSync(file, '"""Rings up."""\n');
  const { project, render, md } = await publish(
    { till: "# Till\n\n## till\n\n::: till\n\n::: till.nothing\n" },
    {
      options: { report: (problems, env) => env.seen?.push(...problems) },
      after: (md) => md.use(anchor, { permalink: anchor.permalink.ariaHidden({}) }),
    },
  );
  const [first, second] = [{ seen: [] }, { seen: [] }];
  expect(render("till", first)).toBe(render("till", second));
  expect(first.seen).toEqual([expect.objectContaining({ severity: "error", line: 7 })]);
  expect(second.seen).toEqual(first.seen);

  writeFileSync(file, '"""Counts up."""\n');
  project.invalidate([file]);
  expect(render("till")).toContain("Counts up.");
  expect(md.render("::: shop.Cart\n", { path: join(cwd, "till.md") })).toContain("How many.");
});

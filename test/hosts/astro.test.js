import { expect, test } from "vitest";
import { changePython, crateFile, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";

const program = "astro/astro.js";
const docs = "src/content/docs";
const urls = { base: "/shop/", guide: "/shop/guide/", links: "/shop/deep/links/", shop: "/shop/api/shop/" };

test("builds a Starlight site, and is not stale the second time", async () => {
  const site = copySite("astro", program, depotFiles(docs));
  const first = await site.run("build");
  expect(first.status, first.log).toBe(0);
  expect(first.log).not.toContain("[repydoc]");
  let output = readOutput(site.path("dist"), "/shop/");
  const { shop } = urls;
  expectDepot(output, urls);
  expect(output.links("/shop/")["Taking payments"]).toBe("/shop/taking-payments/");
  expect(output.links("/shop/testing/").checkout).toBe(`${shop}#shop.checkout`);
  expect(output.links("/shop/taking-payments/", ".starlight-aside a")).toEqual({ checkout: `${shop}#shop.checkout` });
  expect(output.links(shop, "starlight-toc a").Cart).toBe(`${shop}#shop.Cart`);
  expect(output.links(shop, ".sidebar-content a").extras).toBe(`${shop}extras/`);
  expect(output.texts(shop, "h1")).toEqual(["shop"]);
  expect(output.fetched(shop, "link[rel=stylesheet]:not([media])")).toContain(".rp-object");

  changePython(site);
  const second = await site.run("build");
  expect([second.status, second.log]).toEqual([0, expect.stringMatching(mistake)]);
  output = readOutput(site.path("dist"), "/shop/");
  expect(output.text(urls.guide)).toContain("How full it is");
  expect(output.has(`${shop}extras/`)).toBe(false);

  site.write("repydoc.config.yaml", "strict: true\n");
  const strict = await site.run("build");
  expect([strict.status, strict.log]).toEqual([1, expect.stringMatching(mistake)]);
});

test("builds plain pages and collections, and says when it has a URL wrong", async () => {
  const config = (options) => `import repydoc from "repydoc/astro";
    export default { integrations: [repydoc({ paths: ["${python}"], api: ["shop"], ${options} })] };`;
  const site = copySite("astro", program);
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
  };
  for (const [file, content] of Object.entries(files)) site.write(file, content);
  const failed = await site.run("build");
  expect([failed.status, failed.log]).toEqual([1, expect.stringMatching(/index\.md:3:1 +error .*shop\.Kart/)]);

  site.edit("src/pages/index.md", "::: shop.Kart", "");
  expect((await site.run("build")).log).toContain("Links to this page lead to /notes/first-note/");
  site.write("astro.config.js", config('url: ({ id }) => "read/" + id, strict: true'));
  const { status, log } = await site.run("build");
  expect(status, log).toBe(0);
  const output = readOutput(site.path("dist"));
  expect(output.links("/")).toEqual({ "A crate": "/read/first-note/#depot.Crate", "a cart": "/api/shop/#shop.Cart" });
  expect(output.faults()).toEqual([]);
});

test("the dev server follows the Python", async () => {
  const site = copySite("astro", program, depotFiles(docs));
  const server = await site.serve((port) => ["dev", "--host", "127.0.0.1", "--port", port]);
  await soon(() => server.get(urls.guide)).toContain("How many it holds");
  await soon(() => server.get("/shop/testing/")).toContain("moves no money");
  expect(await server.get("/shop/objects.inv")).toContain("Sphinx inventory");
  expect(await server.get(/"([^"]*plan\.svg)"/.exec(await server.get(urls.guide))[1])).toContain("<svg");

  changePython(site);
  site.edit(`${python}/shop/payments.py`, "moves no money", "is free");
  site.write(`${python}/shop/returns.py`, '"""Sending things back."""\n\ndef refund():\n    """Pay back."""\n');
  await soon(() => server.get(urls.guide)).toContain("How full it is");
  await soon(() => server.get("/shop/testing/")).toContain("is free");
  await soon(() => server.get(`${urls.shop}returns/`)).toContain("Pay back.");
  expect(server.log).toMatch(mistake);
});

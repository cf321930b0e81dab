import { expect, test } from "vitest";
import { changePython, depotFiles, expectDepot, mistake } from "./depot.js";
import { copySite, readOutput } from "./site.js";

const program = "remark-cli/cli.js";
const use = 'repydoc/remark=paths:["../../shop/src"]';

test("writes a folder of plain Markdown, and keeps it in step with the Python", async () => {
  const site = copySite("remark", program, {
    ...depotFiles("docs"),
    "docs/more.md":
      ":::note\n$[A][B]$ and ![a logo](logo.svg), [the config](../.remarkrc.yaml)\n:::\n\n::: depot\n    members: false\n    skip_local_inventory: true\n\n:::\n",
    "docs/logo.svg": "<svg/>",
    "out/mine.md": "Mine.",
  });
  const first = await site.run("docs", "--frail");
  expect(first.status, first.log).toBe(0);
  const [guide, links] = [site.read("out/guide.md"), site.read("out/deep/links.md")];
  expect(guide).toMatch(/^---\ntitle: Depot guide\n---\n/);
  expect(guide).toContain('<a id="depot.Crate"></a>\n\n### `Crate`');
  expect(guide).toContain('## <a id="how.to-load"></a>Loading\n');
  expect(guide).toContain("[for sale](api/shop/index.md#shop.Cart)");
  expect(site.read(`out/${/!\[The plan\]\((.*?)\)/.exec(guide)[1]}`)).toContain("<svg");
  expect(links).toContain("[object](../guide.md#depot.Crate)");
  expect(links).toContain("[heading](../guide.md#whats-new-in-20)");
  expect(links).toMatch(/\| table \| \[cell\]/);
  expect(site.read("out/more.md")).toContain(
    ":::note\n$[A][B]$ and ![a logo](logo.svg), [the config](../.remarkrc.yaml)\n:::",
  );
  expect(site.read("out/more.md")).toContain("Stock.");
  expect([site.has("out/logo.svg"), site.has("out/api/shop/extras.md"), site.has("docs/api")]).toEqual([
    true,
    true,
    false,
  ]);

  changePython(site);
  const second = await site.run("docs/guide.md");
  expect([second.status, second.log]).toEqual([0, expect.stringMatching(mistake)]);
  expect(site.read("out/guide.md")).toContain("How full it is");
  const kept = ["deep/links.md", "logo.svg", "mine.md", "api/shop/extras.md"].filter((file) => site.has(`out/${file}`));
  expect(kept).toEqual(["deep/links.md", "logo.svg", "mine.md"]);

  site.write("out/guide.md", "Edited by hand.");
  expect((await site.run("docs")).log).toMatch(/guide\.md: This file was not replaced/);
  expect(site.read("out/guide.md")).toBe("Edited by hand.");
});

test.each([
  ["remark-rehype", "  remark-rehype: true\n  rehype-stringify: true\n"],
  ["remark-html", "  remark-html: { sanitize: false }\n"],
])("writes HTML through %s", async (_, plugins) => {
  const site = copySite("remark", program, depotFiles("docs"));
  site.write(".remarkrc.yaml", site.read(".remarkrc.yaml") + plugins);
  site.edit("docs/index.md", "# Shop", "# Shop\n\n[By file](guide.md#how.to-load)");
  const { status, log } = await site.run("docs", "--frail");
  expect(status, log).toBe(0);
  const output = readOutput(site.path("out"));
  expectDepot(output, { base: "/", guide: "/guide.html", links: "/deep/links.html", shop: "/api/shop/index.html" });
  expect(output.fetched("/guide.html", "link[rel=stylesheet]")).toContain(".rp-object");
});

test("checks without writing, and never lets `--output` replace a source", async () => {
  const site = copySite("remark", program, depotFiles("docs"));
  site.remove(".remarkrc.yaml");
  site.write("repydoc.config.yaml", "api: [shop]\n");
  const source = site.read("docs/guide.md");
  expect((await site.run("docs", "--use", use, "--frail")).status).toBe(0);

  const overwritten = await site.run("docs", "--use", use, "-o");
  expect([overwritten.status, overwritten.log]).toEqual([1, expect.stringContaining("give repydoc an `out` folder")]);
  expect(site.read("docs/guide.md")).toBe(source);
  expect((await site.run("docs", "--use", `${use},out:"docs"`)).log).toContain("`out` holds the sources");
  expect((await site.run("docs", "--use", use, "--use", "remark-html")).log).toContain("`sanitize: false`");

  changePython(site);
  expect((await site.run("docs", "--use", use)).status).toBe(0);
  expect((await site.run("docs", "--use", use, "--frail")).status).toBe(1);
  expect((await site.run("docs", "--use", `${use},strict:true`)).status).toBe(1);
  site.write("docs/bad.md", "::: shop.Kart\n");
  const failed = await site.run("docs", "--use", `${use},out:"out"`);
  expect([failed.status, failed.log, site.has("out")]).toEqual([1, expect.stringContaining("shop.Kart"), false]);
});

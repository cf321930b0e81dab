import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { execute, repository } from "../support/project.js";
import { changePython, depotFiles, expectDepot, mistake, python } from "./depot.js";
import { copySite, readOutput, soon } from "./site.js";
import { nodeFor, testFor } from "./versions.js";

await vi.hoisted(async () => {
  const { delimiter, dirname } = await import("node:path");
  const { REPYDOC_NEWER_NODE: node = process.execPath, PATH } = process.env;
  // Turbopack runs its loaders with the `node` that it finds on the path.
  vi.stubEnv("PATH", dirname(node) + delimiter + PATH);
  vi.stubEnv("NEXT_TELEMETRY_DISABLED", "1");
});

const hostTest = testFor("sites/fumadocs");
const [guide, shop, more] = ["/docs/guide", "/docs/api/shop", "/docs/more"];

function copy(files = {}) {
  const site = copySite("fumadocs", "next/dist/bin/next", { ...depotFiles("content/docs"), ...files });
  // Turbopack reads nothing outside its root, and the copy's packages are links into this checkout.
  const root = JSON.stringify(parse(site.path("")).root);
  site.edit("next.config.mjs", "const config = {", `const config = { turbopack: { root: ${root} },`);
  return site;
}

/** A static host serves `guide.html` at `guide`. */
function readExport(site) {
  for (const file of readdirSync(site.path("out"), { recursive: true }).filter((it) => /^docs.*\.html$/.test(it)))
    cpSync(site.path(`out/${file}`), site.path(`out/${file.replace(/\.html$/, "/index.html")}`));
  site.remove("out/_not-found.html");
  return readOutput(site.path("out"));
}

function checkPages(site) {
  const { engines } = JSON.parse(site.read("package.json"));
  return execute(nodeFor(engines), ["check-pages.mjs"], { cwd: site.path("") });
}

hostTest("builds a site with the public kit, is not stale the second time, and fails on a mistake", async () => {
  const site = copy({
    "content/docs/more.md":
      "---\ntitle: More\n---\n\n## ::: shop.Item\n    skip_local_inventory: true\n    members: false\n    toc_label: On the shelf\n",
  });
  const first = await site.run("build");
  expect(first.status, first.log).toBe(0);
  expect(first.log).not.toContain("repydoc:");
  expect(await checkPages(site)).toMatchObject({ status: 0, stderr: "" });

  let output = readExport(site);
  expectDepot(output, { base: "/", guide, links: "/docs/deep/links", shop });
  expect(output.links("/docs")).toMatchObject({
    "Taking payments": "/docs/payments",
    "a refusal": "/docs/payments#declined",
  });
  expect(output.links("/docs/payments").Declined).toBe(`${shop}/payments#shop.payments.Declined`);
  expect(output.links(shop, "#nd-sidebar a")).toMatchObject({ shop, extras: `${shop}/extras` });
  expect(output.texts(shop, "h1")).toEqual(["shop"]);
  expect(output.links(shop, "#nd-toc a").Cart).toBe(`${shop}#shop.Cart`);
  expect(output.links(more, "#nd-toc a")).toEqual({ "On the shelf": `${more}#shop.Item` });
  expect(output.texts(more, ".rp-heading > a")[0]).toBe("shop.Item");
  expect(output.all(guide, ".rp-code figure, a[id][href]:not([data-footnote-ref], .rp-ref)")).toEqual([]);
  expect(site.read("out/search")).toMatch(/`depot\.Crate\.pack`.*Fill it\./s);
  expect(site.read("out/llms-full.txt")).toContain(`[a cart](${shop}#shop.Cart)`);
  expect(site.read("out/llms-full.txt")).toContain("How many it holds.");

  changePython(site);
  // Fumadocs drops raw HTML from a `.md` file, so a string stands in for a page that the plugins missed.
  site.write("content/docs/raw.mdx", '---\ntitle: Raw\n---\n\n<p>{"::: shop.Cart"}</p>\n');
  const second = await site.run("build");
  expect([second.status, second.log]).toEqual([0, expect.stringMatching(mistake)]);
  output = readExport(site);
  expect(output.text(guide)).toContain("How full it is");
  expect(output.has(`${shop}/extras`)).toBe(false);
  expect(await checkPages(site)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/raw\.mdx.*`::: shop\.Cart` is published as text/),
  });

  site.write("content/docs/bad.md", "---\ntitle: Bad\n---\n\n::: shop.Kart\n");
  const failed = await site.run("build");
  expect([failed.status, failed.log]).toEqual([1, expect.stringMatching(/bad\.md:5:1 +error .*shop\.Kart/)]);
});

hostTest("the dev server follows the Python", async () => {
  const site = copy();
  const server = await site.serve((port) => ["dev", "--hostname", "127.0.0.1", "--port", port]);
  // The server is a second process, which outlives a command that is killed.
  await soon(() => site.read(".next/dev/lock")).toContain("pid");
  const { pid } = JSON.parse(site.read(".next/dev/lock"));
  onTestFinished(async () => {
    process.kill(pid);
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 30_000);
  });
  await soon(() => server.get(guide)).toContain("How many it holds");
  changePython(site);
  site.write(`${python}/shop/returns.py`, '"""Sending things back."""\n\ndef refund():\n    """Pay back."""\n');
  await soon(() => server.get(guide)).toContain("How full it is");
  await soon(() => server.get(`${shop}/returns`)).toContain("Pay back.");
  expect(server.log).toMatch(mistake);
});

test("the manual shows the example's files", () => {
  const read = (path) => readFileSync(join(repository, path), "utf8");
  const shown = [...read("docs/hosts/fumadocs.md").matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n(.*?)^```$/gms)];
  expect(shown).toHaveLength(6);
  for (const [, file, code] of shown) expect(code, file).toBe(read(`fixtures/sites/fumadocs/${file}`));
});

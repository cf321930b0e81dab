import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, makeProject, repository } from "./support/project.js";

const read = (file) => readFileSync(join(repository, file), "utf8");
const blocksOf = (file, language) =>
  Array.from(read(file).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms")), (match) => match[1]);

/** A project with the example package, in which `repydoc` and unified can be imported. */
function shopProject(files) {
  const project = makeProject(files);
  cpSync(join(repository, "fixtures/shop/src"), project.path("src"), { recursive: true });
  symlinkSync(join(repository, "test/node_modules"), project.path("node_modules"), "junction");
  return project;
}

test("repydoc builds its own manual with no warning", async () => {
  const project = makeProject();
  const result = await project.run(["build", "--config", join(repository, "docs/repydoc.config.yaml"), "--strict"]);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/index.html")).toContain('href="directives.html"');
});

test("the README leads to every page of the manual", () => {
  const pages = readdirSync(join(repository, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));
  expect(pages.filter((page) => !read("README.md").includes(`](docs/${page.replaceAll("\\", "/")}`))).toEqual([]);
});

test.each(["README.md", "docs/index.md", "docs/directives.md"])("the page in %s builds", async (file) => {
  const project = shopProject({ "docs/index.md": blocksOf(file, "md")[0] });
  expect(await project.run(["build", "--api", "shop", "docs", "--strict", "--no-cache"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(project.read("site/index.html")).toContain('id="shop.Cart.add"');
});

test("the programs in the API's page run", async () => {
  const [onePage, manyPages, handlers] = blocksOf("docs/api.md", "js");
  const project = shopProject({ "one.mjs": onePage, "many.mjs": manyPages, "handlers.mjs": handlers });
  const run = async (file) => (await execute(process.execPath, [file], { cwd: project.root })).stdout;
  expect(await run("one.mjs")).toContain('href="#shop.Cart"');
  expect(await run("many.mjs")).toContain('href="cart/#shop.Cart"');
  await project.run(["build", "--api", "shop", "--config", "handlers.mjs", "--no-cache"]);
  expect(project.read("site/api/shop/index.html")).toMatch(/<blockquote>\s*<div class="rp-code rp-signature"/);
});

test("the small host in the adapters' page builds a site", async () => {
  const project = shopProject({
    "host.mjs": blocksOf("docs/hosts/own.md", "js")[0],
    "repydoc.config.yaml": "paths: [src]\napi: [shop]\nstrict: true",
    "docs/index.md": "Fill [a cart][shop.Cart].",
  });
  expect(await execute(process.execPath, ["host.mjs"], { cwd: project.root })).toMatchObject({ stderr: "" });
  expect(project.read("site/index.html")).toContain('href="/api/shop/index.html#shop.Cart"');
  expect(project.read("site/api/shop/index.html")).toContain('id="shop.Cart"');
  expect(project.read("site/objects.inv")).toContain("Sphinx inventory");
});

test("the adapters' page explains all that the kit exports", async () => {
  const page = read("docs/hosts/own.md");
  const names = Object.keys(await import("repydoc/host"));
  expect(names.filter((name) => !new RegExp(`\`${name}[(\`]`).test(page))).toEqual([]);
});

const configs = ["index", "config", "references", "inventories"].flatMap((page) =>
  blocksOf(`docs/${page}.md`, "yaml").map((text) => [page, text]),
);

test.each(configs)("the config in %s.md is valid (%#)", async (_, text) => {
  // Listing a local inventory checks the config, and fetches nothing that it names.
  const project = makeProject({ "repydoc.config.yaml": text, "a.json": '{ "items": [] }' });
  expect(await project.run(["inventory", "list", "a.json"])).toMatchObject({ status: 0, stderr: "" });
});

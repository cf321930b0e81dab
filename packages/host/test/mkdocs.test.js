import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openSite } from "../src/public.ts";

async function open(files, options = { mkdocs: true }) {
  const cwd = mkdtempSync(join(tmpdir(), "repydoc-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  function write(file, text) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
  for (const [file, text] of Object.entries(files)) write(file, text);
  const site = await openSite(
    { cwd, cache: false, ...options },
    { assetUrl: (path) => `/${path}`, followsEdits: true },
  );
  function update() {
    site.refresh();
    return site.update(site.mkdocs.pages().map(({ path, value, route }) => ({ path, value, url: `/${route}` })));
  }
  return { site, write, update, path: (file) => join(cwd, file) };
}

test("a page's stamp follows its snippets and its images, and those are watched", async () => {
  const files = { "docs/a.md": '--8<-- "part.txt"\n\n![](plan.svg)\n', "docs/b.md": "B", "part.txt": "One" };
  const { site, write, update, path } = await open(files);
  update();
  expect(site.watched().files).toContain(path("part.txt"));
  write("part.txt", "One more");
  expect(update()).toEqual([path("docs/a.md")]);
  write("docs/plan.svg", "<svg/>");
  expect(update()).toEqual([path("docs/a.md")]);
  expect(update()).toEqual([]);
});

test("a link that leads nowhere, out of the docs or to a script is a warning, and only its text stays", async () => {
  const page = "[a](gone.md)\n\n![b](../key.txt)\n\n[c](javascript:void(0))\n\n[d](.hidden.txt)\n";
  const { site, update, path } = await open({ "docs/a.md": page, "key.txt": "Key", "docs/.hidden.txt": "Key" });
  update();
  const warnings = site.problems().filter(({ severity }) => severity === "warning");
  expect(warnings.map(({ line }) => line).sort()).toEqual([1, 3, 5, 7]);
  const { tree } = site.mkdocs.render(path("docs/a.md"));
  expect(tree.children.map(({ children: [{ type, value }] }) => [type, value].join())).toEqual(
    [..."abcd"].map((text) => `text,${text}`),
  );
  expect([...site.files().keys()]).toEqual(["objects.inv"]);
});

test("a MkDocs config that is only `config` changes no page", async () => {
  const { site } = await open({ "mkdocs.yml": "site_name: Shop\n", "docs/a.md": "A" }, { config: "mkdocs.yml" });
  expect([site.mkdocs, site.project.title()]).toEqual([undefined, "Shop"]);
});

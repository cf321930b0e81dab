import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { VFile } from "vfile";
import { expect, onTestFinished, test } from "vitest";
import { openSite, problemsOf } from "../src/public.ts";

const matter = "---\ntitle: Shop\n---\n\n";
const python = (words) => `def buy():\n    """${words} See [][shop.sel]."""\n\ndef sell():\n    """Sell."""\n`;

async function open(keepsTrees) {
  const cwd = mkdtempSync(join(tmpdir(), "repydoc-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const edit = (words) => writeFileSync(join(cwd, "shop.py"), python(words));
  edit("Buy.");
  const site = await openSite({ cwd, cache: false, paths: ["."] }, { keepsTrees });
  const page = { path: join(cwd, "shop.md"), url: "/shop/" };
  site.update([{ ...page, value: `${matter}::: shop.buy\n\n::: shop.sell\n` }]);
  function run(value = "::: shop.buy\n\n::: shop.sell\n") {
    const [tree, file] = [site.project.parse(value, page), new VFile({ path: page.path, value })];
    site.run(tree, file);
    return { tree, problems: problemsOf(file).map(({ message }) => message) };
  }
  return { site, run, edit };
}

test("a kept tree is what the pipeline would make of the host's, at the host's lines, and serves once", async () => {
  const [{ run }, without] = [await open(true), await open(false)];
  const [kept, expected] = [run(), without.run()];
  expect(kept).toEqual(expected);
  expect(kept.problems).toEqual([expect.stringContaining("shop.sel")]);
  expect(kept.tree.children.map(({ position }) => position.start.line)).toEqual([1, 3]);
  kept.tree.children[0].children = [];
  expect(run()).toEqual(expected);
});

test.each([
  ["other directives", "::: shop.sell\n"],
  ["other options", "::: shop.buy\n    heading_level: 4\n\n::: shop.sell\n"],
  ["prose too", "Read on.\n\n::: shop.buy\n\n::: shop.sell\n"],
])("a kept tree does not serve a page with %s", async (_, value) => {
  expect((await open(true)).run(value)).toEqual((await open(false)).run(value));
});

test("a kept tree does not outlast an edit to the Python", async () => {
  const { site, run, edit } = await open(true);
  edit("Purchase.");
  site.refresh();
  expect(JSON.stringify(run().tree)).toContain("Purchase.");
});

test("a site that follows edits has the stamps and problems of a new one, and makes no other page again", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "repydoc-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const texts = { buy: "::: shop.buy", sell: "::: shop.sell", till: "::: till\n:::" };
  const pages = Object.entries(texts).map(([name, value]) => ({
    path: join(cwd, `${name}.md`),
    url: `/${name}/`,
    value,
  }));
  const options = { cwd, cache: false, paths: ["."] };
  const stateOf = (site) => [pages.map(({ path }) => site.stamp(path)), site.problems()];
  const parsed = new Set();
  const parser = (syntax) => (text, page) => {
    parsed.add(page.url);
    return unified().use(remarkParse).use(syntax).parse(text);
  };
  writeFileSync(join(cwd, "shop.py"), python("Buy."));
  const site = await openSite(options, { followsEdits: true, parser });
  site.update(pages);

  async function changedBy(file, text) {
    writeFileSync(join(cwd, file), text);
    parsed.clear();
    site.refresh();
    const changed = site.update(pages);
    const fresh = await openSite(options);
    fresh.update(pages);
    expect(stateOf(site)).toEqual(stateOf(fresh));
    return changed.map((path) => basename(path));
  }

  expect(await changedBy("shop.py", python("Purchase."))).toEqual(["buy.md"]);
  expect([...parsed]).toEqual(["/buy/"]);
  expect(await changedBy("shop.py", `\n\n${python("Purchase.")}`)).toEqual([]);
  expect(await changedBy("shop.py", python("Purchase.").replace("sell(", "sel("))).toEqual(["sell.md"]);
  expect(await changedBy("till.py", '"""Rings up."""\n')).toEqual(["till.md"]);
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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

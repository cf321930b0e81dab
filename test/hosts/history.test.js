import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { copySite } from "./site.js";

const method = (_, index) =>
  `    def count_${index}(self):\n        """${"Counts the shelves once more. ".repeat(600)}"""\n`;
const stock = `"""Stock."""\n\nclass Stock:\n    """All that is there."""\n\n${Array.from({ length: 5 }, method).join("\n")}`;
const example = '---\ntitle: Sum\n---\n\n```python exec="on"\nprint("It is **", 6 * 9, "**", sep="")\n```\n';

test.each([
  ["docusaurus", "@docusaurus/core/bin/docusaurus.mjs", ["build"], "build/docs/api"],
  ["eleventy", "@11ty/eleventy/cmd.cjs", [], "_site/api"],
  ["astro", "astro/astro.js", ["build"], "dist/api"],
  ["vitepress", "vitepress/bin/vitepress.js", ["build", "docs"], "docs/.vitepress/dist/api"],
])("%s shows the API's history, a split class, the README and an example", async (host, program, args, folder) => {
  const site = copySite(host, program, {
    "repydoc.config.yaml": "history: true\nexecute: true\n",
    "../../shop/pyproject.toml": '[project]\nname = "shop"\nversion = "1.1"\nreadme = "README.md"\n',
    "../../shop/README.md": "# Shop\n\nSells {things} and <more>.\n",
    "../../shop/src/shop/stock.py": stock,
    [`${host === "astro" ? "src/content/docs" : "docs"}/sum.md`]: example,
  });
  // Only a docs folder with no front page gets the README.
  const front = { astro: "src/content/docs/index.md", eleventy: "docs/index.md", vitepress: "docs/index.md" }[host];
  if (front) site.remove(front);
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  const git = (...words) =>
    execFileSync("git", [...identity, ...words], { cwd: site.path("../../shop"), stdio: "pipe" });
  const release = (tag) => [git("add", "-A"), git("commit", "-m", tag), git("tag", tag)];
  git("init");
  release("v1.0");
  site.edit(
    "../../shop/src/shop/_cart.py",
    "    def __iter__",
    '    def empty(self):\n        """Empty it."""\n\n    def __iter__',
  );
  release("v1.1");

  const { status, log } = await site.run(...args);
  expect(status, log).toBe(0);
  const page = (name) =>
    site.read(site.has(`${folder}/${name}.html`) ? `${folder}/${name}.html` : `${folder}/${name}/index.html`);
  expect(page("shop")).toContain("added in 1.1");
  expect(page("api-changes")).toContain("#shop.Cart.empty");
  expect(page(".")).toMatch(/Sells {things} and (&lt;|&#x3C;)more/);
  expect(page("../sum")).toContain("<strong>54</strong>");
  expect(site.read(`${folder}/shop/stock/Stock/index.html`)).toContain("All that is there.");
  expect(page("shop/stock/Stock/count_4")).toContain("Counts the shelves");
  // Elsewhere the module's page has the address that it had before it was split.
  if (host === "vitepress") expect(page("shop/stock")).toContain('<a href="../../api/shop/stock/">This page has moved');
});

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { copySite } from "./site.js";

test.each([
  ["docusaurus", "@docusaurus/core/bin/docusaurus.mjs", ["build"], "build/docs/api"],
  ["eleventy", "@11ty/eleventy/cmd.cjs", [], "_site/api"],
  ["astro", "astro/astro.js", ["build"], "dist/api"],
])("the API's history shows in %s", async (host, program, args, folder) => {
  const site = copySite(host, program, { "repydoc.config.yaml": "history: true\n" });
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
});

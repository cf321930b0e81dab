import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { makeRepository } from "./support/git.js";
import { makeProject } from "./support/project.js";

const cart = (parameters, more = "") => `"""A shop."""
class Cart:
    """A cart."""
    def add(self, ${parameters}):
        """Add an item.

        Args:
            item: What to add.
            count: How many.
        """
${more}`;
const till = `class Till:\n    """A till."""\n    def open(self):\n        """Open it."""\n`;
const releases = {
  "v1.0": { "shop/__init__.py": cart("item", "def haggle(): ...\n") },
  "v1.4": { "shop/__init__.py": cart("item, count=1", `def haggle(): ...\n${till}`) },
  "v2.0rc1": { "shop/__init__.py": "" },
  // The package moves to `src`, and `Till` to a private module.
  "v2.0": {
    shop: null,
    "src/shop/__init__.py": cart("item, count=2", "from ._till import Till\ndef bare(): ...\n"),
    "src/shop/_till.py": till,
  },
  "v10.0": {},
};
const config = (settings) => ({ "repydoc.config.json": JSON.stringify(settings) });
const textOf = (html) =>
  html
    .replace(/<(nav|head|script)\b[\s\S]*?<\/\1>/g, "")
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");

test("objects and parameters say when they were added and changed", async () => {
  const project = makeRepository(releases, config({ api: ["shop"], history: true }));
  expect(await project.run(["build", "--strict"])).toMatchObject({ status: 0, stderr: "" });
  const page = textOf(project.read("site/api/shop/index.html"));
  expect(page).toContain("changed in 2.0 Add an item.");
  expect(page).toMatch(/count = 2 added in 1\.4 changed in 2\.0 How many/);
  expect(page).toContain("added in 1.4 A till.");
  // Neither the first release's objects nor the method that came with `Till` have a badge.
  expect(page.match(/added in/g)).toHaveLength(3);
});

test("the page of changes lists releases from the newest, and links to what the site shows", async () => {
  const project = makeRepository(releases, {
    ...config({ history: { packages: ["shop"] } }),
    "docs/index.md": "::: shop.Cart\n",
  });
  expect(await project.run(["build", "--strict"])).toMatchObject({ status: 0, stderr: "" });
  const html = project.read("site/api/api-changes.html");
  expect(textOf(html).replaceAll(" # ", " ")).toContain(
    [
      "10.0 Tagged on 2024-05-17. The API did not change.",
      "2.0 Tagged on 2024-05-17. Breaking changes shop.Cart.add : The default of count changed from 1 to 2 .",
      "shop.haggle : The function was removed. Added shop.bare",
      "1.4 Tagged on 2024-05-17. Added shop.Cart.add : Parameter count was added. shop.Till",
    ].join(" "),
  );
  expect(html.match(/href="[^"]*#shop[^"]*"/g)).toEqual(Array(2).fill('href="../index.html#shop.Cart.add"'));
});

test("a new tag shows in the next build, with the old comparisons cached", async () => {
  const project = makeRepository(releases, config({ api: ["shop"], history: true, cache: ".cache" }));
  project.write(".gitignore", ".cache\nsite\n");
  await project.run(["build"]);
  const entries = readdirSync(project.path(".cache/store")).map((name) => project.path(`.cache/store/${name}`));
  const kept = entries.filter((file) => readFileSync(file, "utf8").includes('"kind":"object-removed"'));
  expect(kept).toHaveLength(1);
  // A damaged comparison is made again.
  writeFileSync(kept[0], readFileSync(kept[0], "utf8").replace("haggle", "waggle"));
  project.release("v11.0", { "src/shop/_till.py": till.replace("self", "self, key") });
  await project.run(["build"]);
  expect(textOf(project.read("site/api/shop/index.html"))).toContain("changed in 11.0 Open it.");
  expect(project.read("site/api/api-changes.html")).toContain("shop.haggle");
});

test("releases are in the order of PEP 440, and a moving tag is none", async () => {
  const tags = ["1.0", "1.0.post1", "1.0-2", "1.0.1", "1.1.0-beta.1", "1.1+cpu", "2024-05", "1.10", "1!0.1"];
  const project = makeRepository(Object.fromEntries(tags.map((tag) => [tag, { "shop.py": till }])));
  project.git("tag", "v1", "1.10");
  project.write("repydoc.config.yaml", "api: [shop]\nhistory: true\n");
  await project.run(["build"]);
  expect(project.read("site/api/api-changes.md").match(/(?<=^## .*)[\w.!-]+$/gm)).toEqual([
    "1!0.1",
    "1.10",
    "1.0.1",
    "1.0-2",
    "1.0.post1",
  ]);
});

test("an old version knows nothing of later releases", async () => {
  const project = makeRepository(releases, {
    ...config({ history: { packages: ["shop"], page: false }, versions: { 1.4: { ref: "v1.4" } } }),
    "docs/index.md": "::: 1.4/shop.Cart\n",
  });
  expect(await project.run(["build"])).toMatchObject({ status: 0, stdout: expect.stringContaining("1 page") });
  expect(project.read("site/index.html").match(/(added|changed) in [\d.]+/g)).toEqual([
    "changed in 1.4",
    "added in 1.4",
  ]);
});

test("`tag_prefix` and `since` choose the releases, and a written note wins", async () => {
  const noted = till.replace('A till."""', 'A till.\n\n    .. versionadded:: 0.9\n    """');
  const project = makeRepository(
    {
      "shop-v0.1": { "shop.py": "" },
      "shop-v1.0": { "shop.py": cart("item") },
      "v5.0": {},
      "shop-v1.1": { "shop.py": cart("item, count=1", noted) },
    },
    config({ api: ["shop"], history: { tag_prefix: "shop-", since: "1.0" } }),
  );
  await project.run(["build"]);
  expect(project.read("site/api/shop/index.html").match(/(added|changed) in [\d.]+/g)).toEqual([
    "changed in 1.1",
    "added in 1.1",
    "added in 0.9",
  ]);
});

test("a shallow clone is told how to fetch the tags", async () => {
  const origin = makeRepository({ ...releases, "v11.0": config({ api: ["shop"], history: true }) });
  const clone = makeProject();
  origin.git("clone", "--quiet", "--depth=1", `file://${origin.root}`, clone.root);
  const { status, stderr } = await clone.run(["build"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^warning {2}History may lack releases; .*`git fetch --tags --unshallow`.*\n$/);
});

test("outside a repository the site is built, with a warning", async () => {
  const project = makeProject({ "shop.py": till, ...config({ api: ["shop"], history: true }) });
  const { status, stderr } = await project.run(["build"]);
  expect(status).toBe(0);
  expect(stderr).toContain("is not in a git repository");
});

import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";

/** Builds a site, and runs its index's script as a page does. */
async function searchOf(files) {
  const project = makeProject(files);
  expect((await project.run(["build"])).stderr).toBe("");
  const currentScript = new EventTarget();
  let search;
  currentScript.addEventListener("rp-data", ({ detail }) => {
    search = currentScript.createSearch(detail);
  });
  new Function("document", project.read("site/assets/repydoc-search.js"))({ currentScript });
  return (query) => search(query, 9).hits.map(({ url, id, text }) => `${url}#${id} ${text}`);
}

test("front matter leaves a page out, or moves it up or down", async () => {
  const page = (search) => `---\nsearch: ${search}\n---\n\nOn refunds.\n`;
  const find = await searchOf({
    "docs/a.md": page("{ boost: 0.5 }"),
    "docs/b.md": "On refunds.\n",
    "docs/c.md": page("{ boost: 2 }"),
    "docs/d.md": page("{ exclude: true }"),
    "docs/e.md": page("false"),
    "docs/404.md": "No refunds.\n",
  });
  expect(find("refunds")).toEqual(["c", "b", "a"].map((name) => `${name}.html# On refunds.`));
});

test.each(["docstring_section_style: list", "docstring_section_style: table", "parameter_headings: true"])(
  "a parameter is found with %s",
  async (option) => {
    const find = await searchOf({
      "src/shop.py": 'def pay(amount, tip):\n    """Pays.\n\n    Args:\n        amount: In cents.\n    """\n',
      "docs/index.md": `::: shop.pay\n    options:\n      ${option}\n`,
    });
    expect(find("amount")).toEqual(["index.html#shop.pay(amount) In cents."]);
    expect(find("tip")).toEqual(["index.html#shop.pay Pays."]);
  },
);

test("of two objects of one name, the one that prose links to comes first", async () => {
  const find = await searchOf({
    "src/shop.py": ["A", "B"].map((name) => `class ${name}:\n    def run(self):\n        """Runs."""\n`).join(""),
    "docs/index.md": "See [this][shop.B.run].\n\n::: shop\n",
  });
  expect(find("run").slice(0, 2)).toEqual(["index.html#shop.B.run Runs.", "index.html#shop.A.run Runs."]);
});

test("an object with no docstring is found by its signature", async () => {
  const find = await searchOf({ "src/shop.py": "NOT_FOUND = 404\n", "docs/index.md": "::: shop.NOT_FOUND\n" });
  expect(find("404")).toEqual(["index.html#shop.NOT_FOUND NOT_FOUND = 404"]);
});

test("a guide's code and raw HTML are searched, and its scripts are not", async () => {
  const find = await searchOf({
    "docs/index.md": "```toml\nretries = 3\n```\n\n<div>A quince</div>\n\n<script>const plum = 1</script>\n",
  });
  expect(["retries", "quince", "plum", "div"].flatMap(find)).toEqual([
    "index.html# retries = 3",
    "index.html# A quince",
  ]);
});

import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { serve } from "./site/support.js";
import { makeRepository } from "./support/git.js";
import { makeProject } from "./support/project.js";

// An edit puts words at a `§`, and a line at a `¶`. Each docstring here shows up in some other object's place.
const sources = {
  "src/pkg/__init__.py": '"""Top§."""\n¶from .cart import Cart, Fare, haggle\nfrom .till import *\n',
  "src/pkg/_base.py": `¶_Size = int | str
"""A size§."""
notes = {"why": "Because§."}
class _Hidden:
    """Hidden§."""
    def __init__(self, owner):
        """Make it§.

        Args:
            owner: Whose§.
        """
¶    def empty(self):
        """Empty it§. See [nothing][pkg.nothing]."""
class Base(_Hidden):
    """A base§."""
¶    def open(self, wide=False, size: _Size = 1):
        """Open it§.

        Args:
            wide: How§.
            typo: No such§.
        """
`,
  "src/pkg/cart.py": `from dataclasses import dataclass
from ._base import Base, _Size, notes
¶class Cart(Base):
    """A cart§."""
    def open(self, **kwargs):
        super().open(**kwargs)
¶    def add(self, size: _Size):
        """Add§.

        ## Usage§

        A footnote[^1].

        [^1]: Noted§.
        """
    put = add
    def why(self):
        return 1
    why.__doc__ = "Why? " + notes["why"]
@dataclass
class Fare:
    """A fare§."""
    cents: int
    """How many§."""
¶def haggle(cart: Cart):
    """Haggle§, with \`Cart.add\`."""
`,
  "src/pkg/till.py": `from .cart import Cart, Fare
from dataclasses import dataclass
¶@dataclass
class Ticket(Fare):
    """A ticket§."""
¶def pay(cart: Cart):
    """Pay§.

    .. deprecated:: 1.0
        Do not§.
    """
`,
};
const markdown = {
  "docs/cart.md": "# Cart\n\n::: pkg.cart\n    inherited_members: true\n    inherit_parameters: true\n",
  "docs/till.md": "# Till\n\n::: pkg.till\n    show_source: true\n    backlinks: flat\n",
  "docs/index.md": "# Home\n\n::: pkg\n    children: linked\n    overview: true\n    skip_local_inventory: true\n",
};
const config = { options: { show_private_aliases: true }, source_url: "https://code.example/{path}#L{line}" };
const marks = Object.entries(sources).flatMap(([file, text]) =>
  Array.from(text.matchAll(/[§¶]/g), ({ index }) => ({ file, index })),
);

function start(more = {}, make = makeProject) {
  const counts = new Map();
  const textOf = (file) =>
    sources[file].replace(/[§¶]/g, (mark, index) =>
      (mark === "§" ? " more" : "# A line\n").repeat(counts.get(`${file} ${index}`) ?? 0),
    );
  const project = make({
    ...Object.fromEntries(Object.keys(sources).map((file) => [file, textOf(file)])),
    ...markdown,
    "repydoc.config.json": JSON.stringify({ ...config, ...more }),
  });
  function edit({ file, index }) {
    counts.set(`${file} ${index}`, (counts.get(`${file} ${index}`) ?? 0) + 1);
    project.write(file, textOf(file));
  }
  async function build(out, ...flags) {
    const { status, stderr } = await project.run(["build", "--out", out, ...flags], { env: { NODE_DEBUG: "repydoc" } });
    expect(status, stderr).toBe(0);
    const files = readdirSync(project.path(out), { recursive: true })
      .filter((file) => statSync(join(project.path(out), file)).isFile())
      .map((file) => [file, readFileSync(join(project.path(out), file), "utf8")]);
    const site = { files: Object.fromEntries(files), problems: stderr.replace(/^REPYDOC .*\n/gm, "") };
    return { site, rendered: told(stderr, "rendered page") };
  }
  return { project, edit, build };
}

const told = (log, what) => Array.from(log.matchAll(new RegExp(`: ${what} (\\S+)`, "g")), ([, name]) => name).sort();

function markAfter(words) {
  const mark = marks.find(({ file, index }) => sources[file].slice(0, index).endsWith(words));
  expect(mark).toBeDefined();
  return mark;
}

test("after an edit to any docstring or line, the cache and the server give what a clean build does", async () => {
  const { project, edit, build } = start();
  const server = await serve(project);
  const withoutReload = (html) => html.replace(/<script[^>]*>[^<]*<\/script>|\s/g, "");
  const mainOf = (html) => withoutReload(/<main[\s\S]*<\/main>/.exec(html)[0]);
  const [order] = fc.sample(fc.shuffledSubarray(marks, { minLength: marks.length }), { numRuns: 1, seed: 1 });
  for (const mark of [undefined, ...order]) {
    if (mark) edit(mark);
    const [kept, clean] = await Promise.all([build("kept"), build("clean", "--no-cache")]);
    expect(kept.site, JSON.stringify(mark)).toEqual(clean.site);
    for (const page of ["cart", "till", "index"]) {
      const served = async () => [mainOf(await server.text(`${page}.html`)), await server.text(`${page}.md`)];
      const expected = [mainOf(clean.site.files[`${page}.html`]), clean.site.files[`${page}.md`]];
      await expect.poll(served, { timeout: 20_000, message: JSON.stringify(mark) }).toEqual(expected);
    }
  }
});

test("a page that only looks names up in a file outlasts an edit to that file's docstrings", async () => {
  const { edit, build } = start();
  expect((await build("site")).rendered).toEqual(["cart.md", "index.md", "till.md"]);
  edit(markAfter('"""Add'));
  expect((await build("site")).rendered).toEqual(["cart.md", "index.md"]);
  edit(markAfter('"""Open it'));
  expect((await build("site")).rendered).toEqual(["cart.md"]);
});

test("the server renders again only the member that was edited", async () => {
  const { project, edit } = start();
  const server = await serve(project, [], { NODE_DEBUG: "repydoc" });
  await server.text("cart.html");
  await expect.poll(() => told(server.output, "rendered member")).toContain("pkg.cart.haggle");
  const before = server.output.length;
  edit(markAfter('"""Empty it'));
  await expect.poll(() => server.text("cart.html"), { timeout: 20_000 }).toContain("Empty it more");
  const again = () => told(server.output.slice(before), "rendered member");
  await expect.poll(again).toEqual(["pkg.cart.Cart.empty"]);
});

test("with an extension, a page is made again just when what the extension does to it differs", async () => {
  const { project, build } = start({ extensions: ["./sign.mjs"] });
  project.write(
    "sign.mjs",
    `import { readFileSync } from "node:fs";
     const name = readFileSync(new URL("name.txt", import.meta.url), "utf8");
     export default { onFunction(it) { if (it.name === "pay") it.docstring.text = name; } };`,
  );
  project.write("name.txt", "By Ann.");
  await build("site");
  expect((await build("site")).rendered).toEqual([]);
  project.write("name.txt", "By Bo.");
  const { site, rendered } = await build("site");
  expect(rendered).toEqual(["index.md", "till.md"]);
  expect(site.files["till.html"]).toContain("By Bo.");
  expect(site).toEqual((await build("clean", "--no-cache")).site);
});

test("with history, pages are kept until the releases differ", async () => {
  const releases = { "v1.0": { "src/pkg/__init__.py": "" } };
  const { project, build } = start({ history: { packages: ["pkg"] } }, (files) => makeRepository(releases, files));
  await build("site");
  expect((await build("site")).rendered).toEqual([]);
  project.git("add", "src");
  project.git("commit", "-m", "More");
  project.git("tag", "v2.0");
  const { site } = await build("site");
  expect(site.files["till.md"]).toContain("added in 2.0");
  rmSync(project.path(".cache"), { recursive: true });
  expect(site).toEqual((await build("clean", "--no-cache")).site);
});

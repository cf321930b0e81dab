import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { createProject } from "repydoc";
import { writeInventory } from "repydoc/inventory";
import rehypeAutorefs from "repydoc/rehype-autorefs";
import { VFile } from "vfile";
import { describe, fastest, measure, repydoc, rounds, write } from "./measure.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nameOf = (index) => `big.module${index % 400}.Class${index % 9973}.member_${index}`;
const entries = 200_000;

async function timed(work) {
  const runs = [];
  for (let round = 0; round < rounds; round++) {
    const began = performance.now();
    await work();
    runs.push({ seconds: (performance.now() - began) / 1000 });
  }
  return fastest(runs);
}

function openBigProject(folder) {
  const items = times(entries, (index) => ({
    name: nameOf(index),
    domain: "py",
    role: "method",
    priority: 1,
    uri: `m${index % 400}.html#${nameOf(index)}`,
  }));
  write(folder, "big.inv", writeInventory({ project: "Big", version: "1", items }));
  return () =>
    createProject({ cwd: folder, cache: false, inventories: [{ url: "big.inv", base_url: "https://big.example/" }] });
}

const sphinxReader = `
import sys, timeit
from sphinx.util.inventory import InventoryFile
read = lambda: InventoryFile.loads(open(sys.argv[1], "rb").read(), uri="https://big.example/")
print(min(timeit.repeat(read, number=1, repeat=${rounds})))`;

const method = (index) =>
  `    def method_${index}(self, count: int = ${index}) -> "Thing":\n        """Do it, like [\`method_0\`][].\n\n        Args:\n            count: How often.\n        """\n`;
const thing = (members) => `class Thing:\n    """A thing."""\n${times(members, method).join("")}`;

const modules = (count) => [["pkg/__init__.py", ""], ...times(count, (index) => [`pkg/m${index}.py`, thing(10)])];

/** Builds a made-up project at one size and at ten times that. */
const tenfold = (size, unit, filesOf, flags) => (folder, corpus) => {
  const [small, large] = [size, size * 10].map((count) => {
    const root = join(folder, String(count));
    for (const [file, text] of filesOf(count)) write(root, file, text);
    return fastest(times(3, () => measure([...repydoc, "build", "--no-cache", ...flags], root, corpus)));
  });
  return `${(large.seconds / small.seconds).toFixed(1)}× the time  ${size} ${unit} ${describe(small)}; ${size * 10} ${describe(large)}`;
};

export const scaling = {
  async inventory(folder, corpus) {
    const ours = await timed(openBigProject(folder));
    const theirs = {
      seconds: Number(spawnSync(corpus.bin("python"), ["-c", sphinxReader, join(folder, "big.inv")]).stdout),
    };
    return `${(theirs.seconds / ours.seconds).toFixed(1)}×  ${entries} entries ${describe(ours)}; Sphinx ${describe(theirs)}`;
  },

  async references(folder) {
    const finish = rehypeAutorefs(await openBigProject(folder)());
    const resolve = (count) => () => {
      const identifierOf = (index) => (index % 10 === 0 ? nameOf(index).replace("member", "membr") : nameOf(index));
      const children = times(count, (index) => ({
        type: "element",
        tagName: "autoref",
        properties: { identifier: identifierOf(index) },
        children: [],
      }));
      const file = new VFile();
      finish({ type: "root", children }, file);
      const suggested = file.messages.filter((message) => message.expected).length;
      if (suggested !== count / 10) throw new Error(`${suggested} of ${count / 10} misses have a suggestion`);
    };
    const [small, large] = [await timed(resolve(10_000)), await timed(resolve(100_000))];
    return `${(large.seconds / small.seconds).toFixed(1)}× the time  10000 references ${describe(small)}; 100000 ${describe(large)}`;
  },

  modules: tenfold(200, "modules", modules, ["--api", "pkg"]),
  threads(folder, corpus) {
    for (const [file, text] of modules(4000)) write(folder, file, text);
    const build = (count) => [...repydoc, "build", "--no-cache", "--api", "pkg", "--out", `site${count}`];
    const [one, two] = [1, 2].map((count) =>
      measure(["/usr/bin/env", `REPYDOC_THREADS=${count}`, ...build(count)], folder, corpus),
    );
    return `${(one.seconds / two.seconds).toFixed(1)}×  4000 modules in two threads ${describe(two)}; in one ${describe(one)}`;
  },
  members: tenfold(
    1000,
    "members",
    (count) => [
      ["pkg.py", thing(count)],
      ["docs/index.md", "::: pkg.Thing"],
    ],
    [],
  ),
  pages: tenfold(
    300,
    "pages",
    (count) =>
      times(count, (index) => [
        `docs/p${index}.md`,
        `# Page ${index}\n\n## Part\n\nSee [Page ${(index + 1) % count}][].`,
      ]),
    [],
  ),
};

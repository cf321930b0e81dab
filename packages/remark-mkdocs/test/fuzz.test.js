// Seeded, so that CI is repeatable. `FUZZ_RUNS=100000 FUZZ_SEED=7` searches further.
import { resolve } from "node:path";
import { memorySources } from "@repydoc/sources";
import fc from "fast-check";
import remarkGfm from "remark-gfm";
import remarkStringify from "remark-stringify";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { processorFor, read } from "./read.js";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 250), seed: Number(process.env.FUZZ_SEED ?? 1) };

const margins = ["", "", "", "", " ", "  ", "    ", "    ", "        ", "\t", "> ", "- ", "1. ", ":   "];
/** Lines of every construct, whole and broken. Each `W` becomes a word of its own. */
const shapes = [
  ...["", "", "", "W", "W W", "#W", "## W {#a}", "```", "~~~", "---", "W | W", "-|-", "| `W|W` |", "|-|", "|"],
  ...["!!! note", '!!! tip "W"', '???+ note "*W*"', '=== "W"', '===! "W"', "!!!", "/// note | W", "/// tab | W", "///"],
  ...["//// details", "////", "/// caption", "/// define", "/// html | p.a", "$$", "$$ W $$", "\\[", "\\]", "\\(W\\)"],
  ...["<div markdown>", "<p markdown>W", "</div>", "W</div>", "</p>W<td>", "<div>", "<table>", "<br>", "<svg"],
  ...["*W*{ .a }", "{ .a }", "[W](u){a=b}", "W {", "==W==", "^W^ ~W~", "==W ^^W== W^^", "++ctrl+a++", ":smile: :W:"],
  ...["[W][a.b]{ .c }", "*[A]: a", "`#!py W`", "$W$ $", "[^1]", "\\"],
];
const pages = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...margins), fc.constantFrom(...shapes)), { maxLength: 14, size: "max" }),
    fc.constantFrom("\n", "\n", "\r\n"),
  )
  .map(([lines, ending]) => {
    let count = 0;
    const page = lines.map((line) => line.join("")).join(ending);
    return page.replace(/W/g, () => `w${count++}x`);
  });

test("no word is lost, and no mark is left in the tree", () => {
  const processor = processorFor().use(remarkGfm).use(remarkStringify);
  const property = fc.property(pages, (page) => {
    const tree = processor.parse(page);
    visit(tree, (node) => expect(node.type).not.toBe("mkdocsMark"));
    const [kept, written] = [JSON.stringify(tree), processor.stringify(tree)];
    for (const word of page.match(/w\d+x/g) ?? []) for (const text of [kept, written]) expect(text).toContain(word);
    read(page);
  });
  fc.assert(property, settings);
});

test("snippets end, stay below their folder, and keep positions within the page", () => {
  const cwd = resolve("/project/docs");
  const names = ["a", "b", "a:1", "b:2:", "a:-1,1:2", "a:x", "b:x", "../secret", ".secret", "c/../../secret", "", "a:"];
  const lines = [
    ...names.flatMap((name) => [`--8<-- "${name}"`, name]),
    "--8<--",
    "--8<-- [start:x]",
    "--8<-- [end:x]",
  ];
  const line = fc.tuple(fc.constantFrom("", "", "    ", ";"), fc.constantFrom(...lines, "```", "!!! note", "# A"));
  const text = fc.array(line, { maxLength: 4 }).map((each) => each.map((parts) => parts.join("")).join("\n"));
  const property = fc.property(text, text, text, (page, a, b) => {
    const files = { a, b, "../secret": "Hidden", ".secret": "Hidden" };
    const sources = memorySources(
      Object.fromEntries(Object.entries(files).map(([name, it]) => [resolve(cwd, name), it])),
    );
    const tree = processorFor({ cwd, sources }).parse(page);
    expect(JSON.stringify(tree)).not.toContain("Hidden");
    visit(tree, ({ position }) => expect(position?.end.offset ?? 0).toBeLessThanOrEqual(page.length));
  });
  fc.assert(property, settings);
});

/** How many characters the parser handles, with the characters and chunks that it looks ahead at. */
function stepsFor(page) {
  let steps = 0;
  function counted(construct) {
    function tokenize(effects, ok, nok) {
      const { consume } = effects;
      effects.consume = Object.assign((code) => consume(code, steps++), { isCounted: true });
      if (consume.isCounted) effects.consume = consume;
      const { sliceStream } = this;
      if (!sliceStream.isCounted)
        this.sliceStream = Object.assign((token) => sliceStream(token, steps++), { isCounted: true });
      return construct.tokenize.call(this, effects, ok, nok);
    }
    return { ...construct, tokenize };
  }
  const processor = processorFor().freeze();
  for (const extension of processor.data("micromarkExtensions"))
    for (const record of [extension.document, extension.flow, extension.text])
      for (const code in record) record[code] = [record[code]].flat().map(counted);
  processor.parse(page);
  return steps;
}

test.each([
  ...["{a=b ", '{a="', ":a", "++a", "==a ", "\\(", "$a ", "a|`", "<p markdown>", "a\t"],
  ...["!!! a\n", "\\[\n# a\n", "$$\n\n", "a|b\n", "<div>\n", "/// a\n", "a\n: b\n", "a\n    ```\n"],
])("the parser's steps are linear in a page of %j", (piece) => {
  expect(stepsFor(piece.repeat(600))).toBeLessThan(2.5 * stepsFor(piece.repeat(300)));
});

// The shortcut past hast must give the very bytes that the libraries do.
import { execFileSync } from "node:child_process";
import { createHostProject } from "@repydoc/project";
import { expandFile } from "@repydoc/remark-autodoc";
import spec from "commonmark-spec";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { finishTree } from "../src/page/finish.ts";
import { writeHtml } from "../src/page/html.ts";
import { createLinker } from "../src/page/links.ts";
import { parsePage } from "../src/page/parse.ts";

function expectSameHtml(tree) {
  expect(writeHtml(tree, new Map())).toBe(writeHtml(tree, new Map(), (node, writeAny) => writeAny(node)));
}

const inObject = (children) => ({ type: "root", children: [{ type: "apiObject", data: { hName: "div" }, children }] });

test("each example of the CommonMark spec, as an object's prose", () => {
  const parser = unified().use(remarkParse);
  for (const { markdown } of spec.tests) expectSameHtml(inObject(parser.parse(markdown).children));
});

test.each(["a", "", " a ", "<b>&amp;", `"'\`\0`, "a \n b", "ä 😀", "a%b#c"])(
  "%j as text and in attributes",
  (value) => {
    const text = [{ type: "text", value }];
    const hProperties = { id: value, className: [value, "b"], dataTocLabel: value };
    const line = [
      ...text,
      { type: "inlineCode", value },
      { type: "apiToken", value },
      { type: "link", url: value, title: value, data: { hProperties }, children: text },
      { type: "apiSpan", data: { hName: "span", hProperties }, children: text },
    ];
    expectSameHtml(
      inObject([
        { type: "paragraph", children: line },
        { type: "heading", depth: 2, data: { hProperties }, children: text },
      ]),
    );
  },
);

test("a reference to a definition elsewhere on the page is still a link", () => {
  const [line, definition] = unified().use(remarkParse).parse("[a]\n\n[a]: /b").children;
  const tree = inObject([line]);
  tree.children.push(definition);
  expect(writeHtml(tree, new Map())).toBe('<div><p><a href="/b">a</a></p></div>');
});

test("pages of the standard library", async () => {
  const script = "import sysconfig; print(sysconfig.get_path('stdlib'))";
  const paths = [execFileSync("python3", ["-c", script], { encoding: "utf8" }).trim()];
  const project = await createHostProject({ paths, config: false, cache: false });
  const pages = ["argparse", "json", "pathlib", "statistics"].map((name) => ({
    path: `/${name}.md`,
    url: `/${name}.html`,
    value: `::: ${name}`,
  }));
  project.scan(pages);
  for (const page of pages) {
    const tree = await parsePage(page.value, project);
    expandFile(tree, new VFile(page), project);
    const registered = project.registry.page(page.path);
    finishTree(tree, createLinker({ project }, page, registered), registered, true);
    expect(writeHtml(tree, new Map())).toContain('class="rp-ref"');
    expectSameHtml(tree);
  }
});

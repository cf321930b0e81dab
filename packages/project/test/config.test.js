import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { loadConfig } from "../src/index.ts";

let root;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "repydoc-"));
});
afterEach(() => {
  rmSync(root, { recursive: true });
  vi.unstubAllEnvs();
});

function load(name, text, options = {}) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
  return loadConfig(options, root, name.startsWith("repydoc") ? undefined : name);
}

test.each([
  ["repydoc.config.json", '\uFEFF{\r\n  // Ours.\r\n  "paths": ["src"],\r\n  "options": {"showSource": true,},\r\n}'],
  ["repydoc.config.yaml", "paths: src\noptions:\n\tshow_source: yes"],
  ["repydoc.config.yml", Buffer.from("\uFEFFpaths: ['.\\src\\']\noptions: { show_source: True }", "utf16le")],
  ["repydoc.config.mjs", 'export default { paths: ["src"], options: { show_source: true } };'],
])("%s is found and read", async (name, text) => {
  expect(await load(name, text)).toMatchObject({
    config: { paths: [join(root, "src")], options: { show_source: true } },
    file: join(root, name),
    api: [],
    problems: [],
  });
});

test("paths are relative to the file, and options add to it", async () => {
  const text =
    "paths: [../src]\ninventories: [a.inv, python]\nextensions: [./mine.js, attrs]\noptions: { show_source: true }";
  const { config } = await load("docs/config.yaml", text, { paths: ["more"], options: { summary: true } });
  expect(config).toEqual({
    paths: [join(root, "src"), join(root, "more")],
    inventories: [{ url: join(root, "docs/a.inv") }, { url: "python" }],
    extensions: [join(root, "docs/mine.js"), "attrs"],
    options: { show_source: true, summary: true },
  });
});

test.each([
  ["repydoc.config.json", '{\n  "paths": ["src"\n}', /json:3:1 +error +Cannot read the JSON: /],
  ["repydoc.config.json", '{\n  "preset": "sphinx"\n}', /json:2:3 +error +`preset` takes `repydoc` or `mkdocstrings`/],
  [
    "repydoc.config.yaml",
    "inventories:\n  - python\n  - uri: a.inv",
    /yaml:3:5 +error +`inventories` takes .*`url`.*`inventories.1` does not fit/,
  ],
  [
    "repydoc.config.yaml",
    "options:\n  line_length: wide",
    /yaml:2:3 +error +Option `line_length` takes a number from 1, not "wide"/,
  ],
  ["repydoc.config.yaml", "- src", /yaml:1:1 +error +The config must be a mapping/],
  ["repydoc.config.mjs", "\nthrow new Error('Oops');", /mjs:2 +error +Cannot load the config: Oops/],
])("a mistake in %s is an error at its line: %j", async (name, text, message) => {
  await expect(load(name, text)).rejects.toThrow(message);
});

test("a misspelt or misplaced key warns", async () => {
  expect((await load("repydoc.config.yaml", "pats: [src]\nshow_source: true")).problems).toMatchObject([
    { line: 1, suggestion: "paths" },
    { line: 2, message: "`show_source` belongs under `options`" },
  ]);
});

test("a lone dot is a path", async () => {
  expect((await load("repydoc.config.yaml", "docs: .\npaths: [.]")).config).toEqual({ docs: root, paths: [root] });
});

test("two config files are refused", async () => {
  await load("repydoc.config.json", "{}");
  await expect(load("repydoc.config.yaml", "")).rejects.toThrow("keep one of the two");
});

test("mkdocs.yml gives its paths, inventories and options", async () => {
  vi.stubEnv("SHOW_SOURCE", "false");
  const { config, problems } = await load(
    "mkdocs.yml",
    `site_name: Shop
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [src]
          import: [https://docs.example/objects.inv]
          options:
            show_source: !ENV SHOW_SOURCE
            heading_level: !ENV [UNSET_LEVEL, 3]
            preload_modules: [other]
`,
  );
  expect(config).toMatchObject({
    ...{ preset: "mkdocstrings", title: "Shop", docs: join(root, "docs") },
    inventories: [{ url: "https://docs.example/objects.inv" }],
    options: { show_source: false, heading_level: 3, preload_modules: ["other"] },
  });
  expect(config.paths.slice(0, 2)).toEqual([join(root, "src"), root]);
  expect(problems).toEqual([]);
});

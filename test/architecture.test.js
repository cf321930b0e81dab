import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "./support/project.js";

// A package imports only from the rows above its own.
const rows = [
  ["model"],
  ["sources", "autorefs"],
  ["inventory"],
  ["remark-autorefs"],
  ["rehype-autorefs", "remark-resolve"],
  ["remark-mkdocs", "python"],
  ["collector"],
  ["docstrings"],
  ["griffe-json"],
  ["diff"],
  ["render"],
  ["remark-execute", "lint"],
  ["remark-autodoc"],
  ["project"],
  ["site"],
  ["host"],
  ["markdown-it"],
  ["docusaurus", "eleventy", "astro", "vitepress", "remark"],
  ["cli"],
  ["testing"],
];
const rowOf = (name) => rows.findIndex((row) => row.includes(name));
const packages = readdirSync(join(repository, "packages"));
const manifestOf = (folder) => JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8"));

function importsOf(name) {
  const folder = join(repository, "packages", name, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(folder, file), "utf8").matchAll(/(?:from |import\()"([^"\s]+)"/g),
        (match) => match[1],
      ),
    );
}

test.each(packages)("%s imports only the entry points of packages above it", (name) => {
  expect(rowOf(name)).toBeGreaterThanOrEqual(0);
  const wrong = importsOf(name).filter((specifier) => {
    if (!specifier.startsWith("@repydoc/")) return /\/src\//.test(specifier);
    const row = rowOf(specifier.slice("@repydoc/".length));
    return row < 0 || row >= rowOf(name);
  });
  expect(wrong).toEqual([]);
});

test.each(rows[rowOf("eleventy")])("the %s adapter imports only what any adapter can", (name) => {
  const ours = importsOf(name).filter((specifier) => specifier.startsWith("@repydoc/"));
  expect(ours.filter((specifier) => !/^@repydoc\/(host|markdown-it)$/.test(specifier))).toEqual([]);
});

test.each(["model", "autorefs"])("%s imports nothing of Node's", (name) => {
  expect(importsOf(name).filter(isBuiltin)).toEqual([]);
});

test("the root package, which users install, has the packages' runtime dependencies and no others", () => {
  const wanted = packages.flatMap((name) => Object.entries(manifestOf(`packages/${name}`).dependencies ?? {}));
  const external = wanted.filter(([name]) => !name.startsWith("@repydoc/"));
  const lines = (entries) => [...new Set(entries.map((entry) => entry.join("@")))].sort();
  expect(lines(Object.entries(manifestOf(".").dependencies))).toEqual(lines(external));
});

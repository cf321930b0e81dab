import { expect, test, vi } from "vitest";
import { sitePath } from "../../host/src/paths.ts";
import { importPath } from "../src/generated.ts";
import { standInOf } from "../src/mkdocs.ts";
import { findPages } from "../src/pages.ts";

vi.mock("node:path", async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});
vi.mock("node:url", async (original) => {
  const url = await original();
  return { ...url, fileURLToPath: (it) => url.fileURLToPath(it, { windows: true }) };
});
vi.mock("tinyglobby", () => ({ globSync: () => ["content/docs/My Guide/start.md", "pages/about/index.md"] }));
vi.mock("node:fs", async (original) => ({ ...(await original()), readFileSync: () => "# Page" }));
// The kit's other parts read this machine's files as they load.
vi.mock("@repydoc/host", async () => ({
  ...(await import("../../autorefs/src/urls.ts")),
  readYaml: () => ({ value: {} }),
}));

test("pages have Windows' paths and the web's URLs, and Vite's ids lead to them", () => {
  const integrations = [{ name: "@astrojs/starlight" }];
  const config = { srcDir: new URL("file:///c:/my%20site/src/"), base: "/d", build: {}, integrations };
  const pages = findPages(config, false);
  expect(pages.map(({ path, url }) => [path, url])).toEqual([
    ["c:\\my site\\src\\content\\docs\\My Guide\\start.md", "/d/my-guide/start/"],
    ["c:\\my site\\src\\pages\\about\\index.md", "/d/about/"],
  ]);
  expect(sitePath("C:/my site/src/pages/about/index.md", "c:\\my site")).toBe(pages[1].path);
  expect(sitePath("D:/python/shop.py", "c:\\my site")).toBe("D:\\python\\shop.py");
});

test.each([
  ["C:\\site\\src\\layouts\\Page.astro", "../../layouts/Page.astro"],
  ["c:\\site\\src\\pages\\api\\_Page.astro", "./_Page.astro"],
  ["D:\\theme\\Page.astro", "D:/theme/Page.astro"],
])("the layout %s is imported as %s", (file, expected) => {
  expect(importPath("C:\\site\\src\\pages\\api", file)).toBe(expected);
});

test("a stand-in's name has forward slashes", () => {
  expect(standInOf({ route: "guide/start" }, false)).toBe("guide/start/index.md");
});

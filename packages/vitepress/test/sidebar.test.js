import { expect, test } from "vitest";
import { apiSidebar, fillSidebar } from "../src/sidebar.ts";

const pages = [
  { file: "shop/index.md", label: "shop" },
  { file: "shop/pay/index.md", label: "<pay>", parent: "shop/index.md" },
  { file: "shop/pay/card.md", label: "card", parent: "shop/pay/index.md" },
];
const card = { text: "card", link: "card.md" };
const pay = { text: "&lt;pay>", link: "api/shop/pay/", collapsed: true, items: [card] };
const items = [{ text: "shop", link: "api/shop/", collapsed: false, items: [pay] }];
const group = (text = "API reference") => expect.objectContaining({ text, base: "/", items });
const start = { text: "Start", link: "/start" };

function filled(themeConfig, locales = {}) {
  const site = { themeConfig, locales };
  fillSidebar({ site, rewrites: { map: { "api/shop/pay/card.md": "card.md" } } }, pages);
  return site;
}

test.each([
  ["no sidebar", undefined, { "/api/": [group()] }],
  ["one sidebar", [start], [start, group()]],
  ["one for each folder", { "/guide/": [start] }, { "/guide/": [start], "/api/": [group()] }],
  ["one for api", { "/api/": { base: "/x/", items: [start] } }, { "/api/": { base: "/x/", items: [start, group()] } }],
  ["a place for it", [{ items: [apiSidebar("Python"), start] }], [{ items: [group("Python"), start] }]],
])("the generated pages join a site with %s", (_, sidebar, expected) => {
  expect(filled({ sidebar }).themeConfig.sidebar).toEqual(expected);
});

test("they join the root locale's sidebar, or each that has a place for them", () => {
  const locale = (...sidebar) => ({ themeConfig: { sidebar } });
  expect(filled({}, { root: locale(start), fr: locale(start) }).locales).toEqual({
    root: locale(start, group()),
    fr: locale(start),
  });
  expect(filled({}, { root: locale(apiSidebar()), fr: locale(apiSidebar("Référence")) }).locales).toEqual({
    root: locale(group()),
    fr: locale(group("Référence")),
  });
});

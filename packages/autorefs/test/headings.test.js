import { describe, expect, test } from "vitest";
import { linkedIds, nameHeadings, scannedHeadings } from "../src/index.ts";

/** A heading is its title, or `[title, id]` if its author chose the id. */
const page = (headings, ids = []) => ({
  headings: headings.map((heading) => [heading].flat()).map(([title, id]) => ({ title, id })),
  ids,
});

test("an id is the title's slug, numbered where an anchor, a chosen id or an earlier heading has it", () => {
  const spots = page(["Tea & Cake", "Menu", "Menu", "Kettle", "Pot", ["Teapot", "pot"], "???"], ["kettle"]);
  expect(linkedIds(spots)).toEqual(["tea--cake", "menu", "menu-1", "kettle-1", "pot-1", "pot", "section"]);
});

test("in a host with no rule of its own, each heading with no id gets ours", () => {
  expect(nameHeadings(page(["Tea & Cake", ["Teapot", "pot"], "Pot"]))).toEqual([
    { id: "tea--cake" },
    undefined,
    { id: "pot-1" },
  ]);
});

describe("in a host with its own rule", () => {
  /** Joins words with one hyphen, and numbers a repeat from 2. */
  function slugger() {
    const counts = new Map();
    return ({ title, id }) => {
      const base = id ?? title.toLowerCase().replace(/\W+/g, "-");
      counts.set(base, (counts.get(base) ?? 0) + 1);
      return counts.get(base) > 1 ? `${base}-${counts.get(base)}` : base;
    };
  }

  test("a heading is left alone where the rules agree", () => {
    expect(nameHeadings(page(["Green tea", ["Teapot", "pot"]]), slugger)).toEqual([undefined, undefined]);
  });

  test("it keeps the host's id where they differ, and gets an anchor for ours", () => {
    expect(nameHeadings(page(["Tea & Cake", "Menu", "Menu"]), slugger)).toEqual([
      { anchor: "tea--cake" },
      undefined,
      { anchor: "menu-1" },
    ]);
  });

  test("it is renamed if the host would give it an object's id", () => {
    expect(nameHeadings(page(["Kettle"], ["kettle"]), slugger)).toEqual([{ id: "kettle-1" }]);
  });

  test("so is a later one that would get the renamed one's id", () => {
    const spots = page(["Kettle", "Kettle 1"], ["kettle"]);
    expect(nameHeadings(spots, slugger)).toEqual([{ id: "kettle-1" }, { id: "kettle-1-1" }]);
  });
});

test("a heading whose title a plugin has changed keeps the id that the scan gave it", () => {
  const scanned = scannedHeadings(page(["Title", "Read -- now", "Tea :tada:"]), []);
  const ids = (titles) => nameHeadings(page(titles), undefined, scanned).map(({ id }) => id);
  expect(ids(["Title", "Read — now", "Tea 🎉"])).toEqual(["title", "read----now", "tea-tada"]);
  expect(ids(["Read — now", "Footnotes"])).toEqual(["read----now", "footnotes"]);
});

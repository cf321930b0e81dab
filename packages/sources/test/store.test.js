import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createStore, openStore } from "../src/index.ts";

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "repydoc-store-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const entriesIn = (folder) => readdirSync(folder).flatMap((name) => (name.length === 64 ? join(folder, name) : []));

test("a value is there for the next store on the folder, under its own key alone", () => {
  const folder = temporaryFolder();
  createStore(folder).set(["ab", new Uint8Array([99])], { text: "größe \ud800" });
  expect(createStore(folder).get(["ab", new Uint8Array([99])])).toEqual({ text: "größe \ud800" });
  expect(createStore(folder).get(["a", "bc"])).toBeUndefined();
});

test("another build does not get it", async () => {
  const folder = temporaryFolder();
  onTestFinished(() => vi.unstubAllGlobals());
  async function storeOf(build) {
    vi.resetModules();
    vi.stubGlobal("REPYDOC_BUILD", build);
    return (await import("../src/store.ts")).createStore(folder);
  }
  (await storeOf("one")).set(["key"], 1);
  expect((await storeOf("two")).get(["key"])).toBeUndefined();
  expect((await storeOf("one")).get(["key"])).toBe(1);
});

test.each([
  ["changed", (text) => text.replace("1000 apples", "2000 apples")],
  ["cut short", (text) => text.slice(0, -3)],
  ["empty", () => ""],
])("an entry that is %s is a miss, and can be set again", (_, damage) => {
  const folder = temporaryFolder();
  const store = createStore(folder);
  store.set(["key"], "1000 apples");
  const [file] = entriesIn(folder);
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  expect(store.get(["key"])).toBeUndefined();
  store.set(["key"], "1000 apples");
  expect(store.get(["key"])).toBe("1000 apples");
});

test("a folder that cannot be written keeps nothing, and does not fail", () => {
  const file = join(temporaryFolder(), "file");
  writeFileSync(file, "");
  const store = createStore(join(file, "store"));
  store.set(["key"], 1);
  expect(store.get(["key"])).toBeUndefined();
});

test("many runs together stay within the limit, and remove only entries", () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "notes.txt"), "mine");
  for (let run = 0; run < 100; run++) {
    createStore(folder, 100_000).set([`key ${run}`], "x".repeat(8000));
    expect(entriesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(100_000);
  }
  expect(entriesIn(folder).length).toBeGreaterThan(5);
  expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("mine");
});

test("the config names the folder, or turns the store off", () => {
  const cwd = temporaryFolder();
  openStore("kept", cwd).set(["key"], 1);
  expect(entriesIn(join(cwd, "kept/store"))).toHaveLength(1);
  expect(openStore(false, cwd)).toBeUndefined();
});

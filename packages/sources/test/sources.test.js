import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createTracker, diskSources, memorySources, trackSources } from "../src/index.ts";

test("the disk follows links, and has nothing for what is absent", () => {
  const root = mkdtempSync(join(tmpdir(), "sources-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "b"));
  writeFileSync(join(root, "a.py"), "x");
  symlinkSync("b", join(root, "c"));
  symlinkSync("gone", join(root, "d"));
  const disk = diskSources();
  expect(disk.list(root).map(({ name, kind }) => `${name} ${kind}`)).toEqual(["a.py file", "b folder", "c folder"]);
  expect(String(disk.read(join(root, "a.py")))).toBe("x");
  expect([disk.read(join(root, "b")), disk.read(join(root, "d")), disk.list(join(root, "a.py"))]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("files in memory imply their folders", () => {
  const memory = memorySources({ "src/b/c.py": "", "src/a.py": "" });
  expect(memory.list("/src")).toEqual([
    { name: "a.py", kind: "file" },
    { name: "b", kind: "folder" },
  ]);
  memory.write("src/b/c.py", undefined);
  expect(memory.list("/src/b")).toBeUndefined();
});

test.each([
  ["an edit", "/src/a.py", "new", ["reads"]],
  ["a new file", "/src/z.py", "", ["lists"]],
  ["a file in a new folder that was looked for", "/src/pkg/deep/b.py", "", ["lists", "looks"]],
  ["a removal", "/src/a.py", undefined, ["lists", "reads"]],
  ["a file elsewhere", "/docs/b.md", "", []],
])("%s makes stale only the pages that it bears on", (_, file, content, expected) => {
  const memory = memorySources({ "/src/a.py": "", "/src/keep.py": "" });
  const sources = trackSources(memory, createTracker());
  const pages = {
    lists: () => sources.list("/src"),
    looks: () => sources.kindOf("/src/pkg/deep/b.py") ?? sources.kindOf("/src/pkg"),
    reads: () => sources.read("/src/a.py"),
  };
  for (const [page, work] of Object.entries(pages)) sources.tracker.track(page, work);
  memory.write(file, content);
  const stale = sources.invalidate([file]);
  expect(Object.keys(pages).filter((page) => stale.has(page))).toEqual(expected);
});

test("tells the files and folders that a page read", () => {
  const sources = trackSources(memorySources({ "/src/a.py": "" }), createTracker());
  sources.tracker.track("page", () => [sources.read("/src/a.py"), sources.kindOf("/lib/b.py")]);
  expect(sources.inputs("page")).toEqual({ files: ["/src/a.py"], folders: ["/lib"] });
});

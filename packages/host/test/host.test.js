import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { blankOut, createProblemLog, syncFolder } from "../src/public.ts";

function makeFolder() {
  const root = mkdtempSync(join(tmpdir(), "repydoc-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const sync = (files) => syncFolder(join(root, "api"), new Map(Object.entries(files)));
  return { root, sync, path: (file) => join(root, "api", file) };
}

test("a generated folder loses what is no longer asked for, and at last itself", () => {
  const { root, sync, path } = makeFolder();
  sync({ "a.md": "A\n", "sub/b.md": "B\n" });
  // As git checks it out on Windows.
  writeFileSync(path("a.md"), "A\r\n");
  expect(sync({ "a.md": "New\n" })).toEqual([]);
  expect(readdirSync(path("")).sort()).toEqual([".repydoc-generated.json", "a.md"]);
  expect(readFileSync(path("a.md"), "utf8")).toBe("New\n");
  sync({});
  expect(readdirSync(root)).toEqual([]);
});

test("a file that the user wrote or edited is neither replaced nor removed", () => {
  const { sync, path } = makeFolder();
  sync({ "edited.md": "Ours" });
  for (const file of ["edited.md", "own.md"]) writeFileSync(path(file), "Theirs");
  expect(sync({ "edited.md": "Newer", "own.md": "Newer" }).map(({ file }) => file)).toEqual([
    path("edited.md"),
    path("own.md"),
  ]);
  sync({});
  expect(["edited.md", "own.md"].map((file) => readFileSync(path(file), "utf8"))).toEqual(["Theirs", "Theirs"]);
});

test("blanking keeps places, and leaves code alone", () => {
  expect(blankOut("a <!-- b\nc --> `<!--` d\n```\n<!--\n```\ne -->", /<!--[\s\S]*?-->/)).toBe(
    "a       \n      `<!--` d\n```\n<!--\n```\ne -->",
  );
});

test("the log prints a problem once for as long as it lasts", () => {
  const printed = [];
  const log = createProblemLog((line) => printed.push(line));
  const problem = { ruleId: "rule", severity: "warning", message: "Odd" };
  for (const problems of [[problem, problem], [problem], [], [problem]]) log.set(problems);
  expect(printed).toEqual(["warning  Odd  rule", "warning  Odd  rule"]);
  expect(() => log.failIfNeeded(false)).not.toThrow();
  expect(() => log.failIfNeeded(true)).toThrow("1 warning");
});

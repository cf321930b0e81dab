import { expect, test } from "vitest";
import { createTracker } from "../src/index.ts";

test("an answer is kept until something that it read is invalidated", () => {
  const tracker = createTracker();
  const table = tracker.memo("length");
  let runs = 0;
  const ask = () => table("a", () => [tracker.read("file"), ++runs][1]);
  expect([ask(), ask()]).toEqual([1, 1]);
  tracker.invalidate(["other"]);
  expect(ask()).toBe(1);
  tracker.invalidate(["file"]);
  expect(ask()).toBe(2);
});

test("a page stands on what a remembered answer read", () => {
  const tracker = createTracker();
  const table = tracker.memo("answer");
  const ask = () => table("a", () => tracker.read("file"));
  ask();
  tracker.track("page", ask);
  tracker.track("other page", () => {});
  expect(tracker.inputs("page")).toContain("file");
  expect([...tracker.invalidate(["file"])].filter((key) => key.endsWith("page"))).toEqual(["page"]);
});

function reachability(edges) {
  const tracker = createTracker();
  const table = tracker.memo("reach", () => "");
  const work = { runs: 0 };
  const reach = (node) =>
    table(node, () => {
      work.runs++;
      tracker.read(`file:${node}`);
      return [...new Set(node + [...edges[node]].map(reach).join(""))].join("");
    });
  return { tracker, reach, work };
}

test("answers in a circle do not depend on the order of the questions", () => {
  const edges = { a: "b", b: "cd", c: "a", d: "", e: "c" };
  for (const order of ["abcde", "edcba", "cabed"]) {
    const { reach } = reachability(edges);
    const answers = Object.fromEntries([...order].map((node) => [node, reach(node)]));
    expect(answers).toEqual({ a: "abcd", b: "bcad", c: "cabd", d: "d", e: "ecabd" });
  }
});

test("a change anywhere in a circle reaches all of it", () => {
  const edges = { a: "b", b: "a", c: "" };
  const { tracker, reach } = reachability(edges);
  expect([reach("a"), reach("b")]).toEqual(["ab", "ba"]);
  edges.a = "bc";
  tracker.invalidate(["file:a"]);
  expect([reach("b"), reach("a")]).toEqual(["bac", "abc"]);
});

test("a dense circle costs one run for each of its questions", () => {
  const all = "abcdefghijklmnopqrst";
  const { reach, work } = reachability(Object.fromEntries([...all].map((node) => [node, all])));
  expect(reach("a")).toBe(all);
  expect(work.runs).toBe(all.length);
});

test("work that throws is not remembered", () => {
  const table = createTracker().memo("answer");
  expect(() => table("a", () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(table("a", () => 1)).toBe(1);
});

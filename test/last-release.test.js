import { expect, test } from "vitest";
import { findRepository, latestTag } from "../packages/sources/src/index.ts";
import { makeRepository } from "./support/git.js";

const repositoryWith = (tags) => makeRepository(Object.fromEntries(tags.map((tag) => [tag, {}])));
const lastOf = ({ root }, ref) => latestTag(findRepository(root).repository, ref);

test.each([
  ["v1.0 nightly", "v1.0"],
  ["v1.0 v1.1rc1 v1.1.dev3 build-7 2024-05 nightly-2024.05.17", "v1.0"],
  ["py-v0.9.0 py-v0.10.0 py-v0.11.0-beta.1 latest", "py-v0.10.0"],
  ["s3fs-2.0 s3fs-2.1 stable", "s3fs-2.1"],
  ["v1.0a1 v1.0b1 nightly", "v1.0b1"],
  ["first second", "second"],
])("after the tags %s, the last release is %s", (tags, last) => {
  expect(lastOf(repositoryWith(tags.split(" ")))).toBe(last);
});

test("the last release is one that the commit descends from, and the highest of its commit's tags", () => {
  const project = repositoryWith(["v1.0", "v1.1", "v2.0"]);
  project.git("tag", "--annotate", "--message", "Moving", "v1", "v1.1");
  expect(lastOf(project, "HEAD~")).toBe("v1.1");
});

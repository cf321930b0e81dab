// Turbo says nothing when a package lacks the script of a task.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "./support/project.js";

const read = (...path) => readFileSync(join(repository, ...path), "utf8");

test.each(readdirSync(join(repository, "packages")))("%s has its types checked and its tests run", (name) => {
  expect(JSON.parse(read("packages", name, "package.json")).scripts).toMatchObject({
    test: `vitest run --root ../.. --passWithNoTests packages/${name}/test/`,
    typecheck: expect.stringMatching(/^tsgo --singleThreaded/),
  });
  expect(JSON.parse(read("packages", name, "tsconfig.json")).include).toEqual(["src"]);
});

import { expect, test } from "vitest";
import { compareVersions, readVersion } from "../src/index.ts";

const compare = (a, b) => Math.sign(compareVersions(readVersion(a), readVersion(b)));

test("versions are ordered as Python orders them", () => {
  const ordered = `0.9 2.0.dev3 2.0a1.dev1 2.0a1 2.0a10 2.0b1.post1.dev1 2.0b1.post1 2.0rc1 2.0 2.0+cpu 2.0+cpu.2 2.0+7
    2.0.post1.dev1 2.0.post1 2.0.1 2.9 2.10 2024.1 1!0.1`.split(/\s+/);
  for (const [i, a] of ordered.entries()) {
    for (const [j, b] of ordered.entries()) expect(compare(a, b), `${a} against ${b}`).toBe(Math.sign(i - j));
  }
  expect(compare("2", "v2.0.0")).toBe(0);
});

test.each([
  ["v1.04", "1.4", false],
  ["1.4-2", "1.4.post2", false],
  ["1.4_REV", "1.4.post0", false],
  ["0!1.4+Ubuntu-01", "1.4+ubuntu.1", false],
  ["1.4.0-beta.2", "1.4.0b2", true],
  ["1.4c1", "1.4rc1", true],
  ["1.4-dev", "1.4.dev0", true],
])("%s is %s", (written, text, isPrerelease) => {
  expect(readVersion(written)).toMatchObject({ text, isPrerelease });
});

test.each(["", "nightly", "1.x", "1..2", "1.0-final", "1.0+"])("%j is no version", (written) => {
  expect(readVersion(written)).toBeUndefined();
});

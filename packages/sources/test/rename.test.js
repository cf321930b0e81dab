import { renameSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { rename } from "../src/write.ts";

vi.mock("node:fs", async (original) => ({ ...(await original()), renameSync: vi.fn() }));
afterEach(() => vi.restoreAllMocks());

/** Renames on a platform where the first tries fail with this code. Gives the number of tries. */
function triesOn(platform, code, failures) {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  let tries = 0;
  renameSync.mockImplementation(() => {
    if (++tries <= failures) throw Object.assign(new Error(code), { code });
  });
  rename("a", "b");
  return tries;
}

test("on Windows a rename waits for a file that is open, but not for ever", () => {
  expect(triesOn("win32", "EPERM", 3)).toBe(4);
  expect(() => triesOn("win32", "EBUSY", Infinity)).toThrow("EBUSY");
});

test("any other failure is final", () => {
  expect(() => triesOn("win32", "ENOENT", 1)).toThrow("ENOENT");
  expect(() => triesOn("linux", "EPERM", 1)).toThrow("EPERM");
});

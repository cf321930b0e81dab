import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { archiveTree } from "../src/archive.ts";

const files = { NOTICE: Buffer.from("Notice."), "shop/__init__.py": Buffer.from("PRICE = 900") };
const wheel = () => Buffer.from(zipSync(files, { level: 0 }));

test("a zip's source file is read only if it has its checksum", async () => {
  const damaged = wheel();
  expect(Buffer.from((await archiveTree(wheel())).read("shop/__init__.py")).toString()).toBe("PRICE = 900");
  damaged.write("100", damaged.indexOf("900"));
  await expect(archiveTree(damaged)).rejects.toThrow("`shop/__init__.py` does not have its checksum");
});

test("a zip that is cut short says so", async () => {
  await expect(archiveTree(wheel().subarray(0, -30))).rejects.toThrow("it is cut short");
});

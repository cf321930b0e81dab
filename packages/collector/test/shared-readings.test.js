import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { expect, test, vi } from "vitest";
import { createCollector, shareReadings } from "../src/index.ts";

// Long enough to be stored, with a docstring and a syntax error, since each of those names its file.
const cart = `"""${"A cart. ".repeat(300)}"""\n\ndef add(item):\n    """Add it."""\n\nx = (,)\n`;

test("a file that two versions have in common is read once, and named by its place in each", async () => {
  const files = { "/1/cart.py": cart, "/2/cart.py": cart, "/3/cart.py": cart.replace("add", "put") };
  const sources = trackSources(memorySources(files), createTracker());
  const disk = { get: () => undefined, has: () => false, set: vi.fn() };
  const store = shareReadings(disk);
  const read = async (path, store) => (await createCollector({ paths: [path], sources, store })).resolve("cart").object;

  for (const path of ["/1", "/2", "/3"]) expect(await read(path, store)).toEqual(await read(path));
  expect(disk.set.mock.calls.map(([, reading]) => reading.file)).toEqual(["/1/cart.py", "/3/cart.py"]);
});

import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

test.skipIf(availableParallelism() < 2)("Cython is read ahead, and its included files are added after", async () => {
  const text = `cdef int unseen(int n):\n${"    n = <int>next_one(&n, 1234567890)\n".repeat(500)}include "part.pxi"\n`;
  const modules = Array.from({ length: 300 }, (_, index) => [`big/m${index}.pyx`, text]);
  const project = makeProject({
    ...Object.fromEntries(modules),
    "big/__init__.py": "",
    "big/part.pxi": 'cpdef int last(double x): "Lastprose"\n',
  });
  const run = await project.run(["build", "--api", "big", "--out", "site", "--no-cache"], {
    env: { NODE_DEBUG: "repydoc" },
  });
  expect(run.stderr).toMatch(/read ahead: .*\.pyx/);
  expect(project.read("site/api/big/m299.html")).toContain("Lastprose");
});

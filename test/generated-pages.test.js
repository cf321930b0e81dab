import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

test("a kept page follows its subclasses, the files that it includes and the README", async () => {
  const project = makeProject({
    "README.md": "# pkg\n\nFirst words.",
    "src/pkg/__init__.py": '""".. include:: use.md"""',
    "src/pkg/use.md": "First use.",
    "src/pkg/base.py": 'class Kiln:\n    """A kiln."""',
    "src/pkg/gas.py": "",
  });
  const build = async () => {
    expect(await project.run(["build", "--api", "pkg", "--strict"])).toMatchObject({ status: 0, stderr: "" });
    return ["index", "api/pkg/index", "api/pkg/base"].map((page) => project.read(`site/${page}.html`));
  };
  const holding = (...words) => words.map((it) => expect.stringContaining(it));
  expect(await build()).toEqual(holding("First words.", "First use.", "A kiln."));

  project.write("README.md", "Second words.");
  project.write("src/pkg/use.md", "Second use.");
  project.write("src/pkg/gas.py", "from .base import Kiln\nclass GasKiln(Kiln): ...");
  expect(await build()).toEqual(holding("Second words.", "Second use.", "gas.html#pkg.gas.GasKiln"));

  project.write("src/pkg/gas.py", "class GasKiln: ...");
  expect((await build())[2]).not.toContain("Subclasses");
});

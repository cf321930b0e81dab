import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { makeRepository } from "./support/git.js";
import { makeProject } from "./support/project.js";

const cart = (words) => `class Cart:\n    """${words}"""\n`;
const releases = { "v1.0": { "src/shop/__init__.py": cart("A basket on wheels.") } };
const today = { "src/shop/__init__.py": cart("A trolley."), "docs/index.md": "::: shop.Cart\n" };

test("a search path names a git ref", async () => {
  const project = makeRepository(releases, today);
  expect(await project.run(["build", "-s", "git:v1.0:src"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/index.html")).toContain("A basket on wheels.");
});

test("the folder of a ref starts from the config file, and need not exist any more", async () => {
  const project = makeRepository(
    { "release/1": { "old/shop.py": cart("A basket.") } },
    { old: null, "web/repydoc.config.yaml": "paths: [git:release/1:../old]", "docs/index.md": "::: shop.Cart\n" },
  );
  expect(await project.run(["build", "--config", "web/repydoc.config.yaml"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/index.html")).toContain("A basket.");
});

test("versions are shown and linked to beside the working tree", async () => {
  const project = makeRepository(
    { "v0.1": { "shop.py": cart("A bag.") }, "v1.0": { "shop.py": null, ...releases["v1.0"] } },
    {
      ...today,
      "repydoc.config.json": JSON.stringify({
        paths: ["src"],
        versions: { 0.1: { ref: "v0.1" }, "1.0": { paths: ["git:v1.0:src"] } },
      }),
      "docs/index.md": "::: shop.Cart\n\nIt was [a basket][1.0/shop.Cart].\n",
      "docs/first.md": "::: 0.1/shop.Cart\n",
      "docs/old.md": "::: 1.0/shop.Cart\n",
    },
  );
  expect(await project.run(["build"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("site/first.html")).toContain("A bag.");
  expect(project.read("site/old.html")).toContain("A basket on wheels.");
  expect(project.read("site/index.html")).toMatch(/href="old\.html#[^"]*shop\.Cart"[^>]*>a basket</);
  expect(project.read("site/index.html")).toContain("A trolley.");
  expect(await project.run(["show", "0.1/shop.Cart"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("A bag."),
  });
});

test("a symbolic link is followed within the commit, and not out of it", async () => {
  const outside = makeProject({ "secret.py": cart("Not in the commit.") });
  const project = makeRepository({}, { "lib/shop/__init__.py": cart("A basket."), "src/keep.py": "" });
  symlinkSync("../lib/shop", project.path("src/shop"));
  symlinkSync(outside.path("secret.py"), project.path("src/secret.py"));
  project.release("v1");
  project.write("docs/index.md", "::: shop.Cart\n\n::: secret.Cart\n");
  const { stderr } = await project.run(["build", "-s", "git:v1:src"]);
  expect(stderr).toMatch(/^docs\/index.md:3.*`secret`.*\n$/);
});

test("an unknown ref is an error that suggests a known one", async () => {
  const project = makeRepository(releases, today);
  const { status, stderr } = await project.run(["build", "-s", "git:1.0:src"]);
  expect(status).toBe(1);
  expect(stderr).toContain(`There is no git ref \`1.0\` in \`${project.root}\`; did you mean \`v1.0\`?`);
});

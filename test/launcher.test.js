import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { execute, makeProject, repository } from "./support/project.js";

/** An installation of its own, since other tests are running the checkout's. */
function installation() {
  const project = makeProject({ "shop.py": 'def buy():\n    """Buy it."""\n' });
  const filter = (path) => basename(path) !== "bytecode";
  for (const name of ["dist", "package.json"])
    cpSync(join(repository, name), project.path(`tool/${name}`), { recursive: true, filter });
  const dump = (env = {}) =>
    execute(process.execPath, ["tool/dist/cli/repydoc.cjs", "dump", "shop", "--no-cache"], {
      cwd: project.root,
      env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: "", ...env },
    });
  return { dump, folder: project.path("tool/dist/cli/bytecode") };
}

test("a run leaves bytecode, the next one uses it, and a damaged copy is replaced", async () => {
  const { dump, folder } = installation();
  const first = await dump();
  expect(first).toEqual({ status: 0, stdout: expect.stringContaining("Buy it."), stderr: "" });
  const [name, ...others] = readdirSync(folder);
  expect([name, others]).toEqual([expect.stringMatching(/^dump-/), []]);
  const file = join(folder, name);

  // V8 tells a source by its length alone, so a changed word shows which of the two has run.
  for (const chunk of readdirSync(join(folder, "..")).filter((it) => it.endsWith(".cjs"))) {
    const path = join(folder, "..", chunk);
    writeFileSync(path, readFileSync(path, "utf8").replaceAll('"static"', '"STATIC"'));
  }
  expect(await dump()).toEqual(first);

  const damaged = readFileSync(file).fill(7, statSync(file).size - 5000);
  writeFileSync(file, damaged);
  expect(await dump()).toEqual({ ...first, stdout: first.stdout.replaceAll('"static"', '"STATIC"') });
  expect(first.stdout).toContain('"static"');
  expect(readFileSync(file).equals(damaged)).toBe(false);
});

test("with no place for bytecode, or no wish for it, the command runs all the same", async () => {
  const { dump, folder } = installation();
  const first = await dump({ NODE_DISABLE_COMPILE_CACHE: "1" });
  expect([first.status, existsSync(folder)]).toEqual([0, false]);
  writeFileSync(folder, "");
  expect(await dump()).toEqual(first);
});

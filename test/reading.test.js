import { existsSync, readdirSync, truncateSync } from "node:fs";
import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { execute, makeProject, repository } from "./support/project.js";

const moduleText = (index) =>
  `from dataclasses import dataclass\nsquares = [n * n for n in range(${index})]\n${Array.from(
    { length: 40 },
    (_, own) => `@dataclass\nclass C${own}:\n    """Größe ${"and so on ".repeat(40)}"""\n    size: int = ${index}\n`,
  ).join("")}def broken(:\n`;
const packageOf = (modules) =>
  Object.fromEntries(Array.from({ length: modules }, (_, index) => [`big/m${index}.py`, moduleText(index)]));

test("a dump is the same cold, warm and from a damaged cache, and follows an edit", async () => {
  const project = makeProject({ ...packageOf(3), "repydoc.config.json": '{ "cache": "kept" }' });
  const plain = await project.run(["dump", "big", "--no-cache"]);
  expect(plain.stderr).toContain("m2.py:163");
  expect(existsSync(project.path("kept"))).toBe(false);

  expect(await project.run(["dump", "big"])).toEqual(plain);
  const entries = readdirSync(project.path("kept/store")).filter((name) => name.length === 64);
  expect(entries).toHaveLength(3);
  const written = project.read("kept/store/written");
  expect(await project.run(["dump", "big"])).toEqual(plain);
  expect(project.read("kept/store/written")).toBe(written);

  for (const name of entries) truncateSync(project.path(`kept/store/${name}`), 500);
  expect(await Promise.all([project.run(["dump", "big"]), project.run(["dump", "big"])])).toEqual([plain, plain]);

  project.write("big/m1.py", moduleText(1).replace("C7", "D7"));
  expect((await project.run(["dump", "big"])).stdout).toContain('"D7"');
});

const env = { NODE_DEBUG: "repydoc" };

test.skipIf(availableParallelism() < 2)("a large package is read ahead, with the result of one thread", async () => {
  const project = makeProject({ ...packageOf(300), "hook.js": "export default { onNode() {} };" });
  const ahead = await project.run(["dump", "big", "--no-cache"], { env });
  const alone = await project.run(["dump", "big", "--no-cache", "-e", "./hook.js"], { env });
  expect(ahead.stderr).toContain("read ahead:");
  expect(alone.stderr).not.toContain("read ahead:");
  expect(ahead.stderr.replace(/^REPYDOC .*\n/gm, "")).toBe(alone.stderr);
  expect(ahead.stdout === alone.stdout).toBe(true);
});

test.skipIf(availableParallelism() < 2)("the library reads ahead too, and an edit outdates that reading", async () => {
  const project = makeProject(packageOf(300));
  const script = `
    import { appendFileSync } from "node:fs";
    import { createProject } from "repydoc";
    const { collector } = await createProject({ cwd: process.argv[1], cache: false });
    collector.readAhead(["big"]);
    appendFileSync(process.argv[1] + "/big/m0.py", "pass\\nadded = 1");
    for (let index = 299; index > 0; index--) {
      collector.resolve("big.m" + index);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    console.log(collector.resolve("big.m0.added").found);`;
  const options = { cwd: repository, env: { ...process.env, ...env } };
  const { stdout, stderr } = await execute(
    process.execPath,
    ["--input-type=module", "-e", script, project.root],
    options,
  );
  expect(stderr).toContain("read ahead:");
  expect(stdout).toBe("true\n");
});

test("a sum of thousands of terms is dumped as text", async () => {
  const sum = `a${" + a".repeat(20_000)}`;
  const { stdout } = await makeProject({ "m.py": `x = ${sum}` }).run(["dump", "m"]);
  expect(JSON.parse(stdout).m.members.x.value).toBe(`(${sum})`);
});

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const count = 200;
const method = (index) =>
  `    def run${index}(self, size: int):\n        """Run, as [the first][pkg.m0.Thing0] does.\n\n        Args:\n            size: How far.\n        """\n`;
const methods = Array.from({ length: 10 }, (_, index) => method(index)).join("");

/** Each module stands on the next, and has a mistake. */
const modules = Array.from({ length: count }, (_, at) => [
  `src/pkg/m${at}.py`,
  `"""See [pkg.gone${at}][]."""\nfrom .m${(at + 1) % count} import Thing${(at + 1) % count} as Next\nclass Thing${at}:\n    """Before \`Next\`."""\n${methods}`,
]);
const files = { "src/pkg/__init__.py": '"""Things."""', ...Object.fromEntries(modules) };

async function build(project, threads, ...flags) {
  const env = { REPYDOC_THREADS: threads, NODE_DEBUG: "repydoc" };
  const out = project.path(`site${threads}`);
  const { status, stderr } = await project.run(["build", "--api", "pkg", "--out", out, ...flags], { env });
  const paths = status === 0 ? readdirSync(out, { recursive: true }) : [];
  const written = paths.filter((path) => statSync(join(out, path)).isFile());
  return {
    status,
    problems: stderr.replace(/^REPYDOC .*\n/gm, ""),
    site: Object.fromEntries(written.map((path) => [path, readFileSync(join(out, path), "latin1")])),
    shared: new Set(Array.from(stderr.matchAll(/second thread (\w+)/g), ([, work]) => work)),
    rendered: stderr.match(/rendered page/g)?.length ?? 0,
  };
}

test("two threads build the site that one does, and fill the cache", async () => {
  const project = makeProject(files);
  const [one, two] = [await build(project, "1", "--no-cache"), await build(project, "2")];
  expect(one.shared.size).toBe(0);
  expect(two.shared).toContain("rendered");
  expect(two.problems).toContain(`pkg.gone${count - 1}`);
  expect([two.status, two.problems, two.site]).toEqual([0, one.problems, one.site]);
  expect(await build(project, "1")).toMatchObject({ rendered: 0, site: one.site });
});

test("a page that fails in the second thread is reported as in the first", async () => {
  const project = makeProject({ ...files, "docs/api/pkg/m99.md": `${"> ".repeat(300)}Deep.\n` });
  const [one, two] = [await build(project, "1", "docs"), await build(project, "2", "docs")];
  expect(two.problems).toMatch(/m99\.md.* nested more than/);
  expect([two.status, two.problems]).toEqual([one.status, one.problems]);
});

test("the user's code runs once, in one thread", async () => {
  const project = makeProject({
    ...files,
    "repydoc.config.json": '{ "extensions": ["./loud.mjs"] }',
    "loud.mjs": 'console.error("Loaded.");\nexport default { onModule() {} };',
  });
  const { shared, problems } = await build(project, "2");
  expect(shared.size).toBe(0);
  expect(problems.match(/Loaded\./g)).toHaveLength(1);
});

test("another number of threads is refused", async () => {
  const project = makeProject({ "src/pkg/__init__.py": '"""Things."""' });
  expect(await build(project, "8")).toMatchObject({ status: 2, problems: expect.stringContaining("is 1 or 2") });
});

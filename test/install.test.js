// The package as strangers get it: from a tarball or from git, by npm or pnpm, with no Python and no compiler on PATH.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { execute, makeProject, repository } from "./support/project.js";

const manifest = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
const subpaths = Object.keys(manifest.exports)
  .filter((path) => !/\.(css|json)$/.test(path))
  .map((path) => path.replace(".", "repydoc"));
const pnpm = ["npx", "--yes", manifest.packageManager];
// What npm's and pnpm's own launchers need, and git.
const allowed = ["node", "npm", "npx", "git", "sh", "env", "dirname", "basename", "sed", "uname", "readlink"];

function stranger(files = {}) {
  const project = makeProject({
    "app/package.json": '{ "private": true }',
    "app/src/shop.py": 'def buy():\n    """Buy it."""',
    ...files,
  });
  mkdirSync(project.path("bin"));
  for (const name of allowed) {
    const found = process.env.PATH.split(delimiter)
      .map((folder) => join(folder, name))
      .find(existsSync);
    symlinkSync(found, project.path(`bin/${name}`));
  }
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|NODE_|TEST|MODE|DEV|PROD|SSR|BASE_URL|INIT_CWD|npm_(package|lifecycle|command|config_local))/.test(
        name,
      ),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: project.path("bin"),
    TURBO_TELEMETRY_DISABLED: "1",
    NO_UPDATE_NOTIFIER: "1",
  };
  async function run([program, ...args], folder = "app") {
    const { status, stdout, stderr } = await execute(program, args, { cwd: project.path(folder), env });
    expect(status, `${program} ${args.join(" ")}\n${stdout.slice(-2000)}${stderr.slice(-2000)}`).toBe(0);
    return stdout;
  }
  return { ...project, run };
}

/** Packed from a copy with no scripts, since `prepare` would rebuild the bundle that other tests are running. */
async function tarball(user) {
  for (const name of [...manifest.files, "README.md", "LICENSE"])
    cpSync(join(repository, name), user.path(`pack/${name}`), { recursive: true });
  user.write("pack/package.json", JSON.stringify({ ...manifest, scripts: {} }));
  return user.path(`pack/${(await user.run(["npm", "pack", "--silent"], "pack")).trim()}`);
}

/** A repository of the working tree as it is, with nothing built. */
function gitUrl(user) {
  const git = (cwd, ...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd,
      encoding: "utf8",
    });
  const files = git(repository, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((it) => it && existsSync(join(repository, it))))
    cpSync(join(repository, file), user.path(`clone/${file}`));
  for (const args of [
    ["init", "-q"],
    ["add", "-A"],
    ["commit", "-qm", "All"],
  ])
    git(user.path("clone"), ...args);
  return `git+file://${user.path("clone")}`;
}

async function expectToWork(user) {
  await user.run(["npx", "--no", "repydoc", "build", "--api", "shop"]);
  expect(user.read("app/site/api/shop/index.html")).toContain("Buy it.");
  user.write("app/use.mts", subpaths.map((path, index) => `export * as part${index} from "${path}";\n`).join(""));
  await user.run(["node", "--input-type=module", "-e", user.read("app/use.mts")]);
  const types = ["--typeRoots", join(repository, "node_modules/@types"), "--types", "node", "--lib", "esnext"];
  await user.run([
    "node",
    join(repository, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    ...types,
    "use.mts",
  ]);
  expect(existsSync(user.path("app/node_modules/astro"))).toBe(false);
}

test("npm installs the tarball, and a Docusaurus site builds with it", async () => {
  const user = stranger({
    "app/docs/index.md": "---\nslug: /\n---\n\n# Home\n\n[Buy][shop.buy]",
    "app/docusaurus.config.mjs": `import { withRepydoc } from "repydoc/docusaurus";
      const presets = [["classic", { docs: { routeBasePath: "/" }, blog: false }]];
      export default withRepydoc({ title: "Shop", url: "https://shop.example", baseUrl: "/", presets }, { api: ["shop"] });`,
  });
  await user.run(["npm", "install", await tarball(user)]);
  await expectToWork(user);
  await user.run(["npm", "install", "@docusaurus/core@3", "@docusaurus/preset-classic@3", "react@19", "react-dom@19"]);
  await user.run(["npx", "--no", "docusaurus", "build", "--no-minify"]);
  expect(user.read("app/build/index.html")).toMatch(/href="[^"]*api\/shop\/?#shop.buy"/);
});

test("pnpm installs the tarball", async () => {
  const user = stranger();
  await user.run([...pnpm, "add", await tarball(user)]);
  await expectToWork(user);
});

test("npm installs from git", async () => {
  const user = stranger();
  await user.run(["npm", "install", gitUrl(user)]);
  await expectToWork(user);
});

test("pnpm installs from git, once it may build the package", async () => {
  const user = stranger();
  const url = gitUrl(user);
  const commit = (await user.run(["git", "rev-parse", "HEAD"], "clone")).trim();
  user.write("app/pnpm-workspace.yaml", `onlyBuiltDependencies: ["repydoc@${url}#${commit}"]`);
  await user.run([...pnpm, "add", url]);
  await expectToWork(user);
});

// `npm start` builds the example site, and `npm start -- ARGS` is the repydoc command.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const run = (args, cwd, stdio) =>
  spawnSync(process.execPath, [join(root, "dist/cli/repydoc.cjs"), ...args], { cwd, stdio }).status ?? 1;

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm runs scripts in the package's folder, but the user's paths start from where they typed the command.
  process.exitCode = run(args, process.env.INIT_CWD, "inherit");
} else {
  const out = join(root, "site");
  process.exitCode = run(["build", "--strict", "--out", out], join(root, "fixtures/shop"), [
    "ignore",
    "ignore",
    "inherit",
  ]);
  if (process.exitCode === 0) console.log(`Built the example site. Open ${pathToFileURL(join(out, "index.html"))}`);
}

import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const command = join(repository, "dist/cli/repydoc.cjs");

/** On Windows, `src\shop.py` in a message becomes `src/shop.py`, so that one expected text serves everywhere. */
function withSlashes(text) {
  const relativePath = /(?<![^\s`(=])[\w.-]+(?:\\[\w.-]+)+\.\w+/g;
  return process.platform === "win32" ? text.replace(relativePath, (path) => path.replaceAll("\\", "/")) : text;
}

/** Runs a program to its end. Asynchronous, so that a server in the test can answer it. */
export function execute(program, args, { input, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, options);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    child
      .on("error", reject)
      .on("close", (status) =>
        resolve({ status, stdout: withSlashes(output.stdout), stderr: withSlashes(output.stderr) }),
      );
    child.stdin.end(input);
  });
}

/** A folder with these files, removed when the test ends, in which the built command can be run. */
export function makeProject(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const root = realpathSync(mkdtempSync(join(parent, "repydoc-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const project = {
    root,
    path: (file) => join(root, file),
    read: (file) => readFileSync(join(root, file), "utf8"),
    write(file, content) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), content);
    },
    run: (args, { env, ...options } = {}) =>
      execute(process.execPath, [command, ...args], {
        cwd: root,
        env: { ...process.env, XDG_CACHE_HOME: join(root, ".cache"), ...env },
        ...options,
      }),
  };
  for (const [file, content] of Object.entries(files)) project.write(file, content);
  return project;
}

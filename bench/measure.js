import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const repydoc = [process.execPath, fileURLToPath(new URL("../dist/cli/repydoc.cjs", import.meta.url))];
export const rounds = 5;

// Node cannot ask for a child's peak memory.
const timer = `
import os, sys, time
began = time.monotonic()
child = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=[(os.POSIX_SPAWN_DUP2, 2, 1)])
_, status, usage = os.wait4(child, 0)
print(os.waitstatus_to_exitcode(status), time.monotonic() - began, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))`;

export function measure(command, cwd, corpus, exitCode = 0) {
  const { stdout, stderr } = spawnSync(corpus.bin("python"), ["-c", timer, ...command], {
    cwd,
    // A run with no cache is as in CI, where nothing has been compiled yet.
    env: { ...process.env, ...(command.includes("--no-cache") && { NODE_DISABLE_COMPILE_CACHE: "1" }) },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const [status, seconds, megabytes] = stdout.split(" ").map(Number);
  if (status !== exitCode || !seconds) throw new Error(`${command.join(" ")} failed:\n${stderr.slice(-500)}`);
  return { seconds, megabytes };
}

export const fastest = (runs) => runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
export const describe = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ""}`;

export function write(folder, file, content) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), content);
}

/** Puts a new word in front of a phrase in a file, each time that it is called. */
export function editor(file, phrase) {
  const original = readFileSync(file, "utf8");
  let edits = 0;
  return () => {
    const word = `Edit${++edits}x`;
    writeFileSync(file, original.replace(phrase, `${word} ${phrase}`));
    return word;
  };
}

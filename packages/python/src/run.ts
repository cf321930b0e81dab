import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { findPython } from "./find.ts";

export interface PythonRun {
  /** What the program passed to `tell`, in order, also if it did not come to its end. */
  told: unknown[];
  /** How it ended, as a clause, for when that was too early. */
  ending: string;
  isTimedOut: boolean;
}

/** Runs a program that finds its input in `request` and answers by calling `tell`. */
export type RunPython = (program: string, request: unknown, seconds: number) => PythonRun;

/** The program comes on standard input, since a command line is short on Windows. */
const starter = `
import sys
sys.path[:] = [path for path in sys.path if path]
import json
given = json.loads(sys.stdin.buffer.read())
answers = open(given["answers"], "w", encoding="ascii")
def tell(message):
    answers.write(json.dumps(message) + "\\n")
    answers.flush()
exec(compile(given["program"], "<repydoc>", "exec"), {"request": given["request"], "tell": tell, "__name__": "repydoc"})
`;

/** `python` is a command or a path. Its output goes to files: a process that it leaves behind would hold a pipe open. */
export function createPython(python: string | undefined, cwd: string): RunPython {
  const command = python === undefined ? findPython(cwd) : /[\\/]/.test(python) ? resolve(cwd, python) : python;
  return (program, request, seconds) => {
    const folder = mkdtempSync(join(tmpdir(), "repydoc-"));
    const [answers, errors] = [join(folder, "answers"), join(folder, "errors")];
    const errorOutput = openSync(errors, "w");
    try {
      const { error, status, signal } = spawnSync(command, ["-B", "-c", starter], {
        cwd: existsSync(cwd) ? cwd : undefined,
        // Sets then have the same order in every run.
        env: { ...process.env, PYTHONHASHSEED: "0" },
        input: JSON.stringify({ program, request, answers }),
        stdio: ["pipe", "ignore", errorOutput],
        timeout: Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1),
        killSignal: "SIGKILL",
      });
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      const said = readFileSync(errors).subarray(-2000).toString().trim();
      const lines = existsSync(answers) ? readFileSync(answers, "ascii").split("\n").slice(0, -1) : [];
      return {
        told: lines.map((line) => JSON.parse(line)),
        ending:
          status === null && signal === null
            ? `\`${command}\` cannot be run (${code})`
            : `Python ended with ${signal ?? `status ${status}`}${said ? ` (${said.split("\n").at(-1)})` : ""}`,
        isTimedOut: code === "ETIMEDOUT",
      };
    } finally {
      closeSync(errorOutput);
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}

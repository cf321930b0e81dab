import { existsSync } from "node:fs";
import { join } from "node:path";

/** The interpreter of the active environment or of `.venv`, or else the one on the `PATH`. */
export function findPython(cwd: string): string {
  const isWindows = process.platform === "win32";
  const environments = [process.env.VIRTUAL_ENV, join(cwd, ".venv")].flatMap((folder) => folder || []);
  const found = environments
    .map((folder) => join(folder, isWindows ? "Scripts/python.exe" : "bin/python"))
    .find(existsSync);
  return found ?? (isWindows ? "python" : "python3");
}

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { PyClass, PyMember, PyModule } from "@repydoc/model";
import { emptyModule } from "../read/module.ts";
import type { InspectOptions } from "./options.ts";
import { script } from "./script.ts";

export interface Inspector {
  /** The modules that were asked for by name. */
  named: string[];
  /** Whether a module is to be imported even if it has a source. */
  isForced(path: string): boolean;
  /** The module as a real Python sees it. A failure gives an empty module with a problem. */
  inspect(path: string, file: string, searchPaths: string[]): PyModule;
}

/** The interpreter of the active environment or of `.venv`, or else the one on the `PATH`. */
export function findPython(cwd: string): string {
  const isWindows = process.platform === "win32";
  const environments = [process.env.VIRTUAL_ENV, join(cwd, ".venv")].flatMap((folder) => folder || []);
  const found = environments
    .map((folder) => join(folder, isWindows ? "Scripts/python.exe" : "bin/python"))
    .find(existsSync);
  return found ?? (isWindows ? "python" : "python3");
}

export function createInspector({ python, timeout = 30, modules = [] }: InspectOptions, cwd: string): Inspector {
  const command = python === undefined ? findPython(cwd) : /[\\/]/.test(python) ? resolve(cwd, python) : python;

  function ask(args: string[]): Partial<PyModule> & { error?: string } {
    const { error, stdout, stderr, status, signal } = spawnSync(command, ["-B", "-c", script, ...args], {
      cwd: existsSync(cwd) ? cwd : undefined,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "pipe"],
      timeout: Math.ceil(timeout * 1000),
      killSignal: "SIGKILL",
      maxBuffer: 1 << 28,
    });
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (error)
      return {
        error: code === "ETIMEDOUT" ? `it took more than ${timeout} s` : `\`${command}\` cannot be run (${code})`,
      };
    try {
      return JSON.parse(stdout, (_, value) => value ?? undefined);
    } catch {
      const said = stderr.trim().split("\n").at(-1);
      return { error: `Python ended with ${signal ?? `status ${status}`}${said ? ` (${said})` : ""}` };
    }
  }

  return {
    named: modules,
    isForced: (path) => modules.some((name) => name === "*" || path === name || path.startsWith(`${name}.`)),
    inspect(path, file, searchPaths) {
      const { error, ...found } = ask([path, file, ...searchPaths]);
      const module = { ...emptyModule(path, file), ...found };
      if (error)
        module.problems.push({
          ruleId: "inspection-failed",
          severity: "warning",
          message: `Cannot inspect \`${path}\`: ${error}`,
          file: file || undefined,
        });
      return module;
    },
  };
}

function mergeMember(written: PyMember, live: PyMember): PyMember {
  if (written.kind === "alias" || live.kind === "alias") return written;
  if (written.kind === "class" && live.kind === "class") return mergeInspected(written, live);
  if (written.kind !== "attribute" || written.getter || live.kind === "attribute")
    return { ...written, docstring: laterDocstring(written, live) };
  return { ...live, line: written.line, endLine: written.endLine, docstring: written.docstring ?? live.docstring };
}

/** The written docstring knows its place, so it stays unless running the code changed the words. */
function laterDocstring(
  written: Pick<PyModule, "docstring" | "line">,
  { docstring }: Pick<PyModule, "docstring">,
): PyModule["docstring"] {
  const words = (text = "") => text.replace(/\s+/g, " ");
  if (!docstring || words(docstring.text) === words(written.docstring?.text)) return written.docstring;
  return { ...docstring, line: written.docstring?.line ?? written.line };
}

/** A source's objects, with what only running it shows: more members, computed docstrings, values that are functions or classes. */
export function mergeInspected<T extends PyModule | PyClass>(written: T, live: T): T {
  const members = new Map(written.members.map((member) => [member.name, member]));
  // The extensions describe what libraries generate, better than its insides do.
  const isGenerated = ({ name }: PyMember) => written.kind === "class" && name.startsWith("_");
  for (const member of live.members) {
    const known = members.get(member.name);
    if (known || !isGenerated(member)) members.set(member.name, known ? mergeMember(known, member) : member);
  }
  const isOwnWords = written.kind === "module" || !live.docstring?.text.startsWith(`${written.name}(`);
  const merged = {
    ...written,
    members: [...members.values()],
    docstring: isOwnWords ? laterDocstring(written, live) : written.docstring,
  };
  if (written.kind !== "module" || live.kind !== "module") return merged;
  return {
    ...merged,
    exportSteps: live.exportSteps ?? written.exportSteps,
    problems: [...written.problems, ...live.problems],
  };
}

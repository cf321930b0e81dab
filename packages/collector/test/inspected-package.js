import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { printParameters } from "@repydoc/model";
import { onTestFinished } from "vitest";
import { createCollector } from "../src/index.ts";

export const python = (code) => execFileSync("python3", ["-c", code], { encoding: "utf8" }).trim();

/** Writes files into a folder that lasts as long as the test. */
export function folderWith(files, folder = mkdtempSync(join(tmpdir(), "inspect-"))) {
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A real extension module of the standard library, which can be imported from any package under its own name. */
export const compiledModule = () => readFileSync(python("import _lzma; print(_lzma.__file__)"));

export async function opened(folder, inspect, options) {
  const collector = await createCollector({ paths: [folder], cwd: folder, inspect, ...options });
  function get(path) {
    const resolution = collector.resolve(path);
    if (!resolution.found) throw new Error(resolution.message);
    return resolution.object;
  }
  return {
    collector,
    get,
    doc: (path) => get(path).docstring?.text,
    signature: (path) =>
      printParameters(get(path).parameters, ({ text }) => text)
        .join(", ")
        .replace(/(?<=(?:^|, )\w+) = /g, "="),
    publicNames: (path) => collector.members(get(path)).flatMap((member) => (member.public ? member.name : [])),
    problems: (path) => collector.problems(get(path)).map(({ severity, message }) => `${severity}: ${message}`),
  };
}

import { existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Problem } from "@repydoc/model";
import { isWithin, writeIfChanged, writeWhole } from "@repydoc/sources";
import { digest } from "./assets.ts";

type Content = string | Uint8Array;

const manifestName = ".repydoc-generated.json";

/** Git may change the line ends of a file that was committed. */
const markOf = (content: Content) => digest(Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n"));

function readManifest(folder: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(readFileSync(join(folder, manifestName), "utf8")).files));
  } catch {
    return new Map();
  }
}

function remove(path: string, top: string): void {
  rmSync(path, { force: true });
  try {
    for (let folder = dirname(path); isWithin(top, folder); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It still holds something.
  }
}

/**
 * Makes these files ours in a folder, and removes those of an earlier run that `keep` does not ask for. A manifest has
 * the digest of each, so a file that the user wrote or has edited is never touched. Returns the paths that were in the way.
 */
export function syncFolder(folder: string, files: Map<string, Content>, keep?: (file: string) => boolean): string[] {
  const earlier = readManifest(folder);
  const marks = new Map<string, unknown>();
  const markOnDisk = (path: string) => (existsSync(path) ? markOf(readFileSync(path)) : undefined);
  // Removal comes first: where case does not count, a renamed page is the same file.
  for (const [file, mark] of earlier) {
    const path = join(folder, file);
    if (files.has(file) || markOnDisk(path) !== mark) continue;
    if (keep?.(file)) marks.set(file, mark);
    else if (isWithin(realpathSync(folder), realpathSync(path))) remove(path, folder);
  }
  const blocked: string[] = [];
  for (const [file, content] of files) {
    const path = join(folder, file);
    const [found, mark] = [markOnDisk(path), markOf(content)];
    if (found === undefined || found === mark || found === earlier.get(file)) {
      if (found !== mark) writeWhole(path, content);
      marks.set(file, mark);
    } else blocked.push(path);
  }
  const manifest = join(folder, manifestName);
  const about = "repydoc wrote these files, and replaces or removes them unless they have been edited.";
  if (marks.size > 0)
    writeIfChanged(manifest, `${JSON.stringify({ about, files: Object.fromEntries(marks) }, null, 2)}\n`);
  else if (earlier.size > 0) remove(manifest, folder);
  return blocked;
}

export function inTheWay(file: string): Problem {
  const message = "This file was not replaced, since repydoc did not write it or it has been edited; move it away";
  return { ruleId: "file-in-the-way", severity: "warning", message, file };
}

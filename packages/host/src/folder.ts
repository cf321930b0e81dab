import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "@repydoc/model";
import { openManifest, writeWhole } from "@repydoc/sources";
import { digest } from "./assets.ts";

type Content = string | Uint8Array;

const manifestName = ".repydoc-generated.json";

/** Git may change the line ends of a file that was committed. */
const markOf = (content: Content) => digest(Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n"));

/**
 * Makes these files ours in a folder, and removes those of an earlier run that `keep` does not ask for. A manifest has
 * the digest of each, so a file that the user wrote or has edited is never touched. Returns a warning for each that was in the way.
 */
export function syncFolder(folder: string, files: Map<string, Content>, keep?: (file: string) => boolean): Problem[] {
  const { earlier, remove, save } = openManifest(folder, manifestName);
  const marks: typeof earlier = new Map();
  const markOnDisk = (path: string) => (existsSync(path) ? markOf(readFileSync(path)) : undefined);
  // Removal comes first: where case does not count, a renamed page is the same file.
  for (const [file, mark] of earlier) {
    const path = join(folder, file);
    if (files.has(file) || markOnDisk(path) !== mark) continue;
    if (keep?.(file)) marks.set(file, mark);
    else remove(file);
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
  save(marks);
  const message = "This file was not replaced, since repydoc did not write it or it has been edited; move it away";
  return blocked.map((file) => ({ ruleId: "file-in-the-way", severity: "warning", message, file }));
}

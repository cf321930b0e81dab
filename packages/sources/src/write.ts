import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** What Windows answers while another program, such as a virus scanner or a web server, has the file open. */
const busyCodes = new Set(["EPERM", "EACCES", "EBUSY"]);

/** Renames a file. On Windows it waits some two seconds for one that is open. */
export function rename(from: string, to: string): void {
  for (let pause = 1; ; pause *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const isBusy = process.platform === "win32" && busyCodes.has((error as NodeJS.ErrnoException).code ?? "");
      if (!isBusy || pause > 1024) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Writes a text that is too large to be held at once. */
export function writePieces(path: string, pieces: Iterable<string>): void {
  const descriptor = openSync(path, "w");
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file whole or not at all, making its folder first. */
export function writeWhole(path: string, content: string | Uint8Array | Generator<string>): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    if (typeof content === "string" || content instanceof Uint8Array) writeFileSync(draft, content);
    else writePieces(draft, content);
    rename(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Leaves a file alone if it has this content: replacing it costs far more than reading it, and wakes watchers. */
export function writeIfChanged(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const isSame = statSync(path, { throwIfNoEntry: false })?.size === bytes.length && readFileSync(path).equals(bytes);
  if (!isSame) writeWhole(path, bytes);
}

/** `node_modules/.cache/repydoc` in a JavaScript project, and else the user's cache. */
export function cacheFolder(cwd: string): string {
  for (let folder = resolve(cwd); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "node_modules"))) return join(folder, "node_modules", ".cache", "repydoc");
  }
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache"), "repydoc");
}

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Script } from "node:vm";
import { crc32 } from "node:zlib";

/** A digest of the sources that a bundle was made from. The bundler defines it. */
declare const REPYDOC_BUILD: string;

interface Compiled {
  /** How long the run took that left it. */
  milliseconds: number;
  scripts: Map<string, Buffer>;
}

/** The file is a checksum, this as a line of JSON, and then each script's bytecode. */
type Index = [build: string, milliseconds: number, lengths: [name: string, length: number][]];
const checksumLength = 4;

/** V8 trusts bytecode that has the right version, and would crash on a damaged copy. */
function read(file: string): Compiled | undefined {
  try {
    const bytes = readFileSync(file);
    if (bytes.readUInt32LE() !== crc32(bytes.subarray(checksumLength))) return undefined;
    let at = bytes.indexOf("\n", checksumLength) + 1;
    const [build, milliseconds, lengths]: Index = JSON.parse(bytes.toString("utf8", checksumLength, at));
    const scripts = new Map<string, Buffer>();
    for (const [name, length] of lengths) {
      scripts.set(name, bytes.subarray(at, at + length));
      at += length;
    }
    return build === REPYDOC_BUILD ? { milliseconds, scripts } : undefined;
  } catch {
    return undefined;
  }
}

function write(file: string, compile: () => Compiled): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    // First of all, so that a read-only installation spends no time on it.
    writeFileSync(draft, "");
  } catch {
    return;
  }
  try {
    const { milliseconds, scripts } = compile();
    const index: Index = [REPYDOC_BUILD, milliseconds, Array.from(scripts, ([name, code]) => [name, code.length])];
    const head = Buffer.from(`${JSON.stringify(index)}\n`);
    const bytes = Buffer.concat([Buffer.alloc(checksumLength), head, ...scripts.values()]);
    bytes.writeUInt32LE(crc32(bytes.subarray(checksumLength)));
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } catch {
    rmSync(draft, { force: true });
  }
}

/**
 * What V8 compiled for one command, kept beside the bundle as Python keeps its `.pyc` files. Node does this itself only
 * from version 22 on.
 */
export function openBytecode(folder: string, command: string) {
  const isKept = /^(build|dump|show|check|lint|pytkdocs)$/.test(command) && !process.env.NODE_DISABLE_COMPILE_CACHE;
  const file = join(folder, "bytecode", `${command}-${process.version}-${process.arch}`);
  const kept = isKept ? read(file) : undefined;
  const scripts = new Map<string, Script>();
  return {
    of: (name: string): Buffer | undefined => kept?.scripts.get(name),
    add: (name: string, script: Script): void => void scripts.set(name, script),
    save(): void {
      const milliseconds = Math.max(performance.now(), kept?.milliseconds ?? 0);
      // V8 compiles a function when it is first called, so a much longer run has more to leave.
      const isLonger = milliseconds > 1.5 * (kept?.milliseconds ?? 0);
      const isNew = [...scripts.values()].some((script) => script.cachedDataRejected !== false);
      if (!isKept || !(isLonger || isNew)) return;
      write(file, () => {
        const fresh = Array.from(scripts, ([name, script]) => [name, script.createCachedData()] as const);
        return { milliseconds, scripts: new Map([...(kept?.scripts ?? []), ...fresh]) };
      });
    },
  };
}

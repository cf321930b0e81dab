import { gunzipSync } from "node:zlib";
import { isSourceFile } from "@repydoc/model";
import { type FileTree, foldersOf } from "./file-tree.ts";
import { unzip } from "./zip.ts";

const mostBytes = 2 ** 30;

export const isArchiveName = (path: string): boolean => /\.(whl|zip|tar\.gz|tgz|tar)$/i.test(path);

/** An entry's path from the archive's root, or nothing if it would lead out of it. */
function pathWithin(name: string): string | undefined {
  const parts = name.split(/[\\/]/).filter((part) => part !== ".");
  return parts.some((part) => part === "" || part === "..") ? undefined : parts.join("/");
}

function zipEntries(bytes: Uint8Array): Promise<[string, Uint8Array][]> {
  let total = 0;
  return unzip(bytes, (name, size) => {
    if (!isSourceFile(name)) return false;
    total += size;
    if (total > mostBytes) throw new Error("it unpacks to more than 1 GB");
    return true;
  });
}

async function tarEntries(bytes: Uint8Array): Promise<[string, Uint8Array][]> {
  const { unpackTar } = await import("modern-tar");
  const plain = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: mostBytes }) : bytes;
  if (Buffer.from(plain.subarray(257, 262)).toString() !== "ustar")
    throw new Error("it is neither a zip nor a tar file");
  const files = await unpackTar(plain, {
    strict: true,
    filter: ({ name, type }) => type === "file" && isSourceFile(name),
  });
  return files.map(({ header, data }) => [header.name, data ?? new Uint8Array()]);
}

/** The Python files of a wheel or an sdist, in memory: nothing is unpacked to the disk. Throws if it is damaged. */
export async function archiveTree(bytes: Uint8Array): Promise<FileTree> {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
  const entries = await (isZip ? zipEntries(bytes) : tarEntries(bytes));
  const files = new Map<string, Uint8Array>();
  for (const [name, content] of entries) {
    const path = pathWithin(name);
    if (path) files.set(path, content);
  }
  const folders = foldersOf(files.keys());
  return { origins: [], read: (path) => files.get(path), list: (path) => folders.get(path) };
}

/** The folders of an archive that packages may be in: a wheel's root and libraries, or an sdist's one folder. */
export function importRoots(tree: FileTree): string[] {
  const top = tree.list("") ?? [];
  // No package has a hyphen in its name, and `name-1.0` has.
  const wrappers = top.filter(({ name, kind }) => kind === "folder" && name.includes("-")).map(({ name }) => name);
  const inner = wrappers.flatMap((name) => {
    if (name.endsWith("-stubs")) return [];
    if (name.endsWith(".data")) return [`${name}/purelib`, `${name}/platlib`];
    return [`${name}/src`, name, `${name}/lib`, `${name}/python`];
  });
  return [...inner, ""].filter((folder) => tree.list(folder));
}

import { posix } from "node:path";
import { isSourceFile } from "@repydoc/model";
import { type FileTree, foldersOf } from "../file-tree.ts";
import { createLinkGuard } from "../links.ts";
import type { FolderEntry } from "../sources.ts";
import { git, gitError, listCommit, type Repository, refFiles } from "./repository.ts";

const linkMode = "120000";
const mostLinks = 16;

function readBlobs(repository: Repository, ids: string[]): Map<string, Uint8Array> {
  const output = git(repository, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
  let at = 0;
  return new Map(
    ids.map((id) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start - 1).split(" ")[2]);
      if (Number.isNaN(size)) throw gitError(`git lacks the object ${id} in \`${repository.root}\``);
      at = start + size + 1;
      return [id, output.subarray(start, start + size)];
    }),
  );
}

/** A commit's files, read from git's objects. Symbolic links are followed as long as they stay in the commit. */
export function gitTree(repository: Repository, ref: string): FileTree {
  const listed = listCommit(repository, ref);
  const files = new Map<string, { id: string; mode: string }>();
  for (const [, mode = "", id = "", path = ""] of listed.matchAll(/(\d+) blob (\w+)\t([^\0]+)\0/g)) {
    files.set(path, { id, mode });
  }
  const folders = foldersOf(files.keys());
  const blobs = new Map<string, Uint8Array>();
  const listings = new Map<string, FolderEntry[] | undefined>();

  function content(path: string): Uint8Array | undefined {
    const id = files.get(path)?.id;
    if (id && !blobs.has(id)) {
      // Starting git costs more than a folder of modules does, and the neighbours are usually wanted next.
      const folder = path.slice(0, path.lastIndexOf("/") + 1);
      const beside = (folders.get(folder.slice(0, -1)) ?? []).filter(({ name }) => isSourceFile(name));
      const ids = new Set([id, ...beside.flatMap(({ name }) => files.get(folder + name)?.id ?? [])]);
      for (const [each, bytes] of readBlobs(repository, [...ids])) blobs.set(each, bytes);
    }
    return id ? blobs.get(id) : undefined;
  }

  function realPath(path: string, links = 0): string | undefined {
    const parts = path.split("/");
    const end = parts.findIndex((_, index) => files.get(parts.slice(0, index + 1).join("/"))?.mode === linkMode) + 1;
    if (end === 0) return path;
    const target = new TextDecoder().decode(content(parts.slice(0, end).join("/")));
    if (links === mostLinks || posix.isAbsolute(target)) return undefined;
    const next = posix.join(...parts.slice(0, end - 1), target, ...parts.slice(end));
    return realPath(next.replace(/^\.\/?$|\/$/, ""), links + 1);
  }

  const isFollowed = createLinkGuard();
  const realFolders = (path: string): string[] => [
    realPath(path) ?? path,
    ...(path ? realFolders(path.replace(/\/?[^/]*$/, "")) : []),
  ];

  function listing(path: string): FolderEntry[] | undefined {
    const real = realPath(path);
    if (real === undefined) return undefined;
    return folders.get(real)?.flatMap((entry, _, neighbours) => {
      const inner = posix.join(real, entry.name);
      if (files.get(inner)?.mode !== linkMode) return entry;
      const target = realPath(inner);
      if (target === undefined || !(files.has(target) || folders.has(target))) return [];
      if (files.has(target)) return { name: entry.name, kind: "file" };
      const link = { path: posix.join(path, entry.name), target, above: realFolders(path), neighbours };
      return isFollowed(link) ? { name: entry.name, kind: "folder" } : [];
    });
  }

  return {
    origins: refFiles(repository, ref),
    read: (path) => content(realPath(path) ?? ""),
    list(path) {
      if (!listings.has(path)) listings.set(path, listing(path));
      return listings.get(path);
    },
  };
}

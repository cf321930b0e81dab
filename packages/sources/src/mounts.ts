import { basename, dirname, join, resolve, sep } from "node:path";
import { causeOf, ProblemError } from "@repydoc/model";
import { archiveTree, importRoots, isArchiveName } from "./archive.ts";
import type { FileTree } from "./file-tree.ts";
import { findRepository } from "./git/repository.ts";
import { gitTree } from "./git/tree.ts";
import type { TrackedSources } from "./tracked.ts";

/**
 * Git refs and archives as folders among the real ones. A ref stands at `git:REF` in the top of its repository, and
 * an archive at its own path. The methods throw a `ProblemError` for what cannot be opened.
 */
export interface Mounts {
  sources: TrackedSources;
  /** The folders that a search path stands for: itself, unless it is `git:REF:FOLDER` or an archive. */
  open(path: string): Promise<string[]>;
  /** The same for an archive that is not on the disk. */
  openArchive(path: string, bytes: Uint8Array): Promise<string[]>;
  /** Where a project's own search paths were at a ref. Environments and other repositories are left out. */
  atRef(ref: string, paths: string[]): string[];
  /** Whether a path is within a ref or an archive. */
  isMounted(path: string): boolean;
}

/** The parts of `git:REF:FOLDER`. No ref has a colon in it. */
export function readGitPath(path: string): { ref: string; folder: string } | undefined {
  const [, ref, folder] = /^git:([^:]+)(?::(.*))?$/.exec(path.trim()) ?? [];
  return ref === undefined ? undefined : { ref, folder: folder || "." };
}

/** A written path, made absolute. It may have been written on Windows. */
export const anchor = (path: string, folder: string): string => resolve(folder, path.trim().replaceAll("\\", "/"));

export function anchorSearchPath(path: string, folder: string): string {
  const named = readGitPath(path);
  return named ? `git:${named.ref}:${anchor(named.folder, folder)}` : anchor(path, folder);
}

export const isEnvironment = (path: string): boolean => /[\\/](site|dist)-packages([\\/]|$)/.test(path);

/** Projects move between the flat layout and `src`, so the other one is searched too. */
const otherLayout = (path: string) => (basename(path) === "src" ? dirname(path) : join(path, "src"));

export function createMounts(disk: TrackedSources, cwd: string): Mounts {
  const trees = new Map<string, FileTree>();
  const repositories = new Map<string, ReturnType<typeof findRepository>>();

  function mountOf(path: string): { tree: FileTree; inner: string } | undefined {
    for (const [point, tree] of trees) {
      if (path !== point && !path.startsWith(point + sep)) continue;
      for (const file of tree.origins) disk.tracker.read(`file:${file}`);
      return { tree, inner: path.slice(point.length + 1).replaceAll(sep, "/") };
    }
    return undefined;
  }

  const sources: TrackedSources = {
    ...disk,
    read(path) {
      const mount = mountOf(path);
      return mount ? mount.tree.read(mount.inner) : disk.read(path);
    },
    list(path) {
      const mount = mountOf(path);
      return mount ? mount.tree.list(mount.inner) : disk.list(path);
    },
    kindOf(path) {
      const mount = mountOf(path);
      if (!mount) return disk.kindOf(path);
      const name = basename(path);
      return mount.inner ? sources.list(dirname(path))?.find((entry) => entry.name === name)?.kind : "folder";
    },
  };

  function openRef(ref: string, folder: string): string {
    const found = repositories.get(folder) ?? findRepository(folder);
    repositories.set(folder, found);
    const point = join(found.repository.root, `git:${ref.replace(/[\\/]/g, encodeURIComponent)}`);
    if (!trees.has(point)) trees.set(point, gitTree(found.repository, ref));
    return join(point, found.below);
  }

  async function openArchive(path: string, bytes: Uint8Array | undefined, origins: string[] = []): Promise<string[]> {
    try {
      if (!bytes) throw new Error("there is no such file");
      const tree = { ...(await archiveTree(bytes)), origins };
      trees.set(path, tree);
      return importRoots(tree).map((folder) => join(path, folder));
    } catch (error) {
      const message = `Cannot read the archive: ${causeOf(error)}`;
      throw new ProblemError({ ruleId: "unreadable-archive", severity: "error", message, file: path });
    }
  }

  return {
    sources,
    openArchive,
    isMounted: (path) => mountOf(path) !== undefined,
    async open(written) {
      const named = readGitPath(written);
      const path = resolve(cwd, named?.folder ?? written);
      if (named) return [openRef(named.ref, path)];
      return isArchiveName(path) && !disk.list(path) ? openArchive(path, disk.read(path), [path]) : [path];
    },
    atRef(ref, paths) {
      const failures: unknown[] = [];
      const own = paths.filter((path) => !isEnvironment(path) && !mountOf(path));
      const opened = (own.length > 0 ? own : [cwd]).flatMap((path) => {
        try {
          return openRef(ref, path);
        } catch (error) {
          failures.push(error);
          return [];
        }
      });
      if (opened.length === 0) throw failures[0];
      const places = [...opened, ...opened.map(otherLayout)];
      return [...new Set(places)].filter((path) => mountOf(path) && sources.kindOf(path));
    },
  };
}

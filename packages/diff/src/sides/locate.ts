import { basename, dirname, join, resolve } from "node:path";
import { ProblemError, withoutSourceSuffix } from "@repydoc/model";
import { findRepository, isArchiveName, isEnvironment, latestTag, type Mounts, readGitPath } from "@repydoc/sources";
import { downloadRelease, readRequirement } from "./package-index.ts";

export interface Whereabouts {
  mounts: Mounts;
  cwd: string;
  /** The working tree's search paths. */
  paths: string[];
  /** The top-level packages that are being compared. */
  packages: string[];
  indexUrl?: string;
}

/** The search paths within a folder that holds one of the packages, has it under `src`, or is it. */
function searchFolder(folder: string, { mounts: { sources }, packages }: Whereabouts): string[] {
  const holds = (path: string) =>
    sources.list(path)?.some(({ name }) => packages.includes(withoutSourceSuffix(name).replace(/-stubs$/, "")));
  const isPackage = packages.includes(basename(folder)) && sources.kindOf(join(folder, "__init__.py"));
  return isPackage ? [dirname(folder)] : [join(folder, "src"), folder].filter(holds);
}

/** The search paths of a version that is given as a ref, a folder, a dump, an archive or a release on an index. */
export async function locateVersion(written: string, where: Whereabouts): Promise<string[]> {
  const { mounts, cwd, paths } = where;
  const requirement = readRequirement(written);
  if (requirement) {
    const { file, bytes } = await downloadRelease(requirement, where.indexUrl);
    return mounts.openArchive(join(cwd, file), bytes);
  }
  const named = readGitPath(written);
  if (named) return written === `git:${named.ref}` ? mounts.atRef(named.ref, paths) : mounts.open(written);
  const path = resolve(cwd, written);
  const isFolder = mounts.sources.list(path) !== undefined;
  const found = isFolder ? searchFolder(path, where) : [];
  if (found.length > 0) return found;
  // A branch may have the name of a folder, as `docs` has, but no ref starts or ends like this.
  if (!/^[./\\]|^[a-z]:[\\/]|[\\/]$|\.json$/i.test(written) && !isArchiveName(written))
    return mounts.atRef(written, paths);
  if (isFolder || mounts.sources.kindOf(path)) return mounts.open(path);
  throw new ProblemError({
    ruleId: "search-path",
    severity: "error",
    message: "There is no such file or folder",
    file: path,
  });
}

/** The latest tag before a ref, in the repository that the search paths are in. */
export function defaultVersion({ paths, cwd, mounts }: Whereabouts, ref?: string): string {
  const own = paths.find((path) => !isEnvironment(path) && !mounts.isMounted(path));
  return `git:${latestTag(findRepository(own ?? cwd).repository, ref)}`;
}

import { type Repository, type Tag, tagsOf } from "@repydoc/sources";

export interface Release extends Tag {
  /** The tag's number: `1.4.0`. */
  version: string;
}

export const compareVersions = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

/** The number of a final release, in a name such as `v1.4`. */
export const versionIn = (name: string): string | undefined => /^v?(\d+(?:\.\d+)*(?:\.post\d+)?)$/i.exec(name)?.[1];

/** The releases, oldest first. `prefix` is what a tag has before its number, and `since` the first one wanted. */
export function releasesOf(repository: Repository, prefix = "", since = ""): Release[] {
  const releases = tagsOf(repository).flatMap((tag) => {
    const version = tag.name.startsWith(prefix) && versionIn(tag.name.slice(prefix.length));
    return version && compareVersions(version, since) >= 0 ? { ...tag, version } : [];
  });
  return releases.sort((a, b) => compareVersions(a.version, b.version));
}

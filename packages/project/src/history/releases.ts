import { compareVersions, readVersion, type Version } from "@repydoc/model";
import { type Repository, type Tag, tagsOf } from "@repydoc/sources";

export interface Release extends Tag {
  /** The tag's number as it is written, `1.4.0`. */
  version: string;
  order: Version;
}

/** A date such as `2024-05` would pass for a post-release, and a local version such as `1.4+cpu` is never published. */
const noRelease = /^\d+-\d+$|\+/;

/** The final releases, oldest first. `prefix` is what a tag has before its number, and `since` the first one wanted. */
export function releasesOf(repository: Repository, prefix = "", since?: Version): Release[] {
  const tagged = tagsOf(repository).flatMap((tag) => {
    const version = tag.name.slice(prefix.length).replace(/^v/i, "");
    const order = tag.name.startsWith(prefix) && !noRelease.test(version) && readVersion(version);
    return order && !order.isPrerelease ? { ...tag, version, order } : [];
  });
  // A tag such as `v2` may move along with the latest 2.x.
  const follows = ({ version, commit }: Release) =>
    !version.includes(".") &&
    tagged.some((other) => other.commit === commit && other.version.startsWith(`${version}.`));
  return tagged
    .filter((release) => !follows(release) && !(since && compareVersions(release.order, since) < 0))
    .sort((a, b) => compareVersions(a.order, b.order));
}

/** A version of a Python package, as PEP 440 defines it. */
export interface Version {
  /** In its normal form: `1.0rc1` for `v1.0-RC.1`. */
  text: string;
  /** An alpha, a beta, a release candidate or a development release. */
  isPrerelease: boolean;
  /** What it is ordered by: the epoch, the release's numbers, the suffixes, and the local label's parts. */
  key: (number | string)[][];
}

const suffix = (name: string, words: string) => `[-_.]?(?<${name}>${words})[-_.]?(?<${name}Number>\\d+)?`;
const pattern = new RegExp(
  [
    "^v?(?:(?<epoch>\\d+)!)?(?<release>\\d+(?:\\.\\d+)*)",
    `(?:${suffix("pre", "alpha|a|beta|b|preview|pre|rc|c")})?`,
    `(?:-(?<barePost>\\d+)|${suffix("post", "post|rev|r")})?`,
    `(?:${suffix("dev", "dev")})?`,
    "(?:\\+(?<local>[a-z\\d]+(?:[-_.][a-z\\d]+)*))?$",
  ].join(""),
);
const phases = ["a", "b", "rc"];

/** Reads a version in any spelling that pip accepts. */
export function readVersion(written: string): Version | undefined {
  const parts = pattern.exec(written.trim().toLowerCase())?.groups;
  if (!parts?.release) return undefined;
  const epoch = Number(parts.epoch ?? 0);
  const release = parts.release.split(".").map(Number);
  const phase = parts.pre && (phases.find((it) => it === parts.pre?.[0]) ?? "rc");
  const pre = Number(parts.preNumber ?? 0);
  const post = parts.post || parts.barePost ? Number(parts.barePost ?? parts.postNumber ?? 0) : undefined;
  const dev = parts.dev ? Number(parts.devNumber ?? 0) : undefined;
  const local = parts.local?.split(/[-_.]/).map((part) => (/^\d+$/.test(part) ? Number(part) : part)) ?? [];
  // 1.0.dev1 comes before 1.0a1, and that before 1.0.
  const stage = phase ? phases.indexOf(phase) : dev !== undefined && post === undefined ? -1 : phases.length;
  const text = [
    epoch > 0 && `${epoch}!`,
    release.join("."),
    phase && phase + pre,
    post !== undefined && `.post${post}`,
    dev !== undefined && `.dev${dev}`,
    local.length > 0 && `+${local.join(".")}`,
  ];
  return {
    text: text.filter(Boolean).join(""),
    isPrerelease: phase !== undefined || dev !== undefined,
    key: [
      [epoch],
      release.slice(0, release.findLastIndex(Boolean) + 1),
      [stage, pre, post ?? -1, dev ?? Infinity],
      local,
    ],
  };
}

/** A part that is not there comes first, then words, then numbers. */
const rankOf = (part: number | string | undefined) => ["undefined", "string", "number"].indexOf(typeof part);

/** Orders versions from the oldest to the newest. `1.2` and `1.2.0` are equal. */
export function compareVersions(a: Version, b: Version): number {
  for (const [group, left] of a.key.entries()) {
    const right = b.key[group] ?? [];
    for (let at = 0; at < Math.max(left.length, right.length); at++) {
      const [one, other] = [left[at], right[at]];
      if (one !== other) return rankOf(one) - rankOf(other) || ((one ?? 0) < (other ?? 0) ? -1 : 1);
    }
  }
  return 0;
}

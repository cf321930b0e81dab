import type { Change } from "./change.ts";

export type Bump = "major" | "minor" | "patch";

/** By Semantic Versioning. Only a sure break calls for a major release; any other change of the API for a minor one. */
export function bumpFor(changes: Change[]): Bump {
  if (changes.some(({ level }) => level === "runtime")) return "major";
  return changes.length > 0 ? "minor" : "patch";
}

/** A final version of up to three numbers, as in `v1.4`, `shop==1.4.2` and `shop-1.4.2-py3-none-any.whl`. */
const namedVersion = /(?:^|[-_=/:])v?(\d{1,3})\.(\d+)(?:\.(\d+))?(?:\.post\d+)?(?:$|-[^/]*\.whl$|\.(?:tar\.gz|zip)$)/;

/** The version after the one that a tag or a file is named for. Before 1.0, each bump is one place further right. */
export function nextVersion(name: string, bump: Bump): string | undefined {
  const numbers = namedVersion.exec(name)?.slice(1, 4);
  if (!numbers) return undefined;
  const place = Math.min(2, ["major", "minor", "patch"].indexOf(bump) + Number(numbers[0] === "0"));
  return numbers.map((it = "0", index) => (index > place ? 0 : Number(it) + Number(index === place))).join(".");
}

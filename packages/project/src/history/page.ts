import { isBreaking } from "@repydoc/diff";
import { joinBlocks } from "../api/markdown.ts";
import type { PastChange, ReleaseChanges } from "./compare.ts";

const groups: Record<string, (change: PastChange) => boolean> = {
  "Breaking changes": isBreaking,
  Deprecated: ({ kind }) => kind === "object-deprecated",
  Added: ({ kind }) => kind === "object-added" || kind === "parameter-added",
};

/** A list item for each object, with all that happened to it. `nameOf` gives the name that a path is linked by. */
function listOf(changes: PastChange[], nameOf: (path: string) => string | undefined): string {
  const byPath = new Map<string, PastChange[]>();
  for (const change of changes) {
    const path = change.path.replace(/\.__init__$/, "");
    byPath.set(path, [...(byPath.get(path) ?? []), change]);
  }
  const items = Array.from(byPath, ([path, own]) => {
    const name = nameOf(path);
    const told = own.filter(({ kind }) => kind !== "object-added" && kind !== "object-deprecated");
    const title = name ? `[\`${path}\`][${name}]` : `\`${path}\``;
    return `- ${title}${told.length > 0 ? ": " : ""}${told.map(({ message }) => `${message}.`).join(" ")}`;
  });
  return items.join("\n");
}

function releaseText({ version, date, changes }: ReleaseChanges, nameOf: (path: string) => string | undefined): string {
  // The members of what is new go without saying.
  const added = new Set(changes.filter(({ kind }) => kind === "object-added").map(({ path }) => path));
  const told = changes.filter(({ path }) => !added.has(path.replace(/\.[^.]*$/, "")) || !path.includes("."));
  const lists = Object.entries(groups).flatMap(([title, belongs]) => {
    const own = told.filter(belongs);
    return own.length > 0 ? [`**${title}**`, listOf(own, nameOf)] : [];
  });
  return joinBlocks([
    `## ${version}`,
    `Tagged on ${date}.${lists.length > 0 ? "" : " The API did not change."}`,
    ...lists,
  ]);
}

/** The Markdown of the page of changes, with the newest release first. */
export function changesText(
  title: string,
  releases: ReleaseChanges[],
  nameOf: (path: string) => string | undefined,
): string {
  const texts = releases.map((release) => releaseText(release, nameOf)).reverse();
  return joinBlocks([`# ${title}`, ...(texts.length > 0 ? texts : ["There are no two releases to compare."])]);
}

import { holderPath, lastPart, pathPattern } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";

export const isSpecial = (name: string): boolean => /^__.+__$/.test(name);

/** Gives members the titles of their `member_groups`, and puts those that have one first, in the groups' order. */
export function inGroups<Item extends { name: string }>(
  members: Item[],
  ownerPath: string,
  { member_groups }: Options,
): (Item & { group?: string })[] {
  const rules = Object.entries(member_groups).flatMap(([group, patterns]) =>
    [patterns].flat().map((pattern) => ({ group, isPath: pattern.includes("."), test: pathPattern(pattern), pattern })),
  );
  if (rules.length === 0) return members;
  const ranked = members.map((member) => {
    // A path that names the owner is meant for the owner, and not for all that it holds.
    const rank = rules.findIndex(({ isPath, test, pattern }) =>
      isPath ? test(`${ownerPath}.${member.name}`) && (pattern.endsWith(".*") || !test(ownerPath)) : test(member.name),
    );
    return { member: { ...member, group: rules[rank]?.group }, rank: rank < 0 ? rules.length : rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ member }) => member);
}

/** The members of this owner that `member_groups` names by their whole paths. */
export function namesInGroups(ownerPath: string, { member_groups }: Options): string[] {
  const paths = Object.values(member_groups).flat();
  return paths.filter((path) => holderPath(path) === ownerPath && !path.includes("*")).map(lastPart);
}

/** What ends the id of a group's heading. */
export const groupSlug = (title: string): string => `group-${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}`;

/** Sorted by name in any case, with special names last. */
export function alphabetical<Item>(items: Item[], nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: `${Number(isSpecial(nameOf(item)))}${nameOf(item).toLowerCase()}` }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ item }) => item);
}

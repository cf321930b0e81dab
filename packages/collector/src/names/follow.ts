import { splitPath } from "../find/finder.ts";
import type { Lookup } from "./lookup.ts";

function nextPath(path: string, lookup: Lookup): string | undefined {
  const [above, name] = splitPath(path);
  if (!above) return undefined;
  const module = lookup.world.module(above);
  const direct = module && lookup.memberOf(module, name);
  if (direct) return direct.kind === "alias" ? direct.target : undefined;
  if (module && lookup.world.finder.locate(path)) return undefined;
  const renamed = nextPath(above, lookup);
  if (renamed && renamed !== above) return `${renamed}.${name}`;
  const owner = lookup.find(above);
  if (owner.kind === "attribute") {
    const behind = lookup.child(owner, name);
    return behind.kind === "miss" ? undefined : behind.path;
  }
  const member = owner.kind === "miss" ? undefined : lookup.memberOf(owner, name);
  return member?.kind === "alias" ? member.target : member?.path;
}

/** Imports can lengthen a path without end, as `from .a import a` does with a name that `a` lacks. */
const longestChain = 100;

/** `isEnd` may know sooner that a path leads no further. */
export function* followPath(start: string, lookup: Lookup, isEnd?: (path: string) => boolean): Iterable<string> {
  const seen = new Set([start]);
  const next = (path: string) => (isEnd?.(path) ? undefined : nextPath(path, lookup));
  for (let path = next(start); path && !seen.has(path) && seen.size < longestChain; path = next(path)) {
    seen.add(path);
    yield path;
  }
}

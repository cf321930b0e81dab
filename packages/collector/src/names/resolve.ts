import { firstPart, nearest, type PyObject } from "@repydoc/model";
import { splitPath } from "../find/finder.ts";
import type { Resolution } from "../types.ts";
import { compiledWildcard } from "./gaps.ts";
import type { Lookup, Miss } from "./lookup.ts";
import { membersOf } from "./members.ts";

const dotted = /^[\p{ID_Start}_]\p{ID_Continue}*(?:\.[\p{ID_Continue}-]+){0,99}$/u;

function walk(module: string, members: string[] | undefined, lookup: Lookup): PyObject | Miss {
  if (!members) return lookup.find(module);
  const start = lookup.world.module(module) ?? lookup.find(module);
  if (start.kind !== "module" && start.kind !== "miss") return { kind: "miss", reason: "no-module", path: module };
  return members.reduce<PyObject | Miss>(
    (owner, name) => (owner.kind === "miss" ? owner : lookup.child(owner, name)),
    start,
  );
}

/** The path with each part that is not there replaced by the nearest that is, if that leads to an object. */
function respelt(path: string, lookup: Lookup): string | undefined {
  let known = "";
  for (const part of path.split(".")) {
    const prefix = known && `${known}.`;
    const owners = known ? [lookup.world.module(known), lookup.find(known)] : [];
    const candidates = () =>
      known
        ? owners
            .flatMap((owner) => (owner && owner.kind !== "miss" ? membersOf(owner, true, lookup) : []))
            .map(({ name }) => name)
        : lookup.world.finder.children("");
    const name = lookup.find(prefix + part).kind === "miss" ? nearest(part, candidates()) : part;
    if (!name) return undefined;
    known = prefix + name;
  }
  return known !== path && lookup.find(known).kind !== "miss" ? known : undefined;
}

function explainMiss({ reason, path, reached }: Miss, asked: string, lookup: Lookup): string {
  const [owner, name] = splitPath(path);
  if (reason === "cycle") return "its imports go in a circle";
  if (reason === "external") return `it is imported from \`${firstPart(path)}\`, which is not on the search paths`;
  const missing = reason === "no-module" && !lookup.world.finder.locate(firstPart(path)) ? firstPart(path) : path;
  if (lookup.world.finder.compiledFile(missing)) return `\`${missing}\` is compiled, and needs a stub or \`inspect\``;
  if (reason === "no-module") return `no module \`${missing}\` is on the search paths`;
  const binary = reached?.kind === "module" && compiledWildcard(reached, lookup);
  if (binary) return `it may come from \`${binary}\`, which is compiled, and needs a stub or \`inspect\``;
  return `${asked.startsWith(path) ? "" : "it is imported, but "}\`${owner}\` has no member \`${name}\``;
}

export function resolveIdentifier(identifier: string, lookup: Lookup): Resolution {
  const [module = "", member, extra] = identifier.split(":");
  const path = member ? `${module}.${member}` : module;
  if (extra !== undefined || !dotted.test(path)) {
    return {
      found: false,
      reason: "malformed",
      message: `\`${identifier}\` is not the dotted path of a Python object`,
    };
  }
  const object = walk(module, member?.split(".").filter(Boolean), lookup);
  if (object.kind !== "miss") return { found: true, object, path };
  const { reason, reached } = object;
  const message = `Cannot find \`${identifier}\`: ${explainMiss(object, path, lookup)}`;
  const suggestion = reason === "no-module" || reason === "no-member" ? respelt(path, lookup) : undefined;
  return { found: false, reason, message, ...(suggestion && { suggestion }), ...(reached && { reached }) };
}

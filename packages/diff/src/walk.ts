import type { Collector, Member } from "@repydoc/collector";
import { distinctProblems, type Problem, type PyObject } from "@repydoc/model";
import type { Change, Difference } from "./change.ts";
import { addition, removal } from "./compare/absent.ts";
import { compareObjects } from "./compare/objects.ts";
import { ownObject, publicMembers, reachableMembers } from "./members.ts";
import { type Side, unaliased } from "./side.ts";

export interface Comparison {
  changes: Change[];
  /** What was wrong with the files of either version. */
  problems: Problem[];
}

/** Two versions of what one path leads to. */
interface Pair {
  path: string;
  old: Side;
  now: Side;
}

const keyOf = (object: PyObject) => `${object.module}:${object.path}`;

/** The new member that users get under an old one's name. A package may bind the name of its own submodule. */
function successorOf(member: Member, namesakes: Member[], holder: Side): Member | undefined {
  const isModule = member.origin === "submodule";
  const found = namesakes.find(({ origin }) => (origin === "submodule") === isModule) ?? namesakes[0];
  if (!found || found.object()) return found;
  const resolution = holder.collector.resolve(`${holder.object.path}.${member.name}`);
  // An import that leads nowhere. A module that is not found may be a compiled one.
  const isBroken = !resolution.found && /^(cycle|no-member)$/.test(resolution.reason) && member.object();
  return isBroken ? undefined : found;
}

/**
 * Walks the public API of a package from the top, so that a change is told once, under the shortest path, and an
 * inherited member's at the class that defines it. The package must be in both versions.
 */
export function compareApis(before: Collector, after: Collector, name: string): Comparison {
  const changes: Change[] = [];
  const problems: Problem[] = [];
  const told = new Set<string>();
  const known = new Set<PyObject>();
  const [direct, inherited, additions] = [[], [], []] as [(() => void)[], (() => void)[], (() => void)[]];
  const isFirst = (key: string) => told.size < told.add(key).size;

  function tell(path: string, { collector, object }: Side, differences: Difference[]): void {
    const place = object.line > 0 ? object : (collector.parent(object) ?? object);
    for (const { kind, line, ...rest } of differences) {
      changes.push({ kind, path, ...rest, file: place.file, line: (object.line > 0 && line) || place.line || 1 });
    }
  }

  function visitMember(member: Member, namesakes: Member[], holder: Pair): void {
    const path = `${holder.path}.${member.name}`;
    const was = ownObject(member, holder.old);
    const successor = successorOf(member, namesakes, holder.now);
    const is = successor && ownObject(successor, holder.now);
    const old = was && { collector: before, object: was };
    if (old && is) visit({ path, old, now: { collector: after, object: is } });
    else if (!successor && isFirst(`removed ${was && holder.old.object.kind === "class" ? keyOf(was) : path}`))
      tell(path, holder.now, removal(member, old, holder.now));
  }

  function visitAdded(path: string, member: Member, holder: Side, oldHolder?: Side): void {
    const object = ownObject(member, holder);
    // An old object under a new name is not new.
    if (!object || known.has(object)) return;
    known.add(object);
    const now = { collector: after, object };
    if (oldHolder || object.name !== "__init__") tell(path, now, addition(now, oldHolder ?? holder));
    for (const inner of publicMembers(now)) {
      if (inner.origin !== "inherited") additions.push(() => visitAdded(`${path}.${inner.name}`, inner, now));
    }
  }

  function visit(written: Pair): void {
    const { path } = written;
    const [old, now] = [unaliased(written.old), unaliased(written.now)];
    known.add(written.now.object).add(now.object);
    if (!isFirst(`${keyOf(old.object)} ${keyOf(now.object)}`)) return;
    for (const { collector, object } of [old, now]) problems.push(...collector.problems(object));
    tell(path, now, compareObjects(old, now));
    if (old.object.kind !== now.object.kind || !("members" in old.object)) return;
    const [had, has] = [reachableMembers(old), reachableMembers(now)];
    for (const member of publicMembers(old, had)) {
      const visitIt = () => visitMember(member, has.get(member.name) ?? [], { path, old, now });
      (member.origin === "inherited" ? inherited : direct).push(visitIt);
    }
    for (const member of publicMembers(now, has).filter((it) => !had.has(it.name))) {
      const visitIt = () => visitAdded(`${path}.${member.name}`, member, now, old);
      additions.push(member.origin === "inherited" ? () => additions.push(visitIt) : visitIt);
    }
  }

  const [old, now] = [before, after].map((collector) => {
    const resolution = collector.resolve(name);
    return resolution.found ? { collector, object: resolution.object } : undefined;
  });
  if (old && now) visit({ path: name, old, now });
  for (let next = direct.shift(); next; next = direct.shift() ?? inherited.shift()) next();
  for (const next of additions) next();
  changes.sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  return { changes, problems: distinctProblems(problems) };
}

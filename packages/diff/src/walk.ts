import type { Collector } from "@repydoc/collector";
import { distinctProblems, firstPart, type Problem, type PyObject } from "@repydoc/model";
import { type Change, code, type Difference, levelOf } from "./change.ts";
import { addition, removal } from "./compare/absent.ts";
import { newDemands } from "./compare/abstract.ts";
import { asTypedDict, lostAncestors } from "./compare/classes.ts";
import { compareObjects, deprecation } from "./compare/objects.ts";
import { ownObject, publicMembers, type Reachable, reachableMembers } from "./members.ts";
import { type Side, unaliased } from "./side.ts";
import { isStubFolded } from "./sides/folded-stubs.ts";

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
function successorOf(member: Reachable, namesakes: Reachable[], holder: Side): Reachable | undefined {
  const isModule = member.origin === "submodule";
  const found = namesakes.find(({ origin }) => (origin === "submodule") === isModule) ?? namesakes[0];
  if (!found || found.served || found.object()) return found;
  const resolution = holder.collector.resolve(`${holder.object.path}.${member.name}`);
  // An import that leads nowhere. A module that is not found may be a compiled one.
  const isBroken = !resolution.found && /^(cycle|no-member)$/.test(resolution.reason) && member.object();
  return isBroken ? undefined : found;
}

/**
 * Walks the public API of a package from the top, so that a change is told once, under the shortest path, and an
 * inherited member's at the class that defines it. The package must be in both versions.
 */
export function compareApis(
  written: Collector,
  after: Collector,
  name: string,
  isIgnored: (change: Change) => boolean = () => false,
): Comparison {
  const before = written.withoutStubs(firstPart(name), (source) => isStubFolded(source, after)) ?? written;
  const changes: Change[] = [];
  const problems: Problem[] = [];
  const told = new Set<string>();
  /** The findings for one object that is gone from several modules. */
  const removals = new Map<string, Change[]>();
  const known = new Set<PyObject>();
  const [direct, inherited, additions] = [[], [], []] as [(() => void)[], (() => void)[], (() => void)[]];
  const isFirst = (key: string) => told.size < told.add(key).size;

  function tell(path: string, { collector, object }: Side, differences: Difference[]): Change[] {
    const place = object.line > 0 ? object : (collector.parent(object) ?? object);
    const found = asTypedDict({ collector, object }, differences).map((difference) => {
      const { kind, line, level: _, ...rest } = difference;
      const at = { file: place.file, line: (object.line > 0 && line) || place.line || 1 };
      return { kind, path, ...rest, level: levelOf(difference), ...at };
    });
    const wanted = found.filter((change) => !isIgnored(change));
    changes.push(...wanted);
    return wanted;
  }

  function visitRemoved(member: Reachable, old: Side | undefined, holder: Pair): void {
    const path = `${holder.path}.${member.name}`;
    const isInClass = holder.old.object.kind === "class";
    if (member.inheritedFrom && lostAncestors(holder.old, holder.now).has(member.inheritedFrom)) return;
    if (!isFirst(`removed ${old && isInClass ? keyOf(old.object) : path}`)) return;
    const [change] = tell(path, holder.now, removal(member, old && unaliased(old), holder.now));
    if (!change || !old || isInClass) return;
    const key = `${keyOf(old.object)} ${member.name} ${change.level}`;
    if (!removals.get(key)?.push(change)) removals.set(key, [change]);
  }

  function visitMember(member: Reachable, namesakes: Reachable[], holder: Pair): void {
    const path = `${holder.path}.${member.name}`;
    const was = ownObject(member, holder.old);
    const successor = successorOf(member, namesakes, holder.now);
    const is = successor && ownObject(successor, holder.now);
    const old = was && { collector: before, object: was };
    if (successor?.served?.isDeprecated && !member.served && was?.deprecated === undefined)
      tell(path, holder.now, [deprecation]);
    if (!successor) visitRemoved(member, old, holder);
    if (!old || !is) return;
    const visitIt = () => visit({ path, old, now: { collector: after, object: is } });
    // What `Pool.Connection = Connection` leads to is told under its own name, if it has a public one.
    if (unaliased(old) === old) visitIt();
    else inherited.push(visitIt);
  }

  function visitDemands({ path, old, now }: Pair): void {
    const [was, is] = [old.object, now.object];
    if (was.kind !== "class" || is.kind !== "class") return;
    for (const { member, difference } of newDemands({ ...old, object: was }, { ...now, object: is })) {
      const object = member.object() ?? is;
      (member.inheritedFrom ? inherited : direct).push(() => {
        if (isFirst(`abstract ${keyOf(object)}`)) tell(`${path}.${member.name}`, { ...now, object }, [difference]);
      });
    }
  }

  function visitAdded(path: string, member: Reachable, holder: Side, oldHolder?: Side): void {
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

  function visit(pair: Pair): void {
    const { path } = pair;
    const [old, now] = [unaliased(pair.old), unaliased(pair.now)];
    known.add(pair.now.object).add(now.object);
    if (!isFirst(`${keyOf(old.object)} ${keyOf(now.object)}`)) return;
    for (const { collector, object } of [old, now]) problems.push(...collector.problems(object));
    tell(path, now, compareObjects(old, now));
    if (old.object.kind !== now.object.kind || !("members" in old.object)) return;
    visitDemands({ path, old, now });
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
  const take = () => direct.shift() ?? inherited.shift();
  for (let next = take(); next; next = take()) next();
  for (const next of additions) next();
  const repeats = new Set<Change>();
  for (const [first, ...others] of removals.values()) {
    if (first && others.length > 0) first.message += `, also as ${others.map(({ path }) => code(path)).join(" and ")}`;
    for (const other of others) repeats.add(other);
  }
  changes.sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  return { changes: changes.filter((it) => !repeats.has(it)), problems: distinctProblems(problems) };
}

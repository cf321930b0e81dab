import { dirname } from "node:path";
import { type Collector, writesGlobals } from "@repydoc/collector";
import { firstPart, type PyModule, type PyObject } from "@repydoc/model";

const binds = (collector: Collector, holder: PyObject, name: string) =>
  collector.members(holder, { inherited: true }).some((member) => member.name === name);

/** Whether a module may get a name from compiled code, or make it while it runs. */
function mayGain(collector: Collector, module: PyModule, name: string): boolean {
  if (collector.exports(module)?.includes(name)) return true;
  const source = collector.source(module) ?? "";
  if (writesGlobals(source)) return true;
  if (binds(collector, module, "__getattr__") && new RegExp(`["']${name}["']`, "u").test(source)) return true;
  if (module.wildcards?.some((it) => !collector.resolve(`${it.target}:`).found)) return true;
  const isPackage = /__init__\.\w+$/.test(module.file);
  const files = (isPackage && collector.sources.list(dirname(module.file))) || [];
  return files.some((file) => file.name.startsWith(`${name}.`) && /\.(?:so|pyd)$/.test(file.name));
}

/** What an attribute holds, and what a class has from a base that is out of sight, cannot be known. */
function surelyLacks(collector: Collector, holder: PyObject, name: string): boolean {
  if (holder.kind === "module") return !mayGain(collector, holder, name);
  if (holder.kind !== "class") return false;
  const lineage = collector.mro(holder);
  const isInSight = lineage.length > holder.bases.length && lineage.at(-1)?.bases.length === 0;
  return isInSight && !binds(collector, holder, "__getattr__");
}

/** Whether a role's target would be in the docstring's own package, which has nothing of that name. */
export function isStale(collector: Collector, name: string, owner: PyObject): boolean {
  const path = collector.qualify(name, owner) ?? name;
  if (firstPart(path) !== firstPart(owner.module) || collector.resolve(path).found) return false;
  const parts = path.split(".");
  // An import shows that a name exists, even where it cannot be followed.
  for (let known = parts.length - name.split(".").length + 1; known < parts.length; known++) {
    const next = collector.resolve(parts.slice(0, known + 1).join("."));
    if (next.found) continue;
    const holder = collector.resolve(parts.slice(0, known).join("."));
    const member = parts[known] as string;
    if (!holder.found || next.reason !== "no-member" || binds(collector, holder.object, member)) return false;
    return surelyLacks(collector, next.reached ?? holder.object, member);
  }
  return false;
}

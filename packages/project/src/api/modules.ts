import type { Collector, Member } from "@repydoc/collector";
import { holderPath, type PyModule, type PyObject } from "@repydoc/model";

export interface PublicModule {
  path: string;
  module: PyModule;
  isPackage: boolean;
  /** The public members whose home it is. */
  own: { name: string; object: PyObject }[];
  /** The public members that another page shows. */
  elsewhere: string[];
}

/** A package's public modules, and the public names that it gives to private ones: `from . import _ops as ops`. */
function moduleNames(collector: Collector, module: PyModule): string[] {
  const members = collector.members(module).filter((member) => member.public);
  const isRenamed = (member: Member) => {
    const object = member.origin === "imported" ? member.object() : undefined;
    return (
      object?.kind === "module" && holderPath(object.path) === module.path && !collector.isPublicSubmodule(object.path)
    );
  };
  const names = members.filter((member) => member.origin === "submodule" || isRenamed(member)).map(({ name }) => name);
  return [...new Set(names)].sort();
}

function modulesBelow(collector: Collector, path: string): PublicModule[] {
  const resolution = collector.resolve(`${path}:`);
  if (!resolution.found || resolution.object.kind !== "module" || resolution.object.labels.includes("ignored"))
    return [];
  const names = resolution.object.path === path ? moduleNames(collector, resolution.object) : [];
  const below = names.flatMap((name) => modulesBelow(collector, `${path}.${name}`));
  return [{ path, module: resolution.object, isPackage: below.length > 0, own: [], elsewhere: [] }, ...below];
}

/**
 * The public modules of some packages. An object that several of them export is shown once: under its public path,
 * or else in the module nearest the top. Those in `shown` have a home already.
 */
export function publicModules(collector: Collector, packages: string[], shown: Set<PyObject>): PublicModule[] {
  collector.readAhead(packages, collector.isPublicSubmodule);
  const modules = [
    ...new Map(packages.flatMap((name) => modulesBelow(collector, name)).map((it) => [it.path, it])).values(),
  ];
  const homes = new Map<PyObject, { home: PublicModule; name: string }[]>();
  for (const home of modules) {
    for (const member of collector.members(home.module)) {
      const object = member.public && member.origin !== "submodule" ? member.object() : undefined;
      if (object && object.kind !== "module")
        homes.set(object, [...(homes.get(object) ?? []), { home, name: member.name }]);
    }
  }
  for (const [object, places] of homes) {
    const publicPath = places.length > 1 && collector.publicPath(object);
    const rank = ({ home, name }: (typeof places)[number]) =>
      `${home.path}.${name}` === publicPath ? 0 : home.path.split(".").length * 2 + Number(name !== object.name);
    for (const [index, { home, name }] of places.sort((a, b) => rank(a) - rank(b)).entries()) {
      if (index > 0 || shown.has(object)) home.elsewhere.push(name);
      else home.own.push({ name, object });
    }
  }
  return modules;
}

import type { Collector } from "@repydoc/collector";
import type { PyModule, PyObject } from "@repydoc/model";

export interface PublicModule {
  path: string;
  module: PyModule;
  isPackage: boolean;
  /** The public members whose home it is. */
  own: { name: string; object: PyObject }[];
  /** The public members that another page shows. */
  elsewhere: string[];
}

const isPublicName = (path: string) => !/\.(_[^.]*|tests|conftest)$/.test(path);

function modulesBelow(collector: Collector, path: string): PublicModule[] {
  const resolution = collector.resolve(`${path}:`);
  if (!resolution.found || resolution.object.kind !== "module" || resolution.object.labels.includes("ignored"))
    return [];
  const below = collector
    .submodules(path)
    .filter(isPublicName)
    .flatMap((child) => modulesBelow(collector, child));
  return [{ path, module: resolution.object, isPackage: below.length > 0, own: [], elsewhere: [] }, ...below];
}

/**
 * The public modules of some packages. An object that several of them export is shown once: under its public path,
 * or else in the module nearest the top. Those in `shown` have a home already.
 */
export function publicModules(collector: Collector, packages: string[], shown: Set<PyObject>): PublicModule[] {
  collector.readAhead(packages, isPublicName);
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

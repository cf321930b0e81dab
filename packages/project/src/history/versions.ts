import type { Collector } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import type { ObjectHistory, Versions } from "@repydoc/render";
import type { ReleaseChanges } from "./compare.ts";

/** The object that a change of the past is about today. A constructor's changes are its class's. */
export function objectNow(collector: Collector, path: string): PyObject | undefined {
  const resolution = collector.resolve(path.replace(/\.__init__$/, ""));
  return resolution.found ? resolution.object : undefined;
}

/** When each of a collector's objects was added and last changed, by the path of its definition. */
export function versionsByObject(collector: Collector, releases: ReleaseChanges[]): Map<string, ObjectHistory> {
  const histories = new Map<string, ObjectHistory>();
  for (const { version, changes } of releases) {
    for (const { kind, path, parameter } of changes) {
      const object = kind === "object-removed" || kind === "object-deprecated" ? undefined : objectNow(collector, path);
      if (!object) continue;
      // What was removed and has come back starts anew.
      const isNew = kind === "object-added" && !path.endsWith(".__init__");
      const history = (!isNew && histories.get(object.path)) || { parameters: new Map<string, Versions>() };
      histories.set(object.path, history);
      if (isNew) history.added = version;
      else if (history.added !== version) history.changed = version;
      if (parameter === undefined) continue;
      const own = kind.startsWith("parameter-added")
        ? { added: version }
        : { ...history.parameters.get(parameter), changed: version };
      history.parameters.set(parameter, own);
    }
  }
  return histories;
}

import { isAbsolute, relative, sep } from "node:path";
import type { Collector } from "@repydoc/collector";
import type { PyMember, PyModule } from "@repydoc/model";

/** What `--full` says of each object in a module. */
export function detailsIn(
  module: PyModule,
  collector: Collector,
  cwd: string,
): (object: PyMember | PyModule) => object {
  const exported = collector.exports(module);
  const isInside = (path: string) => !path.startsWith("..") && !isAbsolute(path);
  const root = collector.paths
    .filter((path) => module.file.startsWith(path + sep))
    .sort((a, b) => b.length - a.length)[0];

  return (object) => {
    const { name, path, file, kind } = object;
    const isTop = kind !== "module" && path === `${module.path}.${name}`;
    const isSpecial = /^__.*__$/.test(name);
    const isPrivate = name.startsWith("_") && !isSpecial;
    const isExported = isTop && (exported?.includes(name) ?? false);
    const byList = isTop && exported !== undefined;
    const fromCwd = relative(cwd, file);
    return {
      path,
      ...(kind !== "alias" && {
        filepath: file,
        relative_filepath: isInside(fromCwd) ? fromCwd : file,
        relative_package_filepath: root ? relative(root, file) : file,
      }),
      is_class_private: !isTop && kind !== "module" && name.startsWith("__") && !isSpecial,
      is_deprecated: kind !== "alias" && object.deprecated !== undefined,
      is_exported: isExported,
      is_imported: kind === "alias",
      is_private: isPrivate,
      is_public: byList ? isExported : !isPrivate && kind !== "alias",
      is_special: isSpecial,
      is_wildcard_exposed: isTop && object.guard !== "type-checking" && (byList ? isExported : !name.startsWith("_")),
    };
  };
}

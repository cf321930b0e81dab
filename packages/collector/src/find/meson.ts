import { resolve } from "node:path";
import { isSourceFile, withoutSourceSuffix } from "@repydoc/model";

/** The loader ends in `install('name', {'package'}, '/build/folder', […], False)`. */
const buildFolder = /^install\(\s*(?:[^{]*\{[^}]*\}|[^(]*set\(\)),\s*(?:'(.*)'|"(.*)"),$/m;

type Plan = Record<string, Record<string, { destination?: string }>>;

/** The file in which Meson says what is installed where, if this is the loader of a meson-python editable install. */
export function installPlanOf(loader: string): string | undefined {
  const [, single, double] = buildFolder.exec(loader.slice(loader.lastIndexOf("\ninstall("))) ?? [];
  const folder = (single ?? double)?.replace(/\\(.)/g, "$1");
  return folder && resolve(folder, "meson-info", "intro-install_plan.json");
}

/** Each module of an install plan, with its folder or its file less the suffix. Throws if the text is no plan. */
export function plannedModules(plan: string): { name: string; path: string }[] {
  const planned = Object.entries(JSON.parse(plan) as Plan).flatMap(([group, files]) =>
    Object.entries(files).flatMap(([file, { destination = "" }]) => {
      const [library = "", ...parts] = destination.split(/[\\/]/).filter(Boolean);
      const isModule = group === "install_subdirs" || isSourceFile(file) || /\.(?:so|pyd)$/.test(file);
      if (!isModule || !/^\{py_(?:plat|pure)lib\}$/.test(library)) return [];
      const name = parts.map((part) => part.replace(/\..*/, "")).filter((part) => part !== "__init__");
      const stem = withoutSourceSuffix(file).replace(/(?:\.[\w-]+)?\.(?:so|pyd)$/, "");
      return { name: name.join("."), path: resolve(stem.replace(/[\\/]__init__$/, "")) };
    }),
  );
  // Most modules lie in their package's folder, and are found there.
  const places = new Map(planned.map(({ name, path }) => [name, path]));
  return planned.filter(({ name, path }) => {
    const parent = name.includes(".") && places.get(name.replace(/\.[^.]*$/, ""));
    return !parent || resolve(parent, name.replace(/.*\./, "")) !== path;
  });
}

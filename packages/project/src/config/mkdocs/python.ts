import { join, resolve } from "node:path";
import { defaultPaths } from "@repydoc/collector";
import { listOf, mappingOf } from "@repydoc/model";
import { diskSources } from "@repydoc/sources";
import { globSync, isDynamicPattern } from "tinyglobby";
import { isFile } from "../written.ts";
import type { Mapping, Named } from "./read.ts";
import type { Translation } from "./translation.ts";

/** Griffe's extensions whose work is done here, each with the options that it stands for. */
const griffeExtensions = new Map<string, Mapping>([
  ["griffe_inherited_docstrings", { inherit_docstrings: true }],
  ["griffe_modernized_annotations", { modernize_annotations: true }],
  ...["dataclasses", "unpack_typeddict", "griffe_pydantic", "griffe_fieldz", "griffe_typingdoc", "griffe_sphinx"]
    .concat("griffe_warnings_deprecated", "griffe_public_redundant_aliases")
    .map((name): [string, Mapping] => [name, {}]),
]);

/** mkdocstrings finds an installed package wherever it lies, so the usual places are searched after the config's own. */
function searchPaths(written: unknown[], folder: string): string[] {
  const given = written
    .map(String)
    .flatMap((path) =>
      isDynamicPattern(path)
        ? globSync(path, { cwd: folder, onlyDirectories: true, expandDirectories: false }).sort()
        : path,
    );
  const paths = given.map((path) => resolve(folder, path));
  // A package's own folder was meant as the folder around it, and its modules must hide no others.
  const packages = paths.filter((path) => isFile(join(path, "__init__.py")));
  const around = paths.map((path) => (packages.includes(path) ? resolve(path, "..") : path));
  return [...new Set([...around, ...defaultPaths(folder, diskSources()), ...packages])];
}

function translateOptions(handler: Mapping, leave: Translation["leave"]): Mapping {
  const all = { ...mappingOf(handler.selection), ...mappingOf(handler.rendering), ...mappingOf(handler.options) };
  const { extensions, allow_inspection: _, force_inspection, ...options } = all;
  if (force_inspection) leave("`force_inspection`", "use `inspect`");
  for (const entry of listOf(extensions)) {
    const written = String(typeof entry === "string" ? entry : Object.keys(mappingOf(entry))[0]);
    const name = written.replace(/[:.].*/, "");
    if (griffeExtensions.has(name)) Object.assign(options, griffeExtensions.get(name));
    else if (name === "griffe_runtime_objects") leave(`\`${name}\``, "use `inspect`");
    else leave(`\`${written}\``, "write a Griffe extension anew in JavaScript, under `extensions`");
  }
  return options;
}

/** The settings of mkdocstrings, and of its handler for Python. */
export function translatePython({ folder, set, leave }: Translation, plugin: Named | undefined): void {
  const { handlers, custom_templates } = plugin?.settings ?? {};
  const { python, ...others } = mappingOf(handlers);
  const handler = mappingOf(python);
  const from = (...keys: string[]) => [
    ...(plugin?.keys ?? []),
    ...["handlers", "python"],
    ...keys.filter((key) => key in handler).slice(0, 1),
  ];
  set("paths", searchPaths(listOf(handler.paths), folder), from("paths"));
  set("options", translateOptions(handler, leave), from("options", "rendering", "selection"));
  set("inventories", handler.inventories ?? handler.import, from("inventories", "import"));
  if (custom_templates) leave("`custom_templates`", "use `handlers`");
  if (handler.setup_commands) leave("`setup_commands`", "nothing is imported here");
  for (const name of Object.keys(others))
    leave(`the handler \`${name}\``, "its directives are shown as they are written");
}

import type { PyModule } from "@repydoc/model";
import { extendModules, type Runner } from "../extensions/run.ts";
import type { LoadedExtension } from "../extensions/types.ts";
import { createLookup } from "../names/lookup.ts";
import type { World } from "../names/world.ts";
import { emptyModule } from "../read/module.ts";
import { type Inspected, type Inspector, withUnseen } from "./additions.ts";
import { applyInspected } from "./apply.ts";
import { createImporter } from "./importer.ts";
import type { InspectOptions } from "./options.ts";
import { createSnapshotReader, type SnapshotSource } from "./snapshot/reader.ts";

export interface Inspection extends Omit<InspectOptions, "snapshot"> {
  cwd: string;
  snapshot?: SnapshotSource;
}

/** It works out what running the code does to docstrings, so it must never start from a docstring that Python gave. */
const imitatesPython = ({ name, isBuiltIn }: LoadedExtension) => Boolean(isBuiltIn) && name === "shared-docstrings";

/** These give the words that the sources have. A live docstring is compared with their result, and put over it. */
const readsWords = (extension: LoadedExtension) =>
  imitatesPython(extension) || (Boolean(extension.isBuiltIn) && ["stand-ins", "stubs"].includes(extension.name));

/** The modules as they are written, with what inspection adds; and how the extensions are to run on those. */
export function inspectedWorld(
  files: World,
  paths: string[],
  inspection: Inspection,
  runner: Omit<Runner, "written">,
): { world: World; inspector: Inspector; inspected: Inspector["inspect"]; lookupFor: Runner["lookupFor"] } {
  const { tracker } = files;
  const finder = withUnseen(files.finder, () => inspector);
  const blanks = tracker.memo<PyModule | undefined>("unseen module");
  const blank = (path: string) => blanks(path, () => finder.locate(path) && emptyModule(path, inspector.fileOf(path)));
  const plain: World = { ...files, finder, module: (path) => files.module(path) ?? blank(path) };
  const written = createLookup(plain);

  const builtIns = runner.extensions.filter(({ isBuiltIn }) => isBuiltIn);
  const read = extendModules({ ...runner, written, extensions: builtIns.filter(readsWords) });
  const shown = extendModules({
    ...runner,
    written,
    start: read,
    extensions: builtIns.filter((own) => !readsWords(own)),
  });
  const readings = { read: createLookup({ ...plain, module: read }), shown: createLookup({ ...plain, module: shown }) };
  const { snapshot, cwd, ...options } = inspection;
  const inspector: Inspector = snapshot
    ? createSnapshotReader(snapshot, options.modules?.filter((name) => name !== "*") ?? [], files)
    : createImporter(options, { cwd, paths, files, readings });

  const answers = tracker.memo<Inspected | undefined>("inspected");
  const modules = tracker.memo<PyModule | undefined>("inspected module");
  const inspected = (path: string) => answers(path, () => inspector.inspect(path));

  function load(path: string): PyModule | undefined {
    const module = plain.module(path);
    const found = module && inspected(path);
    if (!found) return module;
    return applyInspected(read(path) ?? module, found, (name) => finder.locate(`${path}.${name}`) !== undefined);
  }

  const world = { ...plain, module: (path: string) => modules(path, () => load(path)) };
  return {
    world,
    inspector,
    inspected,
    lookupFor: (extension, path, usual) => (!imitatesPython(extension) ? usual : inspected(path) ? undefined : written),
  };
}

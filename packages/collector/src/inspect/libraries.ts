import { basename, dirname, join } from "node:path";
import type { TrackedSources } from "@repydoc/sources";
import { attempt } from "../find/search-paths.ts";

const library = /^([^.]+)(?:\.[\w-]+)?\.(?:so|pyd)$/;

/** The sources, less the shared libraries that Python cannot import: those that lack a module's entry point. */
export function withoutPlainLibraries(sources: TrackedSources): TrackedSources {
  const answers = sources.tracker.memo<boolean>("extension module");

  function isModule(file: string, stem: string): boolean {
    const content = attempt(() => sources.read(file)) ?? new Uint8Array();
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
    const name = stem === "__init__" ? basename(dirname(file)) : stem;
    // A name that is not ASCII is encoded, after a `U`.
    const ending = /^\w+$/.test(name) ? `_${name}\0` : "U_";
    return bytes.includes(`PyInit${ending}`) || bytes.includes(`PyModExport${ending}`);
  }

  return {
    ...sources,
    list: (folder) =>
      sources.list(folder)?.filter(({ name }) => {
        const [file, stem] = [join(folder, name), library.exec(name)?.[1]];
        return !stem || answers(file, () => isModule(file, stem));
      }),
  };
}

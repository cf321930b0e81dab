import { type PyModule, type SourceSuffix, sourceSuffixOf } from "@repydoc/model";
import { assembleCython } from "./cython/assemble.ts";
import { readCython } from "./cython/read.ts";

/** The other files that a module may be made of. Each use is tracked. */
export interface Files {
  exists(file: string): boolean;
  /** The reading of one file alone, as a part of the module at `path`. */
  read(path: string, file: string): PyModule;
}

interface Language {
  /** Reads one file. The result depends on its text alone, so it can be cached, and made on another thread. */
  read(text: string, readPython: (python: string) => PyModule): PyModule;
  /** Makes the module from the reading of its main file, which it must not change, and from other files. */
  assemble?(reading: PyModule, files: Files): PyModule;
}

const python: Language = { read: (text, readPython) => readPython(text) };
const cython: Language = { read: readCython, assemble: assembleCython };

const languages: Record<SourceSuffix, Language> = {
  ".py": python,
  ".pyi": python,
  ".pyx": cython,
  ".pxd": cython,
  ".pxi": cython,
};

/** The suffixes of the files that are modules once they are compiled. A `.py` comes before them. */
export const compiledSourceSuffixes: SourceSuffix[] = [".pyx"];

export function languageOf(file: string): Language {
  return languages[sourceSuffixOf(file) ?? ".py"];
}

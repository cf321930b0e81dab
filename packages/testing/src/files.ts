import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";

/** Python code on disk, which is removed at the end of a `using` block. */
export interface TemporaryCode extends Disposable {
  /** The dotted name to import it by. */
  name: string;
  /** The module's file, or the package's folder. */
  path: string;
  /** The folder to search for it. */
  folder: string;
}

/** File names with their code, or names alone for empty files. A name without a suffix is a subpackage. */
export type PackageFiles = Record<string, string> | string[];

export interface PackageOptions {
  /**
   * Whether the package gets an `__init__.py`. Without one it is a namespace package.
   * @default true
   */
  init?: boolean;
  /**
   * The same for its subpackages.
   * @default true
   */
  inits?: boolean;
}

/** Code as it stands in an indented template literal, moved to the left margin and up to the first line. */
function dedent(code: string): string {
  const margin = (code.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((least, own) => Math.min(least, own.length), code.length);
  return code.replace(/^\n/, "").replace(/^[ \t]+/gm, (indent) => indent.slice(margin));
}

function writeTemporary(name: string, path: string, files: Map<string, string | undefined>): TemporaryCode {
  const outside = [...files.keys()].find((file) => isAbsolute(file) || file.split(/[\\/]/).includes(".."));
  if (outside) throw new Error(`\`${outside}\` is outside the temporary folder`);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "repydoc-")));
  for (const [file, code] of files) {
    mkdirSync(join(folder, code === undefined ? file : dirname(file)), { recursive: true });
    if (code !== undefined) writeFileSync(join(folder, file), dedent(code));
  }
  return {
    name,
    path: join(folder, path),
    folder,
    [Symbol.dispose]: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** Writes one module. */
export function temporaryFile(code: string, { name = "module" } = {}): TemporaryCode {
  return writeTemporary(name, `${name}.py`, new Map([[`${name}.py`, code]]));
}

/** Writes a package. The name `a/b` gives a package `b` in a namespace package `a`. */
export function temporaryPackage(
  name: string,
  files: PackageFiles = [],
  { init = true, inits = true }: PackageOptions = {},
): TemporaryCode {
  const entries = Array.isArray(files) ? files.map((file) => [file, ""] as const) : Object.entries(files);
  const all = new Map<string, string | undefined>([[name, undefined]]);
  const addInit = (folder: string) => all.set(`${folder}/__init__.py`, all.get(`${folder}/__init__.py`) ?? "");
  if (init) addInit(name);
  for (const [file, code] of entries) {
    const isFile = /\.\w+$/.test(file);
    const folders = file.split("/").slice(0, isFile ? -1 : undefined);
    all.set(`${name}/${file}`, isFile ? code : undefined);
    if (inits) for (const index of folders.keys()) addInit([name, ...folders.slice(0, index + 1)].join("/"));
  }
  return writeTemporary(name.replaceAll("/", "."), name, all);
}

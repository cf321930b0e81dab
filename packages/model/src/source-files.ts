/** The suffixes of the files that objects are read from. */
export const sourceSuffixes = [".py", ".pyi", ".pyx", ".pxd", ".pxi"] as const;

export type SourceSuffix = (typeof sourceSuffixes)[number];

export function sourceSuffixOf(path: string): SourceSuffix | undefined {
  return sourceSuffixes.find((suffix) => path.endsWith(suffix));
}

export function isSourceFile(path: string): boolean {
  return sourceSuffixOf(path) !== undefined;
}

/** A file's path without its suffix, if that is a source's. */
export function withoutSourceSuffix(path: string): string {
  return path.slice(0, path.length - (sourceSuffixOf(path)?.length ?? 0));
}

import { createRequire } from "node:module";

interface Names {
  unicodeBaseName(code: number): string | undefined;
  unicodeAliases(code: number): Record<string, string[]> | undefined;
}

const codes = new Map<string, number>();
/** The code points below this one are in `codes`. Most names that are asked for have low ones. */
let indexed = 0;
/** Above it are only ideographs, whose names hold their numbers, and characters that show nothing. */
const lastNamed = 0x1ffff;

/** The character that `\N{name}` stands for. The table of names is large, so it is loaded when a name is first met. */
export function namedCharacter(written: string): string | undefined {
  const name = written.toUpperCase();
  const number = /^CJK UNIFIED IDEOGRAPH-([23]?[\dA-F]{4})$/.exec(name)?.[1];
  if (number) return String.fromCodePoint(Number.parseInt(number, 16));
  const { unicodeBaseName, unicodeAliases }: Names = createRequire(import.meta.url)("unicode-name");
  for (; !codes.has(name) && indexed <= lastNamed; indexed++) {
    const names = [unicodeBaseName(indexed), ...Object.values(unicodeAliases(indexed) ?? {}).flat()];
    for (const each of names) if (each) codes.set(each, indexed);
  }
  const code = codes.get(name);
  return code === undefined ? undefined : String.fromCodePoint(code);
}

import { expect, test } from "vitest";
import { readString } from "../src/syntax/strings.ts";

test.each([
  [String.raw`"9\N{DEGREE SIGN}C"`, "9°C"],
  [String.raw`"\N{greek small letter mu}"`, "μ"],
  [String.raw`"\N{NBSP}"`, "\u00A0"],
  [String.raw`"\N{FIRE}"`, "🔥"],
  [String.raw`"\N{CJK UNIFIED IDEOGRAPH-706B}"`, "火"],
  [String.raw`"\N{NO SUCH SIGN}"`, String.raw`\N{NO SUCH SIGN}`],
  [String.raw`"\\N{FIRE}"`, String.raw`\N{FIRE}`],
  [String.raw`r"\N{FIRE}"`, String.raw`\N{FIRE}`],
])("%s is %s", (literal, value) => {
  expect(readString(literal).value).toBe(value);
});

import { knownTitle } from "../sections/titles.ts";

/** Whether a docstring could hold a label or a heading. It errs only towards yes, and parses nothing. */
export function mayDefineTargets(text: string): boolean {
  if (/\.\. +_|\{:? {0,4}#|(?:^|[\s>:|])#{1,6} |:(?:name|label): |<a /i.test(text)) return true;
  if (!/([-=~^"'`#*+_])\1/.test(text)) return false;
  const lines = text.split("\n");
  return lines.some((line, at) => {
    const above = lines[at - 1]?.trim();
    // An underline may stand in a quotation or a table's cell.
    if (!above || !/(?:^|[\s>|])([-=~^"'`#*+_])\1+(?:$|[\s<|])/.test(line)) return false;
    // A section's title that is indented may be a heading within another section.
    return !(/^-+\s*$/.test(line) && knownTitle(above.replace(/:$/, "")));
  });
}

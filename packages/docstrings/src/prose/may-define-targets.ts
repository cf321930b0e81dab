import { knownTitle } from "../sections/titles.ts";

/** Whether a docstring could hold a label or a heading. It errs only towards yes, and parses nothing. */
export function mayDefineTargets(text: string): boolean {
  if (/\.\. +_|\{:? ?#|(?:^|\s)#{1,6} |:(?:name|label): |<a /.test(text)) return true;
  const lines = text.split("\n");
  return lines.some((line, at) => {
    const above = lines[at - 1]?.trim();
    if (!above || !/^[-=~^"'`#*+_]{2,}$/.test(line.trim())) return false;
    return !(line.trim().startsWith("---") && knownTitle(above));
  });
}

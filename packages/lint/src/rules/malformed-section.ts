import type { Prose, Section } from "@repydoc/docstrings";
import { nearest } from "@repydoc/model";
import { at, type Rule } from "../subject.ts";
import { swallowedEntries } from "../swallowed.ts";

const titles = [
  "Args",
  "Arguments",
  "Parameters",
  "Keyword Args",
  "Other Parameters",
  "Attributes",
  "Returns",
  "Yields",
  "Raises",
];
const fields = /^:(param|parameter|arg|type|returns?|rtype|raises?|yields?|ivar|cvar)\b(?!:`)/;

interface Slip {
  message: string;
  suggestion?: string;
}

function misspelling(words: string): Slip | undefined {
  const meant = titles.includes(words) ? undefined : nearest(words, titles);
  // `Fields` is a word of its own, and near to `Yields`.
  const isSlip =
    meant &&
    meant[0] === words[0] &&
    Math.abs(meant.length - words.length) < 2 &&
    meant.slice(0, 2) === words.slice(0, 2);
  return isSlip ? { message: `\`${words}\` is no section's title`, suggestion: meant } : undefined;
}

/** What is wrong with a line that was meant to start a section or a field, and was read as prose. */
function slipIn(line: string, [next = "", ...later]: string[]): Slip | undefined {
  if (fields.test(line)) return { message: "The field is not of the form `:name argument: text`" };
  const words = line.replace(/ *:$/, "");
  if (/^-{3,}$/.test(next)) return misspelling(words);
  if (!titles.includes(words) || /^[=~^*]{3,}$/.test(next)) return undefined;
  if (/^-{1,2}$/.test(next)) return { message: `The line below \`${words}\` needs three dashes or more` };
  if (words === line) return /^ /.test(next) ? { message: `\`${words}\` lacks its colon` } : undefined;
  const first = [next, ...later].find(Boolean);
  // A Markdown list below a title is plain prose, and reads well.
  if (/^ ?[-*+] /.test(first ?? "")) return undefined;
  return { message: `The \`${words}\` section ${first ? "has no indented entries" : "is empty"}` };
}

function slipsInProse({ text, line, column }: Prose) {
  const lines = text.replace(/^ *(```|~~~)[\s\S]*?^ *\1/gm, (block) => block.replace(/.+/g, "…")).split("\n");
  return lines.flatMap((each, index) => {
    const slip = /^[:A-Z]/.test(each) && slipIn(each.trimEnd(), lines.slice(index + 1));
    return slip ? { ...slip, line: line + index, column } : [];
  });
}

function slipsOf(section: Section) {
  if (section.kind === "admonition") {
    // A list of parameters becomes a titled block when no name and colon can be found in it.
    const isList =
      /^(args|arguments|parameters)$/.test(section.label) && !/^(None\b|Same\b|See\b|[-*+] )/i.test(section.prose.text);
    if (isList) return [{ ...section, message: "No entry of the section is of the form `name: text`" }];
    const slip = misspelling(section.title ?? "");
    return slip ? [{ ...section, ...slip }] : [];
  }
  if (section.kind !== "text") return [];
  return slipsInProse(section.prose);
}

const inSections: Rule = (subject) =>
  subject.docs.flatMap((docs) => {
    const slips: (Slip & { line: number; column: number })[] = docs.sections.flatMap((section) => slipsOf(section));
    return slips.map((slip) => ({ ...at(docs, slip), message: slip.message, suggestion: slip.suggestion }));
  });

export const malformedSection: Rule = (subject) => [
  ...inSections(subject),
  ...swallowedEntries(subject).map(({ name, ...place }) => ({
    ...place,
    message: `The entry of \`${name}\` lacks its colon`,
  })),
];

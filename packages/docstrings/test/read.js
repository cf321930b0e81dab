import { toHtml } from "hast-util-to-html";
import { toHast } from "mdast-util-to-hast";
import { parseDocstring } from "../src/index.ts";

/** A template's text without its first line break and its common indentation. `´` stands for a backtick. */
export function doc(strings) {
  const lines = strings.raw.join("").replaceAll("´", "`").split("\n").slice(1);
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines
    .map((line) => line.slice(margin))
    .join("\n")
    .trimEnd();
}

function htmlOf(children) {
  return toHtml(toHast({ type: "root", children }), { characterReferences: { useNamedReferences: true } });
}

/** All of a docstring's prose, in the order of its sections. */
export function blocksOf(text, options) {
  const { sections, prose } = parseDocstring(text, options);
  return sections.flatMap((section) =>
    section.items ? section.items.flatMap((item) => prose(item.description)) : prose(section.prose),
  );
}

/** A docstring's prose as HTML, without the places of references and the line breaks around tags. */
export function html(text, options = { style: null }) {
  return htmlOf(blocksOf(text, options))
    .replace(/ (?:lineno|column)="\d+"/g, "")
    .replace(/>\n|\n</g, (match) => match.trim());
}

/** The sections without their spots, and with each piece of prose as its text. */
export function sectionsOf(text, options) {
  const plain = (key, value) =>
    key === "line" || key === "column" ? undefined : key === "prose" || key === "description" ? value.text : value;
  return JSON.parse(JSON.stringify(parseDocstring(text, options).sections, plain));
}

import type { Heading } from "mdast";
import type { Construct } from "micromark-util-types";
import { readSlashOpening } from "../openings.ts";
import { restOfLine } from "./ahead.ts";
import { step } from "./containers.ts";
import { marked, markNode, titledLine } from "./marks.ts";
import { closeNode, indentBefore, lookingAhead, take, takeLines } from "./pieces.ts";

/** `#Heading`, with no space, or with a no-break one. */
export const tightHeading = lookingAhead("mkdocsHeading", (line, context) => {
  const [marks, hashes] = /^(#{1,6})(?! )\s*(?=[^#\s])/.exec(line) ?? [];
  if (!marks || !hashes || indentBefore(context) > 0) return undefined;
  let end = line.length;
  while (/[# ]/.test(line.charAt(end - 1))) end--;
  const node: Heading = { type: "heading", depth: hashes.length as Heading["depth"], children: [] };
  return [{ node, pieces: [marks.length, { text: end - marks.length }, line.length - end] }];
});

/** `*[HTML]: Hyper Text Markup Language` */
export const abbreviation = lookingAhead("mkdocsAbbreviation", (source) => {
  const [, term, meaning = ""] = /^\*\[([^\\\]]+)\] ?:(.*)/.exec(source) ?? [];
  if (!term?.trim()) return undefined;
  return [marked({ kind: "abbreviation", term: term.trim(), meaning: meaning.trim(), source }, source.length)];
});

/** `/// name | Title` with the options indented below it, or the `///` that closes such a block. */
export function slashes(kindOf: (name: string) => string | undefined): Construct {
  return {
    name: "mkdocsSlashes",
    tokenize(effects, ok, nok) {
      const indent = indentBefore(this);
      const line = restOfLine(this);
      if (/^\/{3,} *$/.test(line))
        return take(effects, [marked({ kind: "slashesEnd", source: line.trim() }, line.length)], ok);
      const opening = readSlashOpening(line);
      if (!opening || !kindOf(opening.name)) return nok;
      if (this.interrupt) return ok;
      const options: string[] = [];
      const option = (below: string) => {
        const isOption = below.search(/\S/) >= indent + step && (options.length > 0 || /^ *[\w-]+:( |$)/.test(below));
        if (isOption) options.push(below);
        return isOption ? [below.length] : undefined;
      };
      effects.enter("mkdocsNode", { _mkdocsNode: markNode({ kind: "slashes", opening, options }) });
      return take(effects, titledLine(line, opening.argument), takeLines(effects, option, closeNode(effects, ok)));
    },
  };
}

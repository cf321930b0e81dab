import type { Construct, State } from "micromark-util-types";
import { inlineMath, math } from "../nodes/build.ts";
import { restOfLine } from "./ahead.ts";
import { closeNode, lookingAhead, take, takeLines } from "./pieces.ts";

// These bound each look ahead, which keeps a page full of openings linear.
const mostInlineLength = 1000;
const mostLines = 200;

/** `\(x\)`. In a line of text, `\[x\]` is escaped brackets. */
export const roundMath = lookingAhead(
  "mkdocsRoundMath",
  (seen) => {
    const value = /^\\\((.+)\\\)$/s.exec(seen)?.[1];
    return value ? [{ node: inlineMath(value), pieces: [seen.length] }] : undefined;
  },
  (next, seen) =>
    seen.length === 1 ? next === "(" : seen.length < mostInlineLength && !/^.\\[()]$/s.test(seen.slice(-3)),
);

/** `$x$`. Prices stay text: the dollars hug their formula. */
export const dollarMath = lookingAhead(
  "mkdocsDollarMath",
  (seen, { previous }, next) => {
    const value = previous === 36 || /\d/.test(next) ? undefined : /^\$(?!\s)([^`]+)(?<![\s\\])\$$/s.exec(seen)?.[1];
    return value ? [{ node: inlineMath(value), pieces: [seen.length] }] : undefined;
  },
  (_, seen) => seen.length < mostInlineLength && !/^[^\\]\$$/s.test(seen.slice(-2)),
);

function delimitersOf(line: string): { opener: string; closer: string; isKept: boolean } | undefined {
  if (line.startsWith("$$")) return { opener: "$$", closer: "$$", isKept: false };
  if (line.startsWith("\\[")) return { opener: "\\[", closer: "\\]", isKept: false };
  const [opener, name] = /^\\begin\{([a-z]+\*?)\}/.exec(line) ?? [];
  return opener ? { opener, closer: `\\end{${name}}`, isKept: true } : undefined;
}

/** A block of `$$…$$`, `\[…\]` or `\begin{align}…\end{align}`, whose formula may start on its first line. */
export const displayMath: Construct = {
  name: "mkdocsDisplayMath",
  concrete: true,
  tokenize(effects, ok, nok) {
    if (this.interrupt) return nok;
    const first = restOfLine(this);
    const delimiters = delimitersOf(first);
    if (!delimiters) return nok;
    const { opener, closer, isKept } = delimiters;
    const lines = [first];
    const latest = () => (lines.length === 1 ? first.slice(opener.length) : (lines.at(-1) ?? ""));
    const node = math("");
    const goesOn = (line: string) => line.trim() && !line.startsWith("\\[");
    const more = (line: string) => (goesOn(line) && lines.push(line) < mostLines ? [line.length] : undefined);
    const end: State = (code) => {
      const last = latest().trimEnd();
      if (!last.endsWith(closer) || last.indexOf(closer) < last.length - closer.length) return nok(code);
      const source = lines.join("\n").trimEnd();
      Object.assign(node, math(isKept ? source : source.slice(opener.length, -closer.length).trim()));
      return closeNode(effects, ok)(code);
    };
    effects.enter("mkdocsNode", { _mkdocsNode: node });
    const rest = takeLines(effects, more, end, () => latest().includes(closer));
    return take(effects, [first.length], rest);
  },
};

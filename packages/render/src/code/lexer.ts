import type { Piece } from "./pieces.ts";

const keywords = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
   import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

// An unclosed string runs to the end of its line, or of the text, so that no character is read twice.
const tokenPattern =
  /(#.*)|((?:[rbfut]{1,2})?(?:"""(?:\\[\s\S]|[^\\])*?(?:"""|\\?$(?![\s\S]))|'''(?:\\[\s\S]|[^\\])*?(?:'''|\\?$(?![\s\S]))|"(?:\\[\s\S]|[^\\"\n])*"?|'(?:\\[\s\S]|[^\\'\n])*'?))|(\.?\d[\w.]*)|([\p{L}_][\p{L}\p{N}_]*)|\s+|[\s\S]/giu;

/** Python's tokens, as far as colours and links need them. Any text is accepted. */
export function lexPython(code: string): Piece[] {
  let previous = "";
  return Array.from(code.matchAll(tokenPattern), ([text, comment, string, number, word]): Piece => {
    const defines = previous === "def" || previous === "class";
    if (text.trim()) previous = text;
    if (word) return { kind: keywords.has(word) ? "keyword" : defines ? "definition" : "name", text };
    return { kind: comment ? "comment" : string ? "string" : number ? "number" : "text", text };
  });
}

/** A doctest: prompts, the Python after them, and output. */
export function lexSession(session: string): Piece[] {
  const pieces: Piece[] = [];
  const runs = session.match(/^[ \t]*>>>(?: .*)?$(?:\n[ \t]*\.\.\.(?: .*)?$)*\n?|^.*\n|^.+/gm) ?? [];
  for (const run of runs) {
    const promptPattern = /^[ \t]*(?:>>>|\.\.\.)(?: |$)/gm;
    const prompts = /^[ \t]*>>>(?:\s|$)/.test(run) ? run.match(promptPattern) : null;
    if (!prompts) {
      const last = pieces.at(-1);
      if (last?.kind === "output") last.text += run;
      else pieces.push({ kind: "output", text: run });
      continue;
    }
    // A statement is read whole, since a string may span lines, and its prompts are put back after.
    const addPrompt = () => {
      const text = prompts.shift();
      if (text) pieces.push({ kind: "prompt", text });
    };
    addPrompt();
    for (const { kind, text } of lexPython(run.replace(promptPattern, ""))) {
      for (const line of text.split(/(?<=\n)/)) {
        pieces.push({ kind, text: line });
        if (line.endsWith("\n")) addPrompt();
      }
    }
  }
  return pieces;
}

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

const firstPrompt = /^[ \t]*>>>(?: |$)/;
const nextPrompt = /^[ \t]*\.\.\.(?: |$)/;

/** The start of a line that is code beyond much doubt: `import a`, `def f(`, `a.b = 1`, `@cache`. */
const statementStart =
  /^\s*(import \w|from [\w.]+ import |(async )?(def|class) \w+[(:[]|((async )?(for|with)|if|while) .*:$|[\w.]+(, \w+)* [-+]?= \S|@\w)/;
/** `f(…`, `await a.f(…` or a comment. Many values are printed so too. */
const callOrComment = /^\s*((await )?[a-z_][\w.]*\(|# )/;

/** How many more brackets a line opens than it closes. */
function opened(line: string): number {
  const marks = lexPython(line).filter(({ kind }) => kind === "text");
  return marks.reduce((sum, { text }) => sum + Number("([{".includes(text)) - Number(")]}".includes(text)), 0);
}

/**
 * Each line's prompt, which is empty for code that has none, and missing for output. Authors mix plain code into
 * their sessions: above the first prompt, within open brackets, or after a blank line, where doctest's output ends.
 */
function promptsOf(lines: string[]): (string | undefined)[] {
  const head = lines.slice(
    0,
    Math.max(
      0,
      lines.findIndex((line) => firstPrompt.test(line)),
    ),
  );
  const isMixed = head.some((line) => statementStart.test(line) || callOrComment.test(line));
  let state: "plain" | "prompted" | "output" | "blank" = isMixed ? "plain" : "output";
  let depth = 0;
  let opensBlock = false;
  return lines.map((line) => {
    const starts = firstPrompt.exec(line)?.[0];
    const prompt = starts ?? (state === "prompted" ? nextPrompt.exec(line)?.[0] : undefined);
    if (starts !== undefined) depth = 0;
    if (prompt !== undefined) state = "prompted";
    else if (state === "prompted" && depth <= 0 && !(opensBlock && /^\s+\S/.test(line))) state = "output";
    if (state === "output" || state === "blank") {
      const isCode = statementStart.test(line)
        ? isMixed || state === "blank"
        : state === "blank" && callOrComment.test(line);
      state = isCode ? "plain" : line.trim() ? "output" : "blank";
    }
    if (state !== "prompted") return state === "plain" ? "" : undefined;
    const code = line.slice(prompt?.length);
    // A line within a long string may have any brackets.
    depth = /"""|'''/.test(code) ? Number.NEGATIVE_INFINITY : depth + opened(code);
    opensBlock = prompt === undefined ? opensBlock : starts !== undefined && code.trimEnd().endsWith(":");
    return prompt ?? "";
  });
}

/** A doctest: prompts, the Python after them, and output. */
export function lexSession(session: string): Piece[] {
  const pieces: Piece[] = [];
  const lines = session.split(/(?<=\n)/);
  const prompts = promptsOf(lines.map((line) => line.replace(/\r?\n$/, "")));
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const isOutput = prompts[start] === undefined;
    const goesOn = (prompt: string | undefined) =>
      prompt === undefined ? isOutput : !isOutput && !prompt.includes(">");
    while (end < lines.length && goesOn(prompts[end])) end++;
    // A statement is read whole, since a string may span lines, and its prompts are put back after.
    const code = lines.slice(start, end).map((line, index) => line.slice(prompts[start + index]?.length));
    if (isOutput) {
      pieces.push({ kind: "output", text: code.join("") });
      continue;
    }
    let next = start;
    const addPrompt = () => {
      const text = next < end && prompts[next++];
      if (text) pieces.push({ kind: "prompt", text });
    };
    addPrompt();
    for (const { kind, text } of lexPython(code.join(""))) {
      for (const line of text.split(/(?<=\n)/)) {
        pieces.push({ kind, text: line });
        if (line.endsWith("\n")) addPrompt();
      }
    }
  }
  return pieces;
}

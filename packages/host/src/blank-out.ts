const code = /^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[\s\S]*?^[ \t>]*\1|(`+)(?:[^\n]|\n(?!\s*\n))+?\2/;

/** Puts spaces in place of what a pattern matches outside code, so that all else keeps its line and column. */
export function blankOut(markdown: string, pattern: RegExp): string {
  return markdown.replace(new RegExp(`${code.source}|${pattern.source}`, "gm"), (text, fence, ticks) =>
    fence || ticks ? text : text.replace(/[^\r\n]/g, " "),
  );
}

import type { Line } from "../../lines.ts";

const statement =
  /^(?:(?:from [\w.]+ )?import [\w.(*]+(?:$|,| as )|(?:async )?(?:def|class) \w+[(:]|@[\w.]+(?:\(|$)|(?:async )?(?:with|for|if|while) .*[)\]\w]:$|try:$|(?:await |return |assert |raise )?[\w.]+\((?:.*[)(,[{])?$|[\w.[\]"']+(?:, \w+)*(?:: [\w.[\]]+)? [-+|]?= \S|\$ \w)/;

const isSentence = (text: string) => /(?:^| )(?:[a-z]+,? ){4}[a-z]+/i.test(text) && !/["'#]/.test(text);

export const hasStatement = (lines: Line[]): boolean => lines.some((line) => statement.test(line.text));

/** Whether lines that nothing marks as code are plainly Python or a shell session. */
export function looksLikeCode(block: Line[]): boolean {
  const lines = block.filter((line) => line.text && !line.text.startsWith("# "));
  const [first] = lines;
  if (!first || !(statement.test(first.text) || /^[[{]$|^\[?\{["']/.test(first.text))) return false;
  return !lines.some(({ text }) => text.includes("`") || isSentence(text));
}

/** Whether indented lines are prose that is merely set off. */
export function looksLikeProse(lines: Line[]): boolean {
  return (
    !hasStatement(lines) && lines.some(({ text }) => /`\w|\*\*\w+\*\*|[a-z] [a-z]+\.$/.test(text) || isSentence(text))
  );
}

/** Whether lines are laid out in columns with spaces, which a paragraph would run together. */
export function looksAligned(lines: Line[]): boolean {
  return lines.length > 1 && lines.every(({ text }) => /[^\s.] {3}/.test(text) && !text.includes("`"));
}

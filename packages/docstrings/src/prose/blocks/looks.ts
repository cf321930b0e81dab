import type { Line } from "../../lines.ts";

const statement =
  /^(?:(?:from [\w.]+ )?import [\w.(*]+(?:$|,| as )|(?:async )?(?:def|class) \w+[(:]|@[\w.]+(?:\(|$)|(?:async )?(?:with|for|if|while) .*[)\]\w]:$|try:$|(?:await |return |assert |raise )?[\w.]+\((?:.*[)(,[{])?$|[\w.[\]"']+(?:, \w+)*(?:: [\w.[\]]+)? [-+|]?= \S|\$ \w)/;

const isSentence = (text: string) => /(?:^| )(?:[a-z]+,? ){4}[a-z]+/i.test(text) && !/["'#]/.test(text);

/** `assert a.b == 1`, `In [1]: …`, `pip install shop`. */
const otherStatement =
  /^(?:assert (?:not )?[\w.]+(?:[([]| (?:[=!<>]=|is |in ))|In \[\d+\]: |(?:pip3?|pipx|conda|uv) (?:install|add|run) |python3? (?:-[mc] |\S+\.py\b))/;

/** A line of code without its comment: `f(1)  # Words.` */
const withoutComment = (text: string) => /^[^#]*?[^\s#](?= +# )/.exec(text)?.[0] ?? text;

const isStatement = ({ text }: Line) =>
  statement.test(text) || otherStatement.test(text) || (text.includes(" # ") && statement.test(withoutComment(text)));

export const hasStatement = (lines: Line[]): boolean => lines.some(isStatement);

/** One line is code even on its own if it assigns a call that ends it: `url = httpx.URL("…")`. */
export const assignsCall = ({ text }: Line): boolean => /^[\w.]+ = (?:await )?[\w.]+\((?!.*`).*\)$/.test(text);

/** Whether lines that nothing marks as code are plainly Python or a shell session. */
export function looksLikeCode(block: Line[]): boolean {
  const lines = block.filter((line) => line.text && !line.text.startsWith("# "));
  const [first] = lines;
  if (!first || !(isStatement(first) || /^[[{]$|^\[?\{["']/.test(first.text))) return false;
  return !lines.some(({ text }) => withoutComment(text).includes("`") || isSentence(text));
}

/** Whether indented lines are code in some language, or a program's output: several lines of symbols, with no sentence. */
export function looksLikeListing(block: Line[]): boolean {
  const lines = block.filter(({ text }) => text).map(({ text }) => withoutComment(text));
  const isProse = (text: string) =>
    /`|\*\*\w|^:\w|^\.\. |^\w+(?: \(.*\))? ?: \w+ \w|https?:|[a-z]{2}\.$/.test(text) || isSentence(text);
  const symbolic = lines.filter((text) => /[={};]|\w[([]|^[<[#$]|(?:^| )--?\w|->|\w\/\w|^[)\]]/.test(text));
  return lines.length > 1 && symbolic.length * 2 >= lines.length && !lines.some(isProse);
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

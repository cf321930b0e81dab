import type { Code, RootContent } from "mdast";
import { withAttributes } from "../attributes.ts";

/** What starts a comment in most languages. */
const commentPattern = /#|\/\/|\/\*|<!--|--|;|%/;

/** ❶ to ⓴, which a highlighter leaves whole. */
function badge(number: number): string {
  return number > 20 ? `(${number})` : String.fromCodePoint(number > 10 ? 0x24eb + number - 11 : 0x2776 + number - 1);
}

/** Material's `# (1)!`, where the numbered list below the fence has that item. */
function withBadges(code: string, count: number): string {
  return code.replace(/.+/g, (line) => {
    const start = line.search(commentPattern);
    const marker = (written: string, number: string) => (+number >= 1 && +number <= count ? badge(+number) : written);
    return start < 0 ? line : line.slice(0, start) + line.slice(start).replace(/(?<![\w)\]])\((\d+)\)!?/g, marker);
  });
}

/** Pairs the numbers in a fence's comments with the items of the block that is `next`, if that is a numbered list. */
export function annotate(code: Code, next: RootContent | undefined): void {
  if (next?.type !== "list" || !next.ordered) return;
  const marked = withBadges(code.value, next.children.length);
  if (marked === code.value) return;
  code.value = marked;
  next.data = { ...next.data, hProperties: withAttributes(next.data?.hProperties, [["class", "rp-annotations"]]) };
}

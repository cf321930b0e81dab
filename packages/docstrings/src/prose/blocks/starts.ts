import { isDoctest } from "../../code-lines.ts";

export const bulletPattern = /^[-*+•](?: +|$)/;
export const fieldPattern = /^:((?:\\.|[^:\\\s`])(?:\\.|[^:\\]){0,200}):(?: +|$)/;

/** Whether a line starts a block that no sentence would start with, and so may follow a paragraph at once. */
export function startsBlock(text: string): boolean {
  const marks =
    /^(?:```[^`]*$|~~~[\w {]|\.\. +(?:[\w:-]+ ?::|[_[|])|!!! |\?\?\?\+? |=== "|\$\$$|\+[-=]{2}|==+ +==|> \[!|\[\^\w+\]:)/;
  return isDoctest(text) || marks.test(text) || fieldPattern.test(text);
}

export const startsList = (text: string): boolean => /^(?:[-*+•]|\(?[1#][.)]) +\S/.test(text);

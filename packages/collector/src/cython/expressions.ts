import { flatTokens, isName, type Token } from "./tokens.ts";

const mayBeC = /[<&]|\b(?:sizeof|typeid|new|lambda)\b|\bc["']|\d[uUlL]/;
const operatorWord = /^(?:and|or|not|in|is|if|elif|else|while|return|assert|yield|await|raise|print|from)$/;
/** `10UL`, `0xffLL` */
const suffixedInteger = /^(\d+|0[xX][\da-fA-F]+)[uUlL]+$/;

/** After these a `<` compares and a `&` is an "and". Anywhere else they start a cast and take an address. */
function endsOperand(token: Token | undefined): boolean {
  return (
    token !== undefined && /[\p{ID_Continue})\]}"'.]$/u.test(token.text.slice(-2)) && !operatorWord.test(token.text)
  );
}

/** Python for an expression or a simple statement, on the same lines: without casts, `&`, `new`, C's types and literals. */
export function pythonExpression(text: string): string {
  if (!mayBeC.test(text)) return text;
  const tokens = flatTokens(text);
  let python = "";
  let copied = 0;
  let isInLambda = false;
  let previous: Token | undefined;
  function replace(first: Token, last: Token, words: string): void {
    const breaks = text.slice(first.start, last.end).replace(/.+/g, "").replaceAll("\n", "\\\n");
    python += text.slice(copied, first.start) + words + breaks;
    copied = last.end;
  }
  function closing(from: number, opener: string, closer: string): number {
    let at = from;
    for (let depth = 1; depth > 0 && ++at < tokens.length; )
      depth += Number(tokens[at]?.text === opener) - Number(tokens[at]?.text === closer);
    return at;
  }

  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const next = tokens[at + 1]?.text ?? "";
    const isPrefix = !endsOperand(previous);
    if (isPrefix && (token.text === "<" || token.text === "&" || (token.text === "new" && /^\w/.test(next)))) {
      if (token.text === "new" && operatorWord.test(next)) previous = token;
      else {
        if (token.text === "<") at = closing(at, "<", ">");
        const last = tokens[at];
        if (last) replace(token, last, "");
      }
      continue;
    }
    if (token.text === "lambda" || token.text === ":") isInLambda = token.text === "lambda";
    else if (isInLambda && /^(?:lambda|,)$/.test(previous?.text ?? "") && isName(token.text) && isName(next)) {
      replace(token, token, "");
      continue;
    }
    if (/^(?:sizeof|typeid)$/.test(token.text) && next === "(") {
      const isPython = tokens[at + 3]?.text === ")";
      at = closing(at + 1, "(", ")");
      const last = tokens[at];
      if (last && !isPython) replace(token, last, `${token.text}(...)`);
    } else if (/^c["']/.test(token.text) && !token.text.includes("\n"))
      replace(token, token, `b${token.text.slice(1)}`);
    else if (suffixedInteger.test(token.text)) replace(token, token, token.text.replace(suffixedInteger, "$1"));
    previous = tokens[at];
  }
  return python + text.slice(copied);
}

const longest = 10_000;
/** The symbols that a formula's macros may make. */
const mostSymbols = (formula: string) => 20_000 + 20 * formula.length;

/** `\begin{alignat}{99999999}` as the parser gets it, with a line end after each argument. Temml makes every column. */
const manyColumns = /align(?:ed)?at\*?\n.{3}$/;

/** The part of Temml that expands macros, which it hands to a macro that is a function. */
interface Expander {
  _getExpansion(name: string): { tokens: { text: string }[] } | null | undefined;
  consumeArgs(...how: unknown[]): unknown[][];
  pushTokens(tokens: unknown[]): void;
  expandNextToken(): { text: string };
}

/** Temml bounds the number of expansions, but not their size, and a few dozen can double a text until memory ends. */
function meter(expander: Expander, most: number): void {
  const { _getExpansion, consumeArgs, pushTokens, expandNextToken } = expander;
  let latest = "";
  let made = 0;
  let placeholders = 0;
  const check = (symbols: number) => {
    if (symbols > most) throw new Error(`its macros make more than ${most.toLocaleString("en")} symbols`);
  };
  expander._getExpansion = (name) => {
    const expansion = _getExpansion.call(expander, name);
    placeholders = expansion?.tokens.filter(({ text }) => text === "#").length ?? 0;
    return expansion;
  };
  expander.consumeArgs = (...how) => {
    const given = consumeArgs.apply(expander, how);
    check(placeholders * Math.max(0, ...given.map((tokens) => tokens.length)));
    return given;
  };
  expander.pushTokens = (tokens) => {
    made += tokens.length;
    check(made);
    pushTokens.call(expander, tokens);
  };
  expander.expandNextToken = () => {
    const token = expandNextToken.call(expander);
    latest = (latest + (token.text === "EOF" ? "\n" : token.text.trim())).slice(-20);
    if (manyColumns.test(latest)) throw new Error("`alignat` takes a number below 100");
    return token;
  };
}

type Render = (start: string, macros: Record<string, unknown>) => string;

/** Typesets a formula, or throws before that takes much time or memory. `render` puts `start` before the formula. */
export function withinLimits(formula: string, render: Render): string {
  if (formula.length > longest) throw new Error(`it is longer than ${longest.toLocaleString("en")} characters`);
  const name = "\\repydocmeter";
  const begin = (expander: Expander) => {
    meter(expander, mostSymbols(formula));
    return "";
  };
  // The markup quotes its source.
  return render(`${name} `, { [name]: begin }).replace(`${name} `, "");
}

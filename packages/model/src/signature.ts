import type { Expression } from "./expression.ts";
import { type Parameter, starredName, type TypeParameter } from "./objects.ts";

/** Each parameter as a signature has it, with `/` and `*` where they belong. `print` gives an expression's text. */
export function printParameters(
  parameters: (Parameter | TypeParameter)[],
  print: (expression: Expression, isAnnotation: boolean) => string,
): string[] {
  return parameters.flatMap((parameter, index) => {
    const { kind, annotation, default: value } = parameter;
    const [before, after] = [parameters[index - 1]?.kind, parameters[index + 1]?.kind];
    const opensKeywords = kind === "keyword-only" && before !== kind && before !== "variadic positional";
    const type = annotation ? `: ${print(annotation, true)}` : "";
    const own = starredName(parameter) + type + (value ? ` = ${print(value, false)}` : "");
    return [...(opensKeywords ? ["*"] : []), own, ...(kind === "positional-only" && after !== kind ? ["/"] : [])];
  });
}

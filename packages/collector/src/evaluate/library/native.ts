import type { Run } from "../run.ts";
import { type Arguments, known, type Native, type Value } from "../values.ts";

/** Returns nothing where the result cannot be known. */
export type Implementation = (values: (Value | undefined)[], run: Run, given: Arguments) => Value | undefined;

/** `signature` is a name and the parameters that may be given by keyword, as in `split sep maxsplit`. */
export function native(signature: string, implementation: Implementation): Native {
  const [name = "", ...names] = signature.split(" ");
  return {
    kind: "native",
    name,
    call(given, run) {
      const values: (Value | undefined)[] = [...given.positional];
      for (const [index, own] of names.entries()) if (given.keywords.has(own)) values[index] = given.keywords.get(own);
      for (const value of values) run.budget.spendOnText(typeof value === "string" ? value.length : 10);
      return known(implementation(values, run, given));
    },
  };
}

export function natives(implementations: Record<string, Implementation>): Map<string, Native> {
  const all = Object.entries(implementations).map(([signature, own]) => native(signature, own));
  return new Map(all.map((own) => [own.name, own]));
}

/** Methods by name. Each is made for its owner, and takes it first. */
export function methods<Owner>(
  implementations: Record<string, (owner: Owner, ...rest: Parameters<Implementation>) => Value | undefined>,
): (owner: Owner, name: string) => Native | undefined {
  const table = new Map(Object.entries(implementations).map((entry) => [entry[0].split(" ")[0], entry]));
  return (owner, name) => {
    const [signature, method] = table.get(name) ?? [];
    return signature && method ? native(signature, (...rest) => method(owner, ...rest)) : undefined;
  };
}

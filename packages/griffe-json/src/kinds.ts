/** Reads a value of one of Griffe's enumerations by its words alone, and in the form of its member's name too. */
function enumeration<const Kind extends string>(what: string, kinds: Kind[]): (written: unknown) => Kind {
  const wordsOf = (text: string) => text.toLowerCase().replace("variadic", "var").replace(/[ _-]/g, "");
  const byWords = new Map(kinds.map((kind) => [wordsOf(kind), kind]));
  return (written) => {
    const kind = kinds.find((it) => it === written) ?? byWords.get(wordsOf(String(written)));
    if (!kind) throw new Error(`\`${written}\` is not a known kind of ${what}`);
    return kind;
  };
}

export const memberKind = enumeration("object", ["module", "class", "function", "attribute", "alias", "type alias"]);
export const typeParameterKind = enumeration("type parameter", ["type-var", "type-var-tuple", "param-spec"]);
export const parameterKind = enumeration("parameter", [
  "positional-only",
  "positional or keyword",
  "variadic positional",
  "keyword-only",
  "variadic keyword",
]);

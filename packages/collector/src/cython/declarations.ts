import { oneLine } from "../syntax/one-line.ts";
import { pythonExpression } from "./expressions.ts";
import { isName, itemsOf, splitAt, tokensOf, wordsOf } from "./tokens.ts";

/** The type of what may be anything. It gives no annotation. */
export const anyType = "object";

const qualifier = /^(?:const|volatile|struct|union|enum|&)$/;
const deepestType = 10;
/** What Cython converts each C++ container to. */
const containers = new Map([
  ...["list", "vector", "deque"].map((name) => [name, "list"] as const),
  ...["set", "unordered_set"].map((name) => [name, "set"] as const),
  ...["dict", "map", "unordered_map"].map((name) => [name, "dict"] as const),
  ...["tuple", "pair"].map((name) => [name, "tuple"] as const),
]);

const isMemoryView = (word: string) => word[0] === "[" && wordsOf(word.slice(1, -1)).includes(":");

/** A C type in Python's syntax. Its names are still C's: what they stand for may be declared in another file. */
export function typeOf(declared: string[], depth = 0): string {
  const words = declared.filter((word) => !qualifier.test(word));
  const names = words.filter(isName);
  const name = names.at(-1);
  const brackets = words.find((word) => /^[[(]/.test(word));
  if (depth > deepestType) return anyType;
  const items = itemsOf(brackets?.slice(1, -1) ?? "")
    .map((item) => typeOf(wordsOf(item), depth + 1))
    .join(", ");
  if (words.some(isMemoryView)) return "collections.abc.Buffer";
  if (brackets?.[0] === "(") return words.length === 1 && items ? `tuple[${items}]` : anyType;
  if (!name || words.includes("**")) return anyType;
  if (words.includes("*")) return name === "char" ? "bytes" : anyType;
  if (!brackets) return name;
  if (/^\[\d*\]$/.test(brackets)) return name === "char" ? "bytes" : `list[${name}]`;
  const container = containers.get(name);
  // The brackets of `ndarray[double, ndim=2]` say how to index it in C.
  return container && items ? `${container}[${items}]` : name;
}

/** An annotation may be a memory view too: `values: double[:]`. */
function writtenType(annotation: string): string {
  const words = wordsOf(annotation);
  return words.some(isMemoryView) ? typeOf(words) : annotation;
}

/** The name in `const char *text` or `int sizes[3]`, and the words of its type. */
export function declaratorOf(text: string): { name: string; type: string[] } | undefined {
  const words = wordsOf(text);
  const at = words.findLastIndex(isName);
  const name = words[at];
  return name ? { name, type: words.toSpliced(at, 1).filter((word) => !/^["']/.test(word)) } : undefined;
}

/** The variables of `int a, *b = NULL`. Each has the first one's type, but its own stars and brackets. */
export function variablesOf(text: string): { name: string; type: string }[] {
  const items = itemsOf(text).map((item) => splitAt(item, "=")[0]);
  const first = wordsOf(items[0] ?? "");
  const shared = first.slice(0, first.findLastIndex(isName)).filter((word) => word[0] !== "*");
  const plain = typeOf(shared);
  return items.flatMap((item, index) => {
    const { name, type = [] } = declaratorOf(item) ?? {};
    if (!name || (type.at(-1)?.[0] === "(" && wordsOf(item).at(-1) !== name)) return [];
    return { name, type: index === 0 ? typeOf(type) : type.length > 0 ? typeOf([plain, ...type]) : plain };
  });
}

function pythonParameter(text: string, isFirst: boolean): string {
  const [left, value] = splitAt(text, "=");
  const tokens = tokensOf(left);
  const [before, keyword, none] = [-3, -2, -1].map((at) => tokens.at(at));
  const allowance =
    before && before.text !== "is" && none?.text === "None" ? /^(?:not|or)$/.exec(keyword?.text ?? "")?.[0] : undefined;
  const [declared, written] = splitAt(allowance ? left.slice(0, before?.end) : left, ":");
  const declarator = /^[*/]/.test(declared) ? undefined : declaratorOf(declared);
  if (!declarator || /^lambda\b/.test(declared)) return text;
  const isSelf = isFirst && declarator.name === "self";
  const type = isSelf ? anyType : typeOf(declarator.type);
  const takesNone = allowance === "or" || (value === "None" && allowance !== "not");
  const annotation = written ? writtenType(written) : type === anyType ? "" : type + (takesNone ? " | None" : "");
  // A declaration only says that there is a default.
  const given = value === "*" || value === "?" ? "..." : value && pythonExpression(value);
  return declarator.name + (annotation && `: ${annotation}`) + (given === undefined ? "" : ` = ${given}`);
}

/** The parts of a `def`, from its header; or of a `cpdef`, from what follows that word. Each is Python, on one line. */
export function signatureOf(header: string): { name: string; parameters: string; returns: string } | undefined {
  const tokens = tokensOf(header);
  const at = tokens.findIndex(({ text }, index) => index > 0 && text[0] === "(");
  const list = tokens[at];
  const declarator = list && declaratorOf(header.slice(0, list.start));
  if (!list || !declarator) return undefined;
  const items = itemsOf(list.text.slice(1, -1));
  const parameters = items.map((item, index) => pythonParameter(oneLine(item), index === 0));
  const written = splitAt(header.slice(list.end), "->")[1];
  const type = written ? writtenType(oneLine(written)) : typeOf(declarator.type);
  const returns = type === anyType ? "" : type;
  return { name: declarator.name, parameters: parameters.join(", "), returns };
}

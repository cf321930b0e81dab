import { code, lookUp } from "@repydoc/diff";
import type { Item } from "@repydoc/docstrings";
import type { Parameter, PyFunction } from "@repydoc/model";
import { at, documentedParameters, type Rule, type Subject } from "../subject.ts";

type Literal = string | number | boolean | null;

const keywords: Record<string, Literal> = { true: true, false: false, none: null };

/** A number, a keyword or a simple string. Prose may have `true` for `True`. */
function literalOf(text: string): Literal | undefined {
  if (Object.hasOwn(keywords, text.toLowerCase())) return keywords[text.toLowerCase()];
  if (/^[-+]?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) return Number(text.replaceAll("_", ""));
  return /^(["'])([^"'\\]*)\1$/.exec(text)?.[2];
}

/** The words before a default: "Defaults to", "default:", "The default value is", "(default", "by default". */
const leadIn = /(?:\bdefaults? to|\bdefault(?: value)?(?: is\b:?|\s*[:=])|(?<=\()default |, by default)\s*/gi;
/** A value, perhaps in backticks, that ends its sentence. "10 seconds" and "True if …" may mean something else. */
const statedValue = /^(`*)("[^"\n]*"|'[^'\n]*'|[-+]?\.?\w+(?:\.\d+)?(?:e-\d+)?)\1(?=\.?\s*$|\.\s|\.?[)\]])/;

/** The default that an entry states, unless it states several. */
function statedDefault({ default: given, description }: Item): string | undefined {
  const texts = given ? [given] : description.text.split(leadIn).slice(1);
  const [, ticks, value] = (texts.length === 1 && statedValue.exec(texts[0] ?? "")) || [];
  // A word in backticks may be a constant's name as well as a string.
  return value && literalOf(value) === undefined && ticks && /^[a-z]+$/.test(value) ? `\`${value}\`` : value;
}

/** A default's value, through a named constant too. */
function actualDefault(
  { default: value }: Parameter,
  callable: PyFunction,
  { collector }: Subject,
): Literal | undefined {
  const named =
    value &&
    !value.scope &&
    /^[\w.]+$/.test(value.text) &&
    lookUp({ collector, object: callable }, value.text).side?.object;
  const isConstant = named && named.kind === "attribute" && !named.labels.includes("enum-member");
  return literalOf((isConstant ? named.value : value)?.text ?? "");
}

/** Like `None`, these stand for a value that the function works out, which is the one to document. */
const standIn = /^(?:|warn|deprecated|default|unset|no_default|__\w+__|<.*>)$/;

const plain = (text: string) => text.toLowerCase().replaceAll(" ", "");

function contradicts(stated: string, actual: Literal): boolean {
  const said = stated.startsWith("`")
    ? typeof actual === "string"
      ? stated.slice(1, -1)
      : undefined
    : literalOf(stated);
  if (said === undefined) return false;
  if (actual === null || (said === null && !actual)) return false;
  if (typeof actual === "string")
    return typeof said === "string" && !standIn.test(actual) && plain(said) !== plain(actual);
  return said === null || Number(said) !== Number(actual);
}

export const wrongDefault: Rule = (subject) => {
  const { callable } = subject;
  if (!callable?.implemented) return [];
  return documentedParameters(subject)
    .flat()
    .flatMap(({ name, item, docs }) => {
      const parameter = callable.parameters.find((it) => it.name === name && !it.kind.startsWith("variadic"));
      const stated = parameter && item.names.length === 1 ? statedDefault(item) : undefined;
      if (!parameter || stated === undefined) return [];
      const actual = actualDefault(parameter, callable, subject);
      // A class that inherits its constructor, or an entry that lists options, may speak of another default.
      const isItsOwn =
        callable.path.startsWith(subject.object.path) && !/\n\n|: /.test(item.description.text.replace(leadIn, ""));
      const isWrong = parameter.default
        ? actual !== undefined && contradicts(stated, actual)
        : isItsOwn && literalOf(stated) !== undefined;
      if (!isWrong) return [];
      const truth = parameter.default ? `it is ${code(parameter.default.text)}` : "it has none";
      return {
        ...at(docs, item),
        message: `The default of \`${name}\` is documented as ${code(stated.replaceAll("`", ""))}, and ${truth}`,
      };
    });
};

import type { Collector } from "@repydoc/collector";
import { type ParseOptions, parseDocstring, type Section } from "@repydoc/docstrings";
import type { Docstring, PyFunction, PyObject, Signature } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";
import { mistakesIn } from "../sections/mistakes.ts";
import type { Docs } from "./entry.ts";

function styleOf(docstring: Docstring, paths: string[], options: Options): ParseOptions["style"] {
  if (docstring.style === "google" || docstring.style === "numpy" || docstring.style === "sphinx")
    return docstring.style;
  const matches = (pattern: string) => {
    const parts = pattern.split("*").map((part) => part.replace(/[^\w]/g, "\\$&"));
    return paths.some((path) => new RegExp(`^${parts.join(".*")}(\\.|$)`).test(path));
  };
  const [best] = Object.entries(options.docstring_style_by_path)
    .filter(([pattern]) => matches(pattern))
    .sort(([a], [b]) => b.length - a.length);
  return best ? best[1] : options.docstring_style;
}

function isShown({ kind }: Section, options: Options): boolean {
  const name = `show_docstring_${kind.replace(" ", "_")}`;
  return Boolean(options[(name in options ? name : "show_docstring_description") as keyof Options]);
}

function ownerKind(owner: PyObject): ParseOptions["owner"] {
  if (owner.kind === "function") return owner.name === "__init__" ? "init" : "function";
  if (owner.kind === "attribute" && owner.labels.includes("property")) return "property";
  return owner.kind === "type alias" ? "attribute" : owner.kind;
}

/** The names that a docstring may document. A decorator may change them, but authors document those that they see. */
function knownParameters(signature: Signature | PyFunction): Pick<ParseOptions, "parameters" | "annotated"> {
  const parameters = [signature, ...("overloads" in signature ? signature.overloads : [])].flatMap(
    (it) => it.parameters,
  );
  return {
    parameters: {
      names: parameters.map((parameter) => parameter.name),
      acceptsKeywords: parameters.some((parameter) => parameter.kind === "variadic keyword"),
      acceptsPositionals: parameters.some((parameter) => parameter.kind === "variadic positional"),
    },
    annotated: [
      ...parameters.filter((it) => it.annotation).map((it) => it.name),
      ...(signature.returns ? ["return"] : []),
    ],
  };
}

export interface DocsRequest {
  docstring: Docstring;
  owner: PyObject;
  signature?: Signature;
  /** The path that the object is shown under. */
  path: string;
  idPrefix?: string;
  /** Whether its parameters should be those of the signature. Not so for a docstring that was written for another. */
  checked?: boolean;
  /** Takes out the problems that the code around the docstring explains, for a caller that will not render it. */
  collector?: Collector;
}

export function parseDocs(
  { docstring, owner, signature, path, idPrefix, checked, collector }: DocsRequest,
  options: Options,
  parse = parseDocstring,
): Docs {
  const parsed = parse(docstring.text, {
    style: styleOf(docstring, [path, owner.path], options),
    options: options.docstring_options ?? undefined,
    owner: ownerKind(owner),
    idPrefix,
    ...(signature && checked && knownParameters(signature)),
  });
  const docs = { docstring, owner, signature, parsed, sections: parsed.sections.filter((it) => isShown(it, options)) };
  if (collector) parsed.problems = mistakesIn(docs, collector);
  return docs;
}

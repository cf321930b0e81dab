import type { Collector } from "@repydoc/collector";
import { type ParseOptions, parseDocstring, type Section } from "@repydoc/docstrings";
import type { Docstring, PyFunction, PyObject, Signature } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";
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
    },
    annotated: [
      ...parameters.filter((it) => it.annotation).map((it) => it.name),
      ...(signature.returns ? ["return"] : []),
    ],
  };
}

interface DocsRequest {
  docstring: Docstring;
  owner: PyObject;
  signature?: Signature;
  /** The path that the object is shown under. */
  path: string;
  idPrefix?: string;
  /** Whether its parameters should be those of the signature. Not so for a docstring that was written for another. */
  checked?: boolean;
}

export function parseDocs(
  { docstring, owner, signature, path, idPrefix, checked }: DocsRequest,
  options: Options,
): Docs {
  const parsed = parseDocstring(docstring.text, {
    style: styleOf(docstring, [path, owner.path], options),
    options: options.docstring_options ?? undefined,
    owner: ownerKind(owner),
    idPrefix,
    ...(signature && checked && knownParameters(signature)),
  });
  return { docstring, owner, signature, parsed, sections: parsed.sections.filter((it) => isShown(it, options)) };
}

const isParameters = ({ kind }: Section) => kind === "parameters" || kind === "other parameters";

/** What `-> Annotated[T, Doc(…)]` says, as a section of its own, unless the docstring has one. */
function returnsDocs(object: PyFunction, own: Docs | undefined, path: string, options: Options): Docs[] {
  const docstring = object.returnsDocstring;
  if (!docstring || !options.show_docstring_returns || own?.sections.some(({ kind }) => kind === "returns")) return [];
  const docs = parseDocs({ docstring, owner: object, signature: object, path, idPrefix: `${path}.return` }, options);
  const start = { line: 1, column: 1 };
  const item = { ...start, names: [], description: { ...start, text: docstring.text } };
  return [{ ...docs, sections: [{ ...start, kind: "returns", items: [item] }] }];
}

/** An object's docstring, and that of the `__init__` that is merged into it. */
export function docsOf(
  collector: Collector,
  object: PyObject,
  path: string,
  idPrefix: string,
  options: Options,
): Docs[] {
  const inherit = options.inherit_docstrings;
  const initializer = object.kind === "class" ? collector.initializer(object) : undefined;
  const signature = object.kind === "function" ? object : initializer;
  const isOwnInit = initializer?.path === `${object.path}.__init__`;
  const own = collector.docstring(object, { inherit });
  // A partial may have its target's docstring, which describes the parameters that it has bound too.
  const isPartial = object.labels.includes("partial");
  const checked = own?.owner.path === object.path && !isPartial && (object.kind === "function" || isOwnInit);
  const docs = own ? [parseDocs({ ...own, signature, path, idPrefix, checked }, options)] : [];
  if (object.kind === "function") return [...docs, ...returnsDocs(object, docs[0], path, options)];

  const init = initializer && options.merge_init_into_class ? collector.docstring(initializer, { inherit }) : undefined;
  if (!init || init.docstring.text === own?.docstring.text) return docs;
  const isOwn = isOwnInit && init.owner.path === initializer?.path;
  const merged = parseDocs({ ...init, signature, path, idPrefix: `${idPrefix}.__init__`, checked: isOwn }, options);
  if (isOwn) return [...docs, merged];
  // A base's constructor speaks of the base. Only what it says of this class's parameters holds here.
  if (docs[0]?.sections.some(isParameters)) return docs;
  const names = new Set(initializer?.parameters.map((parameter) => parameter.name));
  const sections = merged.sections.flatMap((section) => {
    if (!isParameters(section) || !("items" in section)) return [];
    const items = section.items.filter((item) => item.names.some((name) => names.has(name.replace(/^\*+/, ""))));
    return items.length > 0 ? [{ ...section, items }] : [];
  });
  return sections.length > 0 ? [...docs, { ...merged, sections }] : docs;
}

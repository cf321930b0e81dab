import type { Collector } from "@repydoc/collector";
import type { Section } from "@repydoc/docstrings";
import type { PyFunction } from "@repydoc/model";
import type { Options } from "../options/declarations.ts";
import { titleOf } from "../options/titles.ts";
import { type DocsRequest, parseDocs } from "./docs.ts";
import type { Docs, Meaning } from "./entry.ts";
import { withIncludes } from "./includes.ts";
import type { Gained } from "./passed-on.ts";
import { recentParser } from "./recent-docstrings.ts";

const isParameters = ({ kind }: Section) => kind === "parameters" || kind === "other parameters";

function parseWhole(collector: Collector, request: DocsRequest, options: Options): Docs {
  const { docstring, problems } = withIncludes(collector, request.docstring);
  const docs = parseDocs({ ...request, docstring }, options, recentParser(collector));
  docs.parsed.problems.push(...problems);
  return docs;
}

/** What a docstring says of these parameters. */
function parameterSections({ sections }: Docs, names: Set<string>): Section[] {
  return sections.flatMap((section) => {
    if (!isParameters(section) || !("items" in section)) return [];
    const items = section.items.filter((item) => item.names.some((name) => names.has(name.replace(/^\*+/, ""))));
    return items.length > 0 ? [{ ...section, items }] : [];
  });
}

/** The names of all that some docstrings list. */
export function listedNames(all: Docs[]): string[] {
  return all
    .flatMap(({ sections }) => sections.flatMap((it) => ("items" in it ? it.items.flatMap((item) => item.names) : [])))
    .map((name) => name.replace(/^\*+/, ""));
}

/** What the docstrings of overridden methods say of the parameters that are gained from them, and that `own` are silent on. */
export function gainedDocs(
  collector: Collector,
  gained: Gained[],
  own: Docs[],
  path: string,
  options: Options,
): Docs[] {
  const told = new Set(listedNames(own));
  return gained.flatMap(({ base, from, parameters }) => {
    const names = new Set(parameters.map(({ name }) => name).filter((name) => !told.has(name)));
    const title = `${titleOf("inherited_from", options)} ${base.name}`;
    return (from.name === "__init__" ? [base, from] : [from]).flatMap((object) => {
      const found = collector.docstring(object, { inherit: options.inherit_docstrings });
      if (!found) return [];
      const signature = { ...from, parameters };
      const docs = parseDocs({ ...found, signature, path, idPrefix: `${path}.${object.path}` }, options);
      const sections = parameterSections(docs, names).map((section) => ({ ...section, title }));
      for (const name of listedNames([{ ...docs, sections }])) names.delete(name);
      // Its mistakes are told where it is shown itself.
      return sections.length > 0 ? [{ ...docs, sections, parsed: { ...docs.parsed, problems: [] } }] : [];
    });
  });
}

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
export function docsOf(collector: Collector, { object, named }: Meaning, path: string, options: Options): Docs[] {
  const inherit = options.inherit_docstrings;
  const initializer = object.kind === "class" ? collector.initializer(object) : undefined;
  const signature =
    object.kind === "class" ? collector.constructorOf(object) : object.kind === "function" ? object : undefined;
  const isOwnInit = initializer?.path === `${object.path}.__init__`;
  const own =
    named === object
      ? collector.docstring(object, { inherit })
      : (collector.docstring(named) ??
        collector.docstring(object, { inherit }) ??
        collector.docstring(named, { inherit }));
  // A partial may have its target's docstring, which describes the parameters that it has bound too.
  const isPartial = object.labels.includes("partial");
  const checked =
    own?.owner.path === object.path &&
    !isPartial &&
    (object.kind === "function" || (isOwnInit && signature === initializer));
  const docs = own ? [parseWhole(collector, { ...own, signature, path, idPrefix: path, checked }, options)] : [];
  if (object.kind === "function") return [...docs, ...returnsDocs(object, docs[0], path, options)];

  const init = initializer && options.merge_init_into_class ? collector.docstring(initializer, { inherit }) : undefined;
  if (!init || init.docstring.text === own?.docstring.text) return docs;
  const isOwn = isOwnInit && init.owner.path === initializer?.path;
  const merged = parseWhole(
    collector,
    { ...init, signature, path, idPrefix: `${path}.__init__`, checked: isOwn && signature === initializer },
    options,
  );
  if (isOwn) return [...docs, merged];
  // A base's constructor speaks of the base. Only what it says of this class's parameters holds here.
  if (docs[0]?.sections.some(isParameters)) return docs;
  const sections = parameterSections(merged, new Set(signature?.parameters.map((parameter) => parameter.name)));
  return sections.length > 0 ? [...docs, { ...merged, sections }] : docs;
}

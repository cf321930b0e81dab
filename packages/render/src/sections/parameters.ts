import type { Block, Item } from "@repydoc/docstrings";
import { type Parameter, type PyObject, starredName, type TypeParameter } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { annotationPieces, valuePieces, writtenTypePieces } from "../code/expression.ts";
import { lexPython } from "../code/lexer.ts";
import { inlinePieces } from "../code/pieces.ts";
import { entryHistory, versionBadges } from "../history.ts";
import { htmlForm, section } from "../nodes.ts";
import { parseDocs } from "../outline/docs.ts";
import { prose } from "../prose.ts";
import type { SectionInput, State } from "../state.ts";
import { docstringSections } from "./docstring.ts";
import { layOutRows, type Row } from "./rows.ts";

type Input = SectionInput<"parameters" | "other parameters" | "type parameters">;

export const nameCode = (name: string): PhrasingContent => ({
  type: "inlineCode",
  value: name,
  data: htmlForm("code", "name"),
});

/** What the signature says of a parameter. `holder` is the function that has it. */
function signatureFacts(
  parameter: Parameter | TypeParameter | undefined,
  holder: PyObject,
  state: State,
): Partial<Row> {
  if (!parameter) return {};
  const { annotation, default: value, kind } = parameter;
  const versions = state.options.show_labels ? entryHistory(state).parameters?.get(parameter.name) : undefined;
  return {
    badges: versions && versionBadges(versions, state),
    type: annotation && inlinePieces(annotationPieces(annotation, holder, state), state.version),
    default: value && inlinePieces(valuePieces(value, holder, state), state.version),
    note: !value && /positional-only|or keyword|keyword-only/.test(kind) ? "required" : undefined,
  };
}

function itemRow(item: Item, { docs, kind }: Input, state: State): Row {
  const { object, initializer } = state.entry;
  const known: (Parameter | TypeParameter)[] =
    kind === "type parameters"
      ? "typeParameters" in object
        ? object.typeParameters
        : []
      : (docs.signature?.parameters ?? []);
  const find = (name = "") => known.find((it) => it.name === name.replace(/^\*+/, ""));
  const holder =
    object.kind === "class" && kind !== "type parameters"
      ? (initializer ?? state.collector.initializer(object) ?? object)
      : object;
  const facts = signatureFacts(find(item.names[0]), holder, state);
  const ids = state.entry.itemIds.get(item);
  return {
    names: item.names.map((name) => {
      const parameter = find(name);
      return { content: nameCode(parameter ? starredName(parameter) : name), id: ids?.get(name) };
    }),
    type: item.type ? inlinePieces(writtenTypePieces(item.type, docs.owner, state), state.version) : facts.type,
    default: item.default ? inlinePieces(lexPython(item.default)) : item.names.length === 1 ? facts.default : undefined,
    badges: item.names.length === 1 ? facts.badges : undefined,
    note: item.optional ? "optional" : facts.note,
    description: prose(item.description, docs, state),
  };
}

/** The parameters that are documented outside the docstring: by `Doc(…)`, or as fields. */
function describedRows(state: State): Row[] {
  const { entry, options } = state;
  const holder = entry.initializer ?? entry.object;
  return entry.describedParameters.flatMap((parameter) => {
    const { docstring } = parameter;
    if (!docstring) return [];
    const docs = parseDocs(
      { docstring, owner: holder, path: entry.path, idPrefix: `${entry.path}.${parameter.name}` },
      options,
    );
    return {
      ...signatureFacts(parameter, holder, state),
      names: [{ content: nameCode(starredName(parameter)), id: entry.itemIds.get(parameter)?.get(parameter.name) }],
      description: docstringSections([docs], state),
    };
  });
}

export function parameters(input: Input, state: State): Block[] {
  const { kind, title, withDescribed } = input;
  const rows = [
    ...input.items.map((item) => itemRow(item, input, state)),
    ...(withDescribed ? describedRows(state) : []),
  ];
  const withHeadings =
    kind === "type parameters" ? state.options.type_parameter_headings : state.options.parameter_headings;
  const key = kind === "parameters" ? kind : kind === "type parameters" ? "type_parameters" : "other_parameters";
  return [section(key, title ?? state.title(key), layOutRows(rows, state, withHeadings && !input.docs.isOverload))];
}

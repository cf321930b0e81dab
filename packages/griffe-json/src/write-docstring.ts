import type { Collector } from "@repydoc/collector";
import type { Item, ParseOptions, parseDocstring, Section } from "@repydoc/docstrings";
import type { Docstring, Parameter, PyObject } from "@repydoc/model";
import { griffeExpression } from "./write-expression.ts";

export interface DocstringOptions extends Pick<ParseOptions, "style" | "options"> {
  /** Passed in, so that a plain dump need not load it. */
  parse: typeof parseDocstring;
}

/** Prose and sessions at the prompt, in turns. */
function examplesOf(text: string): string[][] {
  const parts = text.split(/(^>>>.*(?:\n.+)*)/m).map((part, index) => [index % 2 ? "examples" : "text", part.trim()]);
  return parts.filter(([, part]) => part);
}

/** A docstring's sections, as Griffe lists them under `parsed`. */
export function parsedSections(
  docstring: Docstring,
  object: PyObject,
  { parse, style, options }: DocstringOptions,
  collector: Collector,
): unknown[] {
  const parameters: Parameter[] = object.kind === "function" ? object.parameters : [];
  const write = (text: string | undefined, annotation = false) =>
    text === undefined ? null : griffeExpression(collector.expression(text, { annotation }));

  function entriesOf(item: Item, kind: string): unknown[] {
    const description = item.description.text;
    if (kind === "raises" || kind === "warns") return [{ annotation: write(item.type, true), description }];
    return (item.names.length > 0 ? item.names : [""]).map((name) => {
      const parameter = kind.endsWith("parameters")
        ? parameters.find((own) => own.name === name.replace(/^\*+/, ""))
        : undefined;
      const written = kind === "returns" && object.kind === "function" ? object.returns : parameter?.annotation;
      const value = write(item.default ?? parameter?.default?.text);
      return {
        name,
        annotation: write(item.type ?? written?.text, true),
        description,
        ...(value !== null && { value }),
      };
    });
  }

  function sectionOf(section: Section): object {
    const admonition = (annotation: string, description: string) => ({
      kind: "admonition",
      value: { annotation, description },
    });
    if ("items" in section) {
      if (section.kind !== "see also")
        return { kind: section.kind, value: section.items.flatMap((item) => entriesOf(item, section.kind)) };
      const lines = section.items.map(({ names, description }) =>
        [names.join(", "), description.text].filter(Boolean).join(": "),
      );
      return admonition("see-also", lines.join("\n"));
    }
    const { text } = section.prose;
    if (section.kind === "text") return { kind: "text", value: text };
    if (section.kind === "examples") return { kind: "examples", value: examplesOf(text) };
    if (section.kind === "deprecated")
      return { kind: "deprecated", value: { annotation: section.version ?? "", description: text } };
    return admonition(section.kind === "admonition" ? section.label.replaceAll(" ", "-") : section.kind, text);
  }

  const owner = object.kind === "type alias" ? "attribute" : object.kind;
  const { sections } = parse(docstring.text, { options, style: style ?? null, owner });
  return sections.map((section) => ({ ...sectionOf(section), title: section.title }));
}

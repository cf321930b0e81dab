import { isMapping, type Place, type Problem } from "@repydoc/model";
import { type Options, readOptions } from "@repydoc/render";
import type { LeafDirective } from "mdast-util-directive";
import type { Written } from "./syntax/construct.ts";
import { readYaml, type Yaml } from "./yaml.ts";

export interface Directive {
  identifier: string;
  place: Place;
  options: Partial<Options>;
  problems: Problem[];
}

/** remark-directive may have parsed the generic form first, and has then read `__len__` as emphasis. */
function writtenOf(node: LeafDirective, markdown: string): Written {
  if (node.data?.autodoc) return node.data.autodoc;
  const source = markdown.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0);
  const [first] = node.children;
  const identifier = /^::autodoc\[([^\]]*)\]/.exec(source)?.[1] ?? (first?.type === "text" ? first.value : "");
  const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => [name, value ?? ""]);
  return { identifier: identifier.trim(), attributes: Object.fromEntries(attributes), yaml: [] };
}

/** An attribute's text as the value that the same text would be in YAML. A bare attribute is `true`. */
function attributeValue(text: string): unknown {
  const { value, problems } = readYaml(text);
  const isStructure = typeof value === "object" && /^\s*([[{]|null$)/.test(text);
  return (
    text === "" || (problems.length === 0 && (isStructure || /^(boolean|number)$/.test(typeof value)) ? value : text)
  );
}

/** mkdocstrings takes the last of two equal keys, so pages that were written for it may have them. */
function readOptionsYaml(text: string, start: Place): Yaml {
  const strict = readYaml(text, start);
  const twice = strict.problems.find(({ message }) => message.includes("keys must be unique"));
  if (!twice) return strict;
  const lenient = readYaml(text, start, [], false);
  const message = "This key is given twice; the last one holds";
  return { ...lenient, problems: [{ ...twice, severity: "warning", message }, ...lenient.problems] };
}

/** Options by their text. Thousands of generated pages have the same, and YAML is slow to read. */
const faultless = new Map<string, Partial<Options>>();

export function readDirective(node: LeafDirective, markdown: string): Directive {
  const { identifier, level, attributes = {}, yaml } = writtenOf(node, markdown);
  // One from a snippet knows its own file.
  const place: Place = (node.data as { place?: Place } | undefined)?.place ?? {
    line: node.position?.start.line,
    column: node.position?.start.column,
  };
  const directive: Directive = { identifier: identifier.normalize("NFKC"), place, options: {}, problems: [] };
  const fail = (message: string, at: Place) =>
    directive.problems.push({ ruleId: "bad-option", severity: "error", message, ...at });
  const add = (written: Record<string, unknown>, placeOf: (keys: string[]) => Place) => {
    const { options, problems } = readOptions(written);
    Object.assign(directive.options, options);
    directive.problems.push(...problems.map(({ keys, ...problem }) => ({ ...problem, ...placeOf(keys) })));
  };

  add(Object.fromEntries(Object.entries(attributes).map(([name, text]) => [name, attributeValue(text)])), () => place);
  const text = yaml.join("\n");
  const known = faultless.get(text);
  if (known) Object.assign(directive.options, known);
  else if (text) {
    const { value, placeOf, problems } = readOptionsYaml(text, {
      file: place.file,
      line: (place.line ?? 0) + 1,
    });
    directive.problems.push(...problems);
    if (isMapping(value)) {
      const { handler = "python", options, ...bare } = value;
      if (handler !== "python")
        fail(`Only the \`python\` handler exists here, not \`${handler}\``, placeOf(["handler"]));
      add(bare, placeOf);
      if (isMapping(options)) add(options, (keys) => placeOf(["options", ...keys]));
      else if (options != null) fail("`options` takes a mapping, such as `members: [add]`", placeOf(["options"]));
    } else if (value != null)
      fail("The indented lines below a directive must be options, such as `members: [add]`", placeOf([]));
    if (faultless.size >= 1000) faultless.clear();
    const isOwn = Object.keys(attributes).length === 0;
    if (isOwn && directive.problems.length === 0) faultless.set(text, { ...directive.options });
  }
  if (level) directive.options.heading_level = level;
  return directive;
}

import type { Collector } from "@repydoc/collector";
import { type Item, parseDocstring, type Section } from "@repydoc/docstrings";
import { explain, type PyFunction, type PyObject } from "@repydoc/model";
import type { ObjectRequest } from "./request.ts";
import { parameterKinds } from "./signature.ts";
import type { Spelling } from "./spelling.ts";

export interface Asking {
  collector: Collector;
  spelling: Spelling;
  request: ObjectRequest;
}

interface WireSection {
  type: string;
  value: unknown;
}

const styles = { google: "google", numpy: "numpy", "restructured-text": "sphinx", markdown: null } as const;

function parameterOf(item: Item, name: string, callable: PyFunction | undefined, spelling: Spelling): object {
  const parameter = callable?.parameters.find((it) => it.name === name.replace(/^\*+/, ""));
  const value = callable && parameter?.default && spelling.value(parameter.default, callable);
  const [isArgs, isKwargs] = [parameter?.kind === "variadic positional", parameter?.kind === "variadic keyword"];
  return {
    description: item.description.text,
    annotation: item.type ?? (callable ? spelling.type(parameter?.annotation, callable) : ""),
    name,
    kind: parameter ? parameterKinds[parameter.kind] : "None",
    default: value ?? (isArgs ? "()" : isKwargs ? "{}" : ""),
    is_optional: value !== undefined,
    is_required: value === undefined,
    is_args: isArgs,
    is_kwargs: isKwargs,
  };
}

/** An Examples section as runs of prose and of console sessions. */
function examplesOf(text: string, trims: boolean): [string, string][] {
  const pieces = text.split(/(^```[\s\S]*?^```$|^>>>.*(?:\n.+)*)/m);
  const runs: [string, string][] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (piece.startsWith(">>>")) {
      runs.push(["examples", trims ? piece.replace(/ *# *doctest:.*$|^ *<BLANKLINE> *$/gm, "") : piece]);
    } else if (last?.[0] === "markdown") last[1] += piece;
    else if (piece.trim()) runs.push(["markdown", piece.replace(/^\n+/, "")]);
  }
  return runs.map(([kind, value]) => [kind, value.replace(/\n\n$/, "\n")]);
}

function structured(
  section: Section,
  object: PyObject,
  { collector, spelling, request }: Asking,
): WireSection | undefined {
  if (section.kind === "examples")
    return {
      type: "examples",
      value: examplesOf(section.prose.text, request.docstring_options?.trim_doctest_flags ?? true),
    };
  if (!("items" in section)) return undefined;
  const { kind, items } = section;
  const callable =
    object.kind === "class" ? collector.initializer(object) : object.kind === "function" ? object : undefined;
  const named = items.flatMap((item) => item.names.map((name) => ({ item, name })));
  if (kind === "parameters" || kind === "other parameters") {
    const value = named.map(({ item, name }) => parameterOf(item, name, callable, spelling));
    return { type: kind === "parameters" ? kind : "keyword_args", value };
  }
  if (kind === "raises")
    return {
      type: "exceptions",
      value: items.map((it) => ({ description: it.description.text, annotation: it.type ?? "" })),
    };
  if (kind === "attributes") {
    const members = collector.members(object, { inherited: true });
    const value = named.map(({ item, name }) => {
      const member = members.find((it) => it.name === name)?.object();
      const declared = member?.kind === "attribute" ? spelling.type(member.annotation, member) : "";
      return { name, description: item.description.text, annotation: item.type ?? declared };
    });
    return { type: kind, value };
  }
  if (kind !== "returns" && kind !== "yields") return undefined;
  const declared =
    object.kind === "function" ? object.returns : object.kind === "attribute" ? object.annotation : undefined;
  // The protocol has room for one value, so several are told in its description.
  const told = items.map(({ names, type, description }) => {
    const label = items.length > 1 ? (names[0] ?? type) : undefined;
    return label ? `${label}: ${description.text}` : description.text;
  });
  const annotation = (items.length === 1 && items[0]?.type) || spelling.type(declared, object);
  return { type: kind.slice(0, -1), value: { description: told.join("\n"), annotation } };
}

/** A section that the protocol has no form for, as Markdown. `written` is its text in the docstring. */
function markdownOf(section: Section, written: string, { docstring_options: options }: ObjectRequest): string {
  if (section.kind === "text") return section.prose.text;
  const [, words, title] = /^([\w -]+):(?: +(.+))?\n(?= )/.exec(written) ?? [];
  if (!words || options?.replace_admonitions === false) return written;
  return written.replace(/.*/, () => `!!! ${words.toLowerCase()}${title ? ` "${title}"` : ""}`);
}

export function sectionsOf(
  text: string,
  object: PyObject,
  asking: Asking,
): { sections: WireSection[]; errors: string[] } {
  const style = styles[asking.request.docstring_style ?? "google"];
  if (!style) return { sections: [{ type: "markdown", value: text }], errors: [] };
  const parameters = object.kind === "function" ? object.parameters : undefined;
  const parsed = parseDocstring(text, {
    style,
    parameters: parameters && {
      names: parameters.map(({ name }) => name),
      acceptsKeywords: parameters.some(({ kind }) => kind === "variadic keyword"),
    },
  });
  const lines = text.split("\n");
  const sections: WireSection[] = [];
  for (const [index, section] of parsed.sections.entries()) {
    const last = sections.at(-1);
    const made = structured(section, object, asking);
    const end = (parsed.sections[index + 1]?.line ?? lines.length + 1) - 1;
    const prose = made
      ? ""
      : markdownOf(
          section,
          lines
            .slice(section.line - 1, end)
            .join("\n")
            .trimEnd(),
          asking.request,
        );
    if (last?.type === "markdown") last.value += made ? (style === "google" ? "\n" : "") : `\n\n${prose}`;
    if (made || last?.type !== "markdown") sections.push(made ?? { type: "markdown", value: prose });
  }
  return { sections, errors: parsed.problems.map(explain) };
}

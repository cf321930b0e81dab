import { autoref } from "@repydoc/autorefs";
import { admonition, type Block } from "@repydoc/docstrings";
import type { PyObject } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { annotationPieces, valuePieces } from "../code/expression.ts";
import { inlinePieces } from "../code/pieces.ts";
import { entryHistory, versionBadges } from "../history.ts";
import { badge, htmlForm, joined, paragraph, span, text, token, withCode } from "../nodes.ts";
import { constraintsOf } from "../outline/bare.ts";
import type { Entry } from "../outline/entry.ts";
import type { State } from "../state.ts";

/** The heading's badge and the signature say these already. */
const evident = /^(property|field|enum-member|deprecated|(module|class|instance)-attribute)$/;

/** What the docstring's own version notes say of the object as a whole: those that are not indented under an item. */
function releaseBadges({ docs, object }: Entry, state: State): PhrasingContent[] {
  const source = docs
    .filter((it) => it.owner.path === object.path)
    .map((it) => it.docstring.text)
    .join("\n");
  const versions = (kind: string) =>
    source.includes(".. ")
      ? Array.from(source.matchAll(new RegExp(`^\\.\\. +${kind}:: *v?(\\d\\S*)`, "gm")), (match) => match[1] ?? "")
      : [];
  const [added] =
    source.match(/^\.\. +version-?added:: *v?\d\S* *\n(?! +\S)/m) ??
    source.match(/^\.\. +version-?added:: *v?\d\S* *$(?![\s\S])/m) ??
    [];
  const changed = versions("version-?changed").sort((a, b) => b.localeCompare(a, "en", { numeric: true }))[0];
  // What the author wrote wins over what the tags say.
  const tagged = entryHistory(state);
  const isDeprecated =
    object.deprecated !== undefined ||
    versions("deprecated").length > 0 ||
    docs.some((it) => it.sections.some(({ kind }) => kind === "deprecated"));
  return [
    ...(isDeprecated ? [badge(state.title("deprecated").toLowerCase(), "deprecated")] : []),
    ...versionBadges(
      { added: /\d\S*/.exec(added ?? "")?.[0] ?? tagged.added, changed: changed ?? tagged.changed },
      state,
    ),
  ];
}

function fact(title: string, items: PhrasingContent[], ...classes: string[]): PhrasingContent[] {
  const list = joined(
    items.map((item) => [item]),
    ", ",
  );
  const data = htmlForm("span", "fact", ...classes);
  return items.length > 0 ? [{ type: "apiSpan", children: [text(`${title} `), ...list], data }] : [];
}

/** A link to where an object is shown, or its bare name if that is nowhere. */
function nameOf({ name }: PyObject, candidates: string[], { version }: State): PhrasingContent {
  const reference = { identifier: name, candidates, domain: "py", version, optional: true, original: true };
  return span("code", "type", [autoref(reference, [token(name)])]);
}

const bounds = new Map(Object.entries({ gt: "> ", ge: "≥ ", lt: "< ", le: "≤ " }));

function constraints(object: PyObject, state: State): PhrasingContent[] {
  return constraintsOf(object).map(([name, value]) => {
    const pieces = valuePieces({ text: String(value), line: object.line, column: 1 }, object, state);
    return inlinePieces([{ kind: "operator", text: bounds.get(name) ?? `${name}=` }, ...pieces], state.version);
  });
}

function basesOf({ object, options }: Entry, state: State): PhrasingContent[] {
  if (object.kind !== "class" || !options.show_bases) return [];
  // A class's bases are looked up around it, not in it.
  const scope = state.collector.parent(object) ?? object;
  const bases = object.bases
    .filter((base) => base.text !== "object")
    .map((base) => inlinePieces(annotationPieces(base, scope, state), state.version));
  return fact(`${state.title("bases")}:`, bases, "bases");
}

/** With no heading there is no signature and no line of labels, but a class still names its bases. */
export function basesAlone(entry: Entry, state: State): Block[] {
  const line = basesOf(entry, state);
  return line.length > 0 ? [paragraph(line, "labels")] : [];
}

/** The line below a signature: labels, bases, where the object is inherited from, and the link to its source. */
export function labels(entry: Entry, state: State): Block[] {
  const { object, named, options, inheritedFrom } = entry;
  const words = object.labels.filter(
    (label) => !evident.test(label) || (label === "property" && !options.show_symbol_type_heading),
  );
  const badges = options.show_labels
    ? [...words.map((label) => badge(label, "label")), ...releaseBadges(entry, state)]
    : [];
  const origin = inheritedFrom && nameOf(inheritedFrom, [named.path, inheritedFrom.path], state);
  const isRenamed =
    named !== object && state.collector.isPublic(object) && state.collector.publicPath(object) !== entry.path;
  const url = options.show_source_link ? state.sourceUrl?.(object) : undefined;
  const line = joined(
    [
      ...badges.map((it) => [it]),
      basesOf(entry, state),
      fact(`${state.title("constraints")}:`, constraints(object, state)),
      fact(state.title("inherited_from"), origin ? [origin] : [], "origin"),
      fact(state.title("same_as"), isRenamed ? [nameOf(object, [object.path], state)] : [], "origin"),
      url ? [{ type: "link", url, children: [text(state.title("source"))], data: htmlForm("a", "source-link") }] : [],
    ],
    " ",
  );
  const notice = object.deprecated
    ? [
        admonition({
          label: "deprecated",
          title: state.title("deprecated"),
          children: [paragraph(withCode(object.deprecated))],
        }),
      ]
    : [];
  return [...(line.length > 0 ? [paragraph(line, "labels")] : []), ...notice];
}

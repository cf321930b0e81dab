import type { PhrasingContent } from "mdast";
import { after, hanging, type Line, spotOf, verbatim } from "../../lines.ts";
import { admonition, blockElement, blockTitle, math, paragraph, tabs, text, versionNote } from "../../nodes/build.ts";
import type { VersionNote } from "../../nodes/types.ts";
import type { Block } from "../../types.ts";
import { phrasing } from "../inline/phrasing.ts";
import { role } from "../inline/roles.ts";
import { image, link } from "../links.ts";
import type { State } from "../state.ts";
import { code, linesOfExample, literal } from "./code.ts";
import { looksLikeCode } from "./looks.ts";
import { csvRows, listRows, table } from "./table.ts";

export interface Directive {
  name: string;
  /** The rest of the first line. */
  argument: Line;
  options: Map<string, Line>;
  /** What follows the options. */
  content: Line[];
  /** All below the first line. */
  body: Line[];
}

type Handler = (directive: Directive, state: State) => Block[];

const title = (line: Line | undefined, state: State): Block[] =>
  line?.text ? [blockTitle("p", "rp-caption", phrasing([line], state))] : [];

/** For directives that take no argument, so that their content may start on the first line. */
const allContent = ({ argument, content }: Directive, state: State) => state.blocks(hanging(argument, content));

const labels = new Map([
  ["seealso", "see also"],
  ["warn", "warning"],
  ["notes", "note"],
]);

const box: Handler = (directive, state) => [
  admonition({
    label: labels.get(directive.name) ?? directive.name,
    children: allContent(directive, state),
  }),
];

const titledBox: Handler = ({ name, argument, options, content }, state) => {
  const label = options.get("class")?.text.split(" ")[0] || (name === "admonition" ? "note" : name);
  const folding = name === "dropdown" ? "closed" : undefined;
  const words = argument.text ? phrasing([argument], state) : undefined;
  return [admonition({ label, title: words, children: state.blocks(content), folding })];
};

function version(kind: VersionNote["kind"]): Handler {
  return ({ argument, body }, state) => {
    const [first, ...rest] = argument.text || !/^\d\S*$/.test(body[0]?.text ?? "") ? [argument, ...body] : body;
    const written = /^\S*\d\S*|^\S+$/.exec(first?.text ?? "")?.[0] ?? "";
    const content = hanging(after(first ?? argument, written.length), rest);
    return [versionNote(kind, written.replace(/[.:,]$/, ""), state.blocks(content))];
  };
}

const codeBlock: Handler = ({ argument, options, content }, state) => {
  const isLanguage = /^[\w+#.-]*$/.test(argument.text);
  const lines = isLanguage ? content : hanging(argument, content);
  const node = isLanguage && argument.text ? code(lines, argument.text.toLowerCase(), state) : literal(lines, state);
  return [...title(options.get("caption"), state), ...(node.value ? [node] : [])];
};

const python: Handler = ({ options, content }, state) => (options.has("hide") ? [] : [code(content, "python", state)]);

/** Its code is shown, with the prose that stands between its doctests. Where examples run, figures follow the last. */
const plot: Handler = ({ argument, options, content }, state) => {
  if (argument.text) return [...title(argument, state), ...state.blocks(content)];
  if (!content.some((line) => line.text)) return [];
  const isProse = content.some((line) => line.text.startsWith(">>>"));
  const blocks = isProse ? state.blocks(content) : [code(content, "python", state)];
  const showsCode = isProse || !/^(false|no|0)$/i.test(options.get("include-source")?.text ?? "");
  const drawn = { code: verbatim(content), showsCode, showsFigures: !options.has("nofigs") };
  const last = blocks.findLast((block) => block.type === "code");
  if (last) last.data = { example: { ...linesOfExample(argument, content), plot: drawn } };
  return blocks;
};

/** Blank lines part equations, except inside an environment. */
function equationsIn(source: string): string[] {
  const found: string[] = [];
  let depth = 0;
  for (const part of source.split(/\n{2,}/).filter(Boolean)) {
    found.push(depth > 0 ? `${found.pop()}\n${part}` : part);
    depth += part.split("\\begin{").length - part.split("\\end{").length;
  }
  return found;
}

const equations: Handler = ({ argument, content }) =>
  equationsIn(verbatim(hanging(argument, content)))
    // Sphinx aligns an equation that has several lines.
    .map((value) =>
      /\\\\|(?<!\\)&/.test(value) && !value.includes("\\begin{") ? `\\begin{aligned}${value}\\end{aligned}` : value,
    )
    .map(math);

function picture({ argument, options }: Directive): PhrasingContent[] {
  const node = image(argument.text, options.get("alt")?.text ?? "", argument);
  const sizes = ["width", "height"].flatMap((side) => {
    const size = /^(\d+%?)(?: ?px)?$/.exec(options.get(side)?.text ?? "")?.[1];
    return size ? [[side, size]] : [];
  });
  if (node.type === "image" && sizes.length > 0) node.data = { hProperties: Object.fromEntries(sizes) };
  const target = options.get("target");
  return target?.text ? link(target.text, [node], target) : [node];
}

const figure: Handler = (directive, state) => {
  const caption = state.blocks(directive.content);
  const below = caption.length > 0 ? [blockElement("figcaption", {}, caption)] : [];
  return [blockElement("figure", { className: ["rp-figure"] }, [paragraph(picture(directive)), ...below])];
};

const tableOf =
  (rowsIn: (content: Line[], state: State) => Block[][][] | undefined): Handler =>
  ({ argument, options, content }, state) => {
    const rows = rowsIn(content, state);
    const header = options.get("header");
    const above = (header && csvRows([header], state)) || [];
    const headerRows = above.length + (Number(options.get("header-rows")?.text) || 0);
    const cells = rows && [...above, ...rows].map((row) => row.map((children) => ({ children })));
    return [...title(argument, state), ...(cells ? [table(cells, headerRows)] : state.blocks(content))];
  };

const tab: Handler = ({ argument, content }, state) => [
  tabs(`${state.idPrefix}--tabs-${argument.line}`, [
    { title: phrasing([argument], state), children: state.blocks(content) },
  ]),
];

/** Makes one group of the tabs that its content holds. */
const tabSet: Handler = ({ argument, content }, state) => {
  const blocks = state.blocks(content);
  const groups = blocks.filter(
    (node) => node.type === "blockElement" && String(node.data.hProperties.className) === "rp-tabs",
  );
  if (groups.length < blocks.length) return blocks;
  const children = groups.flatMap((group) => (group.type === "blockElement" ? group.children : []));
  for (const [index, each] of children.entries()) {
    if (each.type !== "blockElement") continue;
    Object.assign(each.data.hProperties, {
      name: `${state.idPrefix}--tabs-${argument.line}`,
      open: index === 0,
    });
  }
  return [blockElement("div", { className: ["rp-tabs"] }, children)];
};

/** Sphinx would make a table of the objects; here they are a list of references. */
const autosummary: Handler = ({ content }, state) => {
  const children = content
    .filter((line) => line.text)
    .map((line) => {
      const name = line.text.split(" ", 1)[0] as string;
      const rest = after(line, name.length);
      const remark = after(rest, /^(?:-+|#|:)(?= )/.exec(rest.text)?.[0].length ?? 0);
      const words = remark.text ? [text(": "), ...phrasing([remark], state)] : [];
      return { type: "listItem" as const, children: [paragraph([...role("obj", name, spotOf(line)), ...words])] };
    });
  return children.length > 0 ? [{ type: "list", spread: false, children }] : [];
};

const handlers: [string, Handler][] = [
  ["attention caution danger error hint important note notes tip warn warning seealso todo", box],
  ["admonition topic sidebar dropdown", titledBox],
  ["versionadded version-added", version("added")],
  ["versionchanged version-changed", version("changed")],
  ["deprecated version-deprecated", version("deprecated")],
  ["versionremoved version-removed", version("removed")],
  ["code code-block sourcecode", codeBlock],
  ["doctest testcode ipython jupyter-execute", python],
  ["testoutput graphviz", ({ content }, state) => [code(content, undefined, state)]],
  ["raw", ({ argument, content }, state) => [code(content, argument.text.split(" ")[0], state)]],
  ["parsed-literal", ({ argument, content }, state) => [code(hanging(argument, content), undefined, state)]],
  ["plot", plot],
  ["autosummary", autosummary],
  ["math", equations],
  ["image", (directive, state) => [paragraph(picture(directive)), ...state.blocks(directive.content)]],
  ["figure", figure],
  [
    "container only rst-class compound hlist glossary",
    ({ argument, content }, state) => state.blocks(content.length > 0 ? content : [argument]),
  ],
  [
    "epigraph highlights pull-quote",
    (directive, state) => [{ type: "blockquote", children: allContent(directive, state) }],
  ],
  ["rubric centered table", ({ argument, content }, state) => [...title(argument, state), ...state.blocks(content)]],
  ["list-table", tableOf(listRows)],
  ["csv-table", tableOf(csvRows)],
  ["tab tab-item group-tab", tab],
  ["tabs tab-set", tabSet],
  // These steer Sphinx, and their arguments are not for the reader.
  [
    "currentmodule py:currentmodule module highlight default-role role tabularcolumns contents",
    ({ content }, state) => state.blocks(content),
  ],
  ["index testsetup testcleanup", () => []],
];

export const directives = new Map(
  handlers.flatMap(([names, handler]) => names.split(" ").map((name) => [name, handler] as const)),
);

/** A directive that is not known keeps its text, under its name. */
export const unknownDirective: Handler = ({ name, argument, body, content }, state) => {
  const isList = content.every((line) => !line.text.includes(" "));
  const below =
    looksLikeCode(content) || (isList && content.some((line) => line.text))
      ? [literal(body, state)]
      : state.blocks(body);
  return [admonition({ label: name, children: [...state.blocks([argument]), ...below] })];
};

import { anchor, headingId } from "@repydoc/autorefs";
import { proseToMarkdown } from "@repydoc/docstrings";
import { escapeHtml } from "@repydoc/model";
import type { Nodes, PhrasingContent, RootContent } from "mdast";
import type { Info, Options, State } from "mdast-util-to-markdown";
import { toString as textOf } from "mdast-util-to-string";
import {
  type ApiCode,
  type ApiObject,
  type ApiSection,
  type ApiSpan,
  type ApiToken,
  inlineCode,
  paragraph,
  text,
} from "./nodes.ts";

/** Markdown has no ids, so a heading's becomes an anchor above it. */
function withAnchors(children: RootContent[]): RootContent[] {
  return children.flatMap((node) => {
    const id = node.type === "heading" && headingId(node);
    return id ? [paragraph([anchor(id)]), { ...node, data: undefined }] : node;
  });
}

function flow(children: RootContent[], state: State, info: Info): string {
  return state.containerFlow({ type: "root", children: withAnchors(children) }, info);
}

function writeSection({ children, data }: ApiSection, _: unknown, state: State, info: Info): string {
  const [title, ...rest] = children;
  if (data.hName !== "details") return flow(children, state, info);
  const summary = escapeHtml(textOf(title));
  return `<details>\n<summary>${summary}</summary>\n\n${flow(rest, state, info)}\n\n</details>`;
}

/** Markdown has no link within code, so a type becomes spans of code, some of them linked. */
function codeSpans(nodes: PhrasingContent[]): PhrasingContent[] {
  const spans: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = spans.at(-1);
    if (node.type === "link") spans.push({ ...node, children: [inlineCode(textOf(node))] });
    else if (last?.type === "inlineCode") last.value += textOf(node);
    else spans.push(inlineCode(textOf(node)));
  }
  return spans;
}

function writeSpan({ children, data }: ApiSpan, _: unknown, state: State, info: Info): string {
  return state.containerPhrasing(paragraph(data.hName === "code" ? codeSpans(children) : children), info);
}

/** The writer asks for a node's first character, and would else write all of it to find out. */
function peekSpan(node: ApiSpan, parent: unknown, state: State, info: Info): string {
  if (node.data.hName !== "code" || node.children.length === 0) return writeSpan(node, parent, state, info);
  return node.children[0]?.type === "link" ? "[" : "`";
}

const through =
  <Node>(convert: (node: Node) => Nodes) =>
  (node: Node, parent: Parameters<State["handle"]>[1], state: State, info: Info) =>
    state.handle(convert(node), parent, state, info);

/** An extension for mdast-util-to-markdown that writes all that `render` makes as GitHub's Markdown. */
export function apiToMarkdown(): Options {
  return {
    extensions: [proseToMarkdown()],
    handlers: {
      apiObject: ({ children }: ApiObject, _, state, info) => flow(children, state, info),
      apiSection: writeSection,
      apiCode: through(({ lang, value }: ApiCode) => ({ type: "code", lang, value })),
      apiSpan: Object.assign(writeSpan, { peek: peekSpan }),
      apiToken: through(({ value }: ApiToken) => text(value)),
    },
  };
}

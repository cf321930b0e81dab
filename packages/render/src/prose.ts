import { type Autoref, updateAutoref } from "@repydoc/autorefs";
import { type Block, type Prose, withListings } from "@repydoc/docstrings";
import { firstPart, holderPath, placeInDocstring } from "@repydoc/model";
import type { Code, Heading, InlineCode, Nodes, Parents, RootContent } from "mdast";
import { examplePieces, linkExample } from "./code/example.ts";
import { codeBlock } from "./code/pieces.ts";
import { codeReference } from "./code-references.ts";
import { linkedFile } from "./files.ts";
import { scopeReference } from "./names.ts";
import { type Docs, type Entry, hasHeading } from "./outline/entry.ts";
import { withSnippets } from "./snippets.ts";
import type { State } from "./state.ts";

/** A docstring that is inherited from another package has mistakes that this one's authors cannot mend. */
export function isBorrowed({ owner }: Docs, entry: Entry): boolean {
  return (
    firstPart(owner.module) !== firstPart(entry.object.module) ||
    (entry.inheritedFrom !== undefined && firstPart(owner.module) !== firstPart(entry.path))
  );
}

/** Under a class that inherits a member, what that member says of its own class's others is said of the heir's. */
function onHeir(name: string, { entry: { inheritedFrom, path } }: State): string[] {
  return inheritedFrom && name.startsWith(`${inheritedFrom.path}.`)
    ? [holderPath(path) + name.slice(inheritedFrom.path.length)]
    : [];
}

/** Gives a reference its place in the Python file, and the names that it may mean there. */
function placeReference(node: Autoref, docs: Docs, state: State): Autoref {
  const { reference } = node;
  const scoped = scopeReference(state.collector, reference, docs.owner, state.options);
  if (scoped.candidates) scoped.candidates = scoped.candidates.flatMap((name) => [...onHeir(name, state), name]);
  updateAutoref(node, {
    ...placeInDocstring(docs.docstring, reference.line ?? 1, reference.column),
    ...scoped,
    ...(isBorrowed(docs, state.entry) && { optional: true }),
    version: state.version,
  });
  return node;
}

function example(node: Code, docs: Docs, state: State): RootContent {
  const pieces = examplePieces(node);
  if (!pieces) return node;
  const { owner } = docs;
  // A doctest runs with its module's names, and most assume that their package is imported.
  const scoped = (name: string) => {
    const path = name === firstPart(owner.module) ? name : state.collector.qualify(name, owner);
    const isMember = path?.startsWith(`${owner.module}.`) && path !== `${owner.module}.${name}`;
    return path && !isMember ? [path] : [];
  };
  if (state.options.example_crossrefs) linkExample(pieces, state.bindings, scoped);
  return codeBlock("example", node.lang ?? "python", pieces, state.version);
}

function linkedCode(node: InlineCode, docs: Docs, state: State): RootContent {
  const link = codeReference(node, docs, state);
  const candidates = link?.reference.candidates?.flatMap((name) => [...onHeir(name, state), name]);
  if (link && state.entry.inheritedFrom) updateAutoref(link, { candidates });
  return link ?? node;
}

/** `mayLink` is false within a link or a heading. */
function finish(node: Nodes, docs: Docs, state: State, mayLink: boolean): RootContent | RootContent[] {
  // An icon is drawn by its `hChildren`, and an emoji has none.
  const shortcode = node.type === "inlineElement" && !node.data.hChildren ? node.data.written : undefined;
  if (shortcode?.startsWith(":") && !state.showsEmoji) return { type: "text", value: shortcode };
  if ("children" in node) {
    const parent = node as Parents;
    const inner = mayLink && node.type !== "link" && node.type !== "autoref" && node.type !== "heading";
    parent.children = withListings(parent.children).flatMap((child) =>
      finish(child, docs, state, inner),
    ) as Parents["children"];
  }
  // A position in the docstring would be taken for one in the page.
  const spot = node.position?.start;
  node.position = undefined;
  switch (node.type) {
    case "autoref":
      return placeReference(node, docs, state);
    case "inlineCode":
      return mayLink ? linkedCode(node, docs, state) : node;
    case "code": {
      const runs = node.data?.example && !state.version && !isBorrowed(docs, state.entry);
      const shown = runs ? state.showExample?.(node, docs, state) : undefined;
      return shown?.flatMap((block) => finish(block, docs, state, false)) ?? example(node, docs, state);
    }
    case "math":
    case "inlineMath": {
      const { text } = docs.docstring;
      const before = text.slice(0, Math.max(0, text.indexOf(node.value.split("\n", 1)[0] ?? "")));
      const { file, line } = placeInDocstring(docs.docstring, before.split("\n").length);
      return Object.assign(node, { data: { ...node.data, place: { file, line } } });
    }
    case "link":
    case "image": {
      // An example's figure has its file already.
      if (node.data?.file) return node;
      const { text } = docs.docstring;
      const isRest = text.includes(`:: ${node.url}`) || text.includes(`<${node.url}>\``);
      return linkedFile(node, placeInDocstring(docs.docstring, spot?.line ?? 1, spot?.column), !isRest, state);
    }
    case "heading": {
      const depth = node.depth + state.entry.level - Number(!hasHeading(state.entry));
      return { ...node, depth: Math.min(depth, 6) as Heading["depth"] };
    }
    default:
      return node as RootContent;
  }
}

/** A piece of a docstring as mdast that is ready for the page. */
export function prose(written: Prose, own: Docs, state: State): Block[] {
  const reporting = isBorrowed(own, state.entry) ? { ...state, problems: [] } : state;
  const { piece, docs } = withSnippets(written, own, reporting);
  const blocks = docs.blocks?.get(piece) ?? docs.parsed.prose(piece);
  docs.blocks?.delete(piece);
  return withListings(blocks).flatMap((block) =>
    finish(block, docs, reporting, state.options.code_crossrefs),
  ) as Block[];
}

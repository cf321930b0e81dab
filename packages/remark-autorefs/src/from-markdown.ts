import { type Anchor, type Autoref, anchor, autoref, type Reference, slugOf } from "@repydoc/autorefs";
import type { Link, Nodes, PhrasingContent, Root } from "mdast";
import type { CompileContext, Extension, Token } from "mdast-util-from-markdown";
import { toString as textOf } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { takeExplicitId } from "./heading-id.ts";
import { type Interlink, readInterlink } from "./interlink.ts";
import type { Tail } from "./tail.ts";

/** Makes `autoref` and `anchor` nodes of what `referenceSyntax` finds, and takes `{#id}` off headings. */
export function referenceFromMarkdown(): Extension {
  return {
    canContainEols: ["autoref"],
    enter: {
      autoref(token) {
        this.enter(autoref({ identifier: "" }, []), token);
      },
    },
    exit: { autoref: exitReference },
    transforms: [finishTree],
  };
}

function exitReference(this: CompileContext, token: Token): undefined {
  const { children } = this.stack.at(-1) as Autoref;
  this.exit(token);
  const siblings = (this.stack.at(-1) as { children: PhrasingContent[] }).children;
  const position = siblings.pop()?.position;
  const tail = token._autorefTail as Tail;
  // Links do not nest, and the one that CommonMark knows wins.
  const clashes = this.stack.some((node) => node.type === "link" || node.type === "image") || children.some(holdsLink);
  if (clashes) {
    siblings.push({ type: "text", value: "[", position }, ...children);
    siblings.push({ type: "text", value: `]${tail.source}`, position: structuredClone(position) });
  } else {
    const { line, column } = token.start;
    const node = nodeOf(tail, children, { line, column });
    if (node.type === "anchor") node.written = `[]${tail.source}`;
    else node.written = { title: node.children === children ? undefined : tail.title, tail: tail.source };
    siblings.push({ ...node, position });
  }
}

function holdsLink(node: Nodes): boolean {
  // A bare address, which only GFM makes a link of, takes no more room than its text.
  const length = (node.position?.end.offset ?? 0) - (node.position?.start.offset ?? 0);
  if (node.type === "link") return length > textOf(node).length;
  return (
    node.type === "linkReference" || node.type === "autoref" || ("children" in node && node.children.some(holdsLink))
  );
}

function nodeOf(tail: Tail, children: PhrasingContent[], spot: Partial<Reference>): Anchor | Autoref {
  if (tail.kind === "anchor") return anchor(tail.id);
  if (tail.kind === "interlink") return interlinkNode(tail, children, spot);
  // In `[__len__][]` and `[__len__][Cart.__len__]` the underscores belong to the name.
  const isName = /^[\p{L}\p{N}_.:/]+(\(\w*\))?$/u.test(tail.title) && (tail.label || tail.title).includes(tail.title);
  const title: PhrasingContent[] = isName ? [{ type: "text", value: tail.title }] : children;
  const written = (tail.label.replace(/^`(.+)`$/, "$1").replaceAll("\\", "") || textOf(title)).trim();
  const reference: Reference = { identifier: written.replace(/\s+/g, " ").replace(/(?<=.)\(\)$/, ""), ...spot };
  // A label, a code span and a dotted path are exact names.
  const isCode = title.length === 1 && title[0]?.type === "inlineCode";
  const isWords = !tail.label && !isCode && !(isName && written.includes("."));
  const slug = slugOf(reference.identifier);
  if (isWords && slug && slug !== reference.identifier) reference.slug = slug;
  if (title.length === 0) return autoref({ ...reference, untitled: true }, [{ type: "text", value: written }]);
  if (title[0]?.type === "inlineCode" || (written.includes(".") && !tail.subscript)) return autoref(reference, title);
  return autoref({ ...reference, literal: tail.source, ...(tail.subscript && { optional: true }) }, title);
}

function interlinkNode({ reference, text }: Interlink, children: PhrasingContent[], spot: Partial<Reference>): Autoref {
  if (children.length > 0) return autoref({ ...reference, ...spot }, children);
  const untitled = text.startsWith(reference.identifier);
  return autoref({ ...reference, ...spot, untitled }, [{ type: "inlineCode", value: text }]);
}

/** What follows the text of a link that has a title, or its destination in angle brackets. */
function linkTail({ url, title }: Link): string {
  const destination = title && !/\s/.test(url) ? url : `<${url}>`;
  return title ? `(${destination} "${title.replace(/["\\]/g, "\\$&")}")` : `(${destination})`;
}

function finishTree(tree: Root): undefined {
  visit(tree, (node, index, parent) => {
    if (node.type === "heading") takeExplicitId(node);
    if (node.type === "autoref") {
      // GFM makes links of bare addresses, in a title too.
      node.children = node.children.flatMap((child) => (child.type === "link" ? child.children : [child]));
      return SKIP;
    }
    // An interlink with a title, or in angle brackets, has parsed as an ordinary link.
    const interlink = node.type === "link" && readInterlink(node.url.replaceAll("%60", "`"));
    if (interlink && parent && index !== undefined) {
      const spot = { line: node.position?.start.line, column: node.position?.start.column };
      const written = { title: node.children.length > 0 ? undefined : "", tail: linkTail(node) };
      parent.children[index] = { ...interlinkNode(interlink, node.children, spot), written, position: node.position };
    }
    return undefined;
  });
}

import { type Reference, type Resolved, referenceFromProperties } from "@repydoc/inventory";
import { escapeHtml } from "@repydoc/model";
import type { Nodes, Root } from "hast";
import { decodeString } from "micromark-util-decode-string";
import { visit } from "unist-util-visit";
import { linkProperties } from "./apply.ts";

// Comments, scripts and the like come first, so that a tag inside one is passed over with it.
const tagPattern =
  /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea)\b[\s\S]*?(?:<\/\1\s*>|$)|<(\/?)autoref(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const attributePattern = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

function attributesOf(source: string): Record<string, string> {
  return Object.fromEntries(
    Array.from(source.matchAll(attributePattern), ([, name = "", ...values]) => {
      const value = values.find((it) => it !== undefined) ?? "";
      return [name.toLowerCase(), value.replace(/&#?\w+;/g, (entity) => decodeString(entity))];
    }),
  );
}

/** Rewrites the `<autoref>` tags of HTML that comes in pieces: a tag may open in one and close in a later one. */
function createTagRewriter(resolve: (reference: Reference) => Resolved): (html: string) => string {
  const closers: string[] = [];
  return (html) =>
    html.replace(tagPattern, (tag, _skipped, slash: string | undefined, attributes: string) => {
      if (slash === undefined) return tag;
      if (slash) return closers.pop() ?? "";
      const reference = referenceFromProperties(attributesOf(attributes));
      const { link } = closers.length > 0 ? ({} as Resolved) : resolve(reference);
      if (!link) {
        closers.push(reference.literal === undefined ? "" : `]${escapeHtml(reference.literal)}`);
        return reference.literal === undefined ? "" : "[";
      }
      const { href, title, className } = linkProperties(link);
      const open = `<a href="${escapeHtml(href)}"${title ? ` title="${escapeHtml(title)}"` : ""} class="${className.join(" ")}">`;
      closers.push(link.text ? `${dropEnd}</a>` : "</a>");
      return link.text ? open + escapeHtml(link.text) + dropStart : open;
    });
}

// Noncharacters, which no document holds, mark the text that a target's title replaces.
const [dropStart, dropEnd] = ["\uFDD0", "\uFDD1"];
const dropMarked = (html: string) => html.replace(/\uFDD0[^\uFDD1]*\uFDD1|[\uFDD0\uFDD1]/g, "");

/** Replaces each `<autoref>` element in HTML text with a link, or with its text. */
export function applyToHtml(html: string, resolve: (reference: Reference) => Resolved): string {
  return /<autoref/i.test(html) ? dropMarked(createTagRewriter(resolve)(html)) : html;
}

/** The same for HTML that another tool wrote into the Markdown, which reaches hast unparsed. */
export function applyToRawNodes(tree: Root, resolve: (reference: Reference) => Resolved): void {
  const rewrite = createTagRewriter((reference) => resolve({ ...reference, untitled: false }));
  visit(tree, (node: Nodes | { type: "raw"; value: string }) => {
    if (node.type === "raw") node.value = rewrite(node.value);
  });
}

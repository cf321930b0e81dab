import { escapeHtml } from "@repydoc/model";
import { decodeString } from "micromark-util-decode-string";
import { isLinkAttribute, referenceFromProperties } from "./autoref.ts";
import type { Answer, Resolver } from "./resolver.ts";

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

/** `id="x"` on any element, and `name="x"` on an `a`. */
const idPattern = /<(?:[a-z][^<>]*?\sid|a(?:\s[^<>]*?)?\sname)\s*=\s*(?:"([^"]+)"|'([^']+)'|([^\s"'<>]+))/gi;

export function idsInHtml(html: string): string[] {
  return Array.from(html.matchAll(idPattern), (match) => match[1] ?? match[2] ?? match[3] ?? "");
}

function openingTag({ link, properties }: Extract<Answer, { link: unknown }>, given: Record<string, string>): string {
  const own = Object.entries(given).filter(([name]) => isLinkAttribute(name));
  const attributes = {
    href: link.url,
    ...(properties.title && { title: properties.title }),
    ...Object.fromEntries(own),
    class: [...properties.className, given.class ?? ""].join(" ").trim(),
  };
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escapeHtml(value)}"`);
  return `<a ${written.join(" ")}>`;
}

// Noncharacters, which no document holds, mark the text that a target's title replaces.
const [dropStart, dropEnd] = ["\uFDD0", "\uFDD1"];

/**
 * Rewrites the `<autoref>` tags of HTML that comes in pieces, as within Markdown: a tag may open in one and close in a
 * later one. Only where the HTML `isWhole` can a target's title replace the text between them.
 */
export function createTagRewriter(resolver: Resolver, isWhole = false): (html: string) => string {
  const closers: string[] = [];
  return (html) =>
    html.replace(tagPattern, (tag, _skipped, slash: string | undefined, attributes: string) => {
      if (slash === undefined) return tag;
      if (slash) return closers.pop() ?? "";
      const given = attributesOf(attributes);
      const answer = resolver.answer(referenceFromProperties(given), closers.length > 0);
      if (!("link" in answer)) {
        closers.push(escapeHtml(answer.after));
        return answer.before;
      }
      const open = openingTag(answer, given);
      const text = isWhole && answer.link.text;
      closers.push(text ? `${dropEnd}</a>` : "</a>");
      return text ? open + escapeHtml(text) + dropStart : open;
    });
}

/** Replaces each `<autoref>` element in HTML text with a link, or with its text. */
export function applyToHtml(html: string, resolver: Resolver): string {
  if (!/<autoref/i.test(html)) return html;
  return createTagRewriter(resolver, true)(html).replace(/\uFDD0[^\uFDD1]*\uFDD1|[\uFDD0\uFDD1]/g, "");
}

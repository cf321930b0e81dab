import { autoref } from "@repydoc/autorefs";
import type { Link, PhrasingContent } from "mdast";
import { inlineElement, text } from "../../nodes/build.ts";
import type { Spot } from "../../types.ts";
import { image, link, positionAt } from "../links.ts";
import type { State } from "../state.ts";
import { type Footnote, normalName } from "../targets.ts";
import { titleAndTarget, unescaped } from "./roles.ts";

const longestChain = 8;

const isAlias = (url: string) => url.endsWith("_") && !url.includes("/");

/** A link to the target of that name, which may point at another one. */
export function namedLink(name: string, children: PhrasingContent[], spot: Spot, state: State) {
  let current = name;
  for (let step = 0; step < longestChain; step++) {
    const url = state.targets().links.get(normalName(current))?.url;
    if (url === undefined) break;
    if (url === "") return [autoref({ identifier: current, role: "ref", domain: "std", ...spot }, children)];
    if (!isAlias(url)) return link(url, children, spot);
    current = url.slice(0, -1).replaceAll("`", "");
  }
  return undefined;
}

export const unnamedAt = ({ line, column }: Spot, state: State) => state.targets().unnamed.get(`${line}:${column}`);

/** `` `text <url>`_ ``, `` `name`_ `` or `` `text`__ ``. `end` is the spot of the last underscore. */
export function phraseLink(content: string, spot: Spot, end: Spot, state: State): PhrasingContent[] {
  const { title, target } = titleAndTarget(content);
  const children = [text(unescaped(title ?? target))];
  if (target !== content && !isAlias(target)) return link(target.replaceAll(" ", ""), children, spot);
  const unnamed = unnamedAt(end, state);
  if (unnamed && "url" in unnamed && !isAlias(unnamed.url)) return link(unnamed.url, children, spot);
  const alias = unnamed && "url" in unnamed ? unnamed.url : target !== content ? target : undefined;
  const name = alias?.slice(0, -1).replaceAll("`", "") ?? target;
  // A target that the docstring lacks may be a label on some page.
  const elsewhere = { identifier: name, role: "ref", domain: "std", optional: true, ...spot };
  return namedLink(name, children, spot, state) ?? [autoref(elsewhere, children)];
}

export function footnoteReference({ id, mark }: Footnote, spot: Spot): PhrasingContent[] {
  const isCitation = /\p{L}/u.test(mark);
  // The class also tells this link from one that the author wrote, whose fragment may be on no page.
  const data = { hProperties: { className: ["rp-footnote-reference"] } };
  const node: Link = { type: "link", url: `#${id}`, children: [text(`[${mark}]`)], position: positionAt(spot), data };
  return [isCitation ? node : inlineElement("sup", {}, [node])];
}

/** The text of `|name|`, with `read` for its markup. */
export function substitution(name: string, spot: Spot, state: State, read: (source: string) => PhrasingContent[]) {
  const found = state.targets().substitutions.get(normalName(name));
  if (!found) return undefined;
  if (found.directive === "image") return [image(found.argument, name, spot)];
  if (found.directive !== "unicode") return read(found.argument);
  const codes = (found.argument.split(" .. ")[0] as string).split(" ").map((code) => {
    const point = Number.parseInt(/^(?:0x|x|\\x|U\+|\\?u|&#x)([\da-f]{1,6});?$/i.exec(code)?.[1] ?? "", 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : code;
  });
  return [text(codes.join(""))];
}

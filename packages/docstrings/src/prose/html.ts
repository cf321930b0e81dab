import type { Properties } from "hast";

const words = (list: string) => new Set(list.split(" "));

export const inlineTags = words("a abbr b cite code del em i ins kbd mark q s samp small span strong sub sup tt u var");
const voidTags = words("br hr img wbr");
export const blockTags = words(
  "blockquote caption center dd details div dl dt figcaption figure li ol p pre summary table tbody td tfoot th thead tr ul",
);

/** The attributes that are kept, with their names in hast. */
const kept = new Map([
  ["align", "align"],
  ["colspan", "colSpan"],
  ["height", "height"],
  ["open", "open"],
  ["rowspan", "rowSpan"],
  ["title", "title"],
  ["width", "width"],
]);
/** These make a link, an image or an anchor, or are harmless to leave out. Any other makes the tag text. */
const understood = words("alt border class href id loading markdown name rel src style target");

export interface Tag {
  name: string;
  closes: boolean;
  length: number;
  attributes: Map<string, string>;
  properties: Properties;
}

/** The allowed tag that starts at an offset. */
export function tagAt(source: string, offset: number): Tag | undefined {
  const pattern = /<(\/?)([a-z]{1,10})((?: +[\w-]+(?:=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?){0,12}) *\/?>/iy;
  pattern.lastIndex = offset;
  const match = pattern.exec(source);
  const name = match?.[2]?.toLowerCase() ?? "";
  if (!match || !(inlineTags.has(name) || voidTags.has(name) || blockTags.has(name))) return undefined;
  const tag: Tag = { name, closes: Boolean(match[1]), length: match[0].length, attributes: new Map(), properties: {} };
  for (const found of (match[3] as string).matchAll(/([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g)) {
    const attribute = (found[1] as string).toLowerCase();
    const value = (found[2] ?? found[3] ?? found[4] ?? "").replaceAll("&amp;", "&");
    const property = kept.get(attribute);
    if (property) tag.properties[property] = attribute === "open" || value;
    else if (!understood.has(attribute)) return undefined;
    tag.attributes.set(attribute, value);
  }
  return tag;
}

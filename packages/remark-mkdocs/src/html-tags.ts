const names = (list: string) => new Set(list.split(/\s+/));

/** The elements that start a block of HTML, and are no part of a paragraph. */
const blockNames = names(`address article aside blockquote body canvas caption center colgroup dd details div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup iframe legend li main map math menu nav noscript
  object ol output p progress section summary svg table tbody td tfoot th thead tr ul video`);

/** With `markdown="1"`, these hold a line of text where the others hold blocks. */
export const spanNames = names("address caption dd dt figcaption h1 h2 h3 h4 h5 h6 legend li p summary td th");

/** The elements whose content is HTML through any blank lines. */
export const solidNames = names("dl form iframe math object ol pre script style svg table textarea ul video");

export interface Tag {
  name: string;
  closes: boolean;
  index: number;
  /** Without its `>`, if the tag goes on in the next line. */
  source: string;
}

const tagPattern = /<(\/?)([a-z][a-z\d]*)(?=[\s/>]|$)(?:="[^"<]*"|='[^'<]*'|[^<>])*>?/gi;

/** The tags of block elements in a text. One that closes itself is left out. */
export function blockTags(html: string): Tag[] {
  return Array.from(html.matchAll(tagPattern)).flatMap(({ 0: source, 1: slash, 2: written = "", index }) => {
    const name = written.toLowerCase();
    const counts = (blockNames.has(name) || solidNames.has(name)) && !source.endsWith("/>");
    return counts ? { name, closes: slash === "/", index, source } : [];
  });
}

/** The tag of a block element that a line starts with. */
export function leadingTag(line: string): Tag | undefined {
  const first = line.startsWith("<") ? blockTags(line)[0] : undefined;
  return first?.index === 0 && blockNames.has(first.name) ? first : undefined;
}

const attributePattern = /([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;

export function attributesOfTag(source: string): Map<string, string> {
  const found = source.replace(/^<\w+/, "").matchAll(attributePattern);
  return new Map(Array.from(found, ([, name = "", a, b, c]) => [name.toLowerCase(), a ?? b ?? c ?? ""]));
}

/** Whether the tag that a line starts with asks for its content to be read as Markdown. */
export function hasMarkdownAttribute(line: string): boolean {
  const source = leadingTag(line)?.source;
  return source?.endsWith(">") === true && (attributesOfTag(source).get("markdown") ?? "0") !== "0";
}

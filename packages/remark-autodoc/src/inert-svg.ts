const words = (list: string) => new Set(list.split(/\s+/));

/** What draws, and nothing that runs, animates an attribute or holds another document. */
const elements =
  words(`a circle clipPath defs desc ellipse filter font font-face g glyph hkern image line linearGradient
  marker mask metadata missing-glyph path pattern polygon polyline radialGradient rect stop style svg switch symbol text
  textPath title tspan use view`);
const filterElement = /^fe[A-Z][a-zA-Z]+$/;

/** The namespaces in which a browser acts on elements. Editors keep their own data in others. */
const liveNamespace = /^http:\/\/www\.w3\.org\/(2000\/svg|1999\/xhtml|1998\/Math\/MathML|1999\/XSL\/Transform)$/;
const svgNamespace = "http://www.w3.org/2000/svg";

const declaration =
  /^\uFEFF?<\?xml(\s+(version|standalone)=["'][\w.]+["']|\s+encoding=["'](utf-8|us-ascii|iso-8859-1)["'])*\s*\?>/i;
/** A doctype with no declarations of its own, which could add attributes and entities. */
const doctype = /<!DOCTYPE(?:[\w\s]|"[^"<>]*"|'[^'<>]*'){1,200}>/y;
const tagName = /<\/?([\w.-]+:)?([\w.-]+)/y;
const attribute = /\s+([\w.:-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const tagEnd = /\s*\/?>/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function isInertAttribute(name: string, value: string): boolean {
  if (name === "xmlns") return value === svgNamespace;
  if (name.startsWith("xmlns:"))
    return !/[&\s]/.test(value) && (!liveNamespace.test(value) || (name === "xmlns:svg" && value === svgNamespace));
  if (/(^|:)(href|base)$/.test(name))
    return /^(#|https?:\/\/|data:image\/(png|jpeg|gif|webp)[;,]|[\w./#-]*$)/.test(value);
  return !/^on/i.test(name);
}

/** Where the markup that starts at a `<` ends, if it is known to be harmless. */
function endOfInert(text: string, start: number): number | undefined {
  const closing = text.startsWith("<!--", start) ? "-->" : text.startsWith("<![CDATA[", start) ? "]]>" : undefined;
  if (closing) {
    const end = text.indexOf(closing, start + 4);
    return end < 0 ? undefined : end;
  }
  if (matchAt(doctype, text, start)) return doctype.lastIndex;
  const [opening, prefix, name = ""] = matchAt(tagName, text, start) ?? [];
  const isEditors = prefix !== undefined && prefix !== "svg:";
  if (!opening || !(isEditors || elements.has(name) || filterElement.test(name))) return undefined;
  let at = start + opening.length;
  for (let found = matchAt(attribute, text, at); found; found = matchAt(attribute, text, at)) {
    if (!isInertAttribute(found[1] ?? "", found[2] ?? found[3] ?? "")) return undefined;
    at += found[0].length;
  }
  return matchAt(tagEnd, text, at) ? tagEnd.lastIndex : undefined;
}

/** Whether an SVG file is a drawing and no more. Opened by itself, a picture with a script would run it. */
export function isInertSvg(content: string): boolean {
  const text = content.replace(declaration, "");
  for (let at = text.indexOf("<"); at >= 0; ) {
    const end = endOfInert(text, at);
    if (end === undefined) return false;
    at = text.indexOf("<", end);
  }
  return /<(svg:)?svg\b/.test(text);
}

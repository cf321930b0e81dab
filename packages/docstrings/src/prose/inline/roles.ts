import { autoref, type Reference } from "@repydoc/autorefs";
import { lastPart } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { inlineCode, inlineElement, inlineMath, text } from "../../nodes/build.ts";
import type { Spot } from "../../types.ts";
import { link } from "../links.ts";

const words = (list: string) => new Set(list.split(" "));
const pythonRoles = words("mod func deco data const class meth attr type exc obj paramref");
const proseRoles = words("ref doc term numref");
const standardRoles = words("any envvar option keyword token confval");
const domains = words("py std c cpp js rst");
/** Misspellings that Sphinx rejects, but whose meaning is plain. */
const meant = new Map([
  ["function", "func"],
  ["method", "meth"],
  ["module", "mod"],
  ["attribute", "attr"],
  ["exception", "exc"],
  ["cls", "class"],
]);

/** Splits `title <target>`. */
export function titleAndTarget(content: string): { title?: string; target: string } {
  const open = content.endsWith(">") ? content.lastIndexOf("<") : -1;
  if (open < 0 || content[open - 1] === "\\") return { target: content };
  return { title: content.slice(0, open).trim() || undefined, target: content.slice(open + 1, -1).trim() };
}

export const unescaped = (content: string): string => content.replace(/\\([^\w])/g, "$1");

type Role = (content: string, spot: Spot) => PhrasingContent[];

const element =
  (name: string): Role =>
  (content) => [inlineElement(name, {}, [text(unescaped(content))])];
const emphasis: Role = (content) => [{ type: "emphasis", children: [text(unescaped(content))] }];
const strong: Role = (content) => [{ type: "strong", children: [text(unescaped(content))] }];
const code: Role = (content) => [inlineCode(content)];
const label: Role = (content) => [
  inlineElement("span", { className: ["rp-label"] }, [text(content.replaceAll("-->", "→").replace(/&(?=\w)/g, ""))]),
];

/** Code in which `{name}` stands for something that the reader fills in. */
const sample: Role = (content) => {
  const parts = content.split(/(?<!\\)\{([^{}]+)\}/);
  if (parts.length === 1) return [inlineCode(content.replace(/\\([{}\\])/g, "$1"))];
  const children = parts.map((part, at) => (at % 2 ? inlineElement("var", {}, [text(part)]) : text(unescaped(part))));
  return [inlineElement("samp", {}, children)];
};

function numbered(name: string, urlOf: (number: string) => string): Role {
  return (content, spot) => {
    const { title, target } = titleAndTarget(content);
    const [number = "", fragment] = target.split("#");
    if (!/^\d+$/.test(number)) return [text(`${name} ${content}`)];
    return link(urlOf(number) + (fragment ? `#${fragment}` : ""), [text(title ?? `${name} ${target}`)], spot);
  };
}

const abbreviation: Role = (content) => {
  const open = content.endsWith(")") ? content.indexOf("(") : -1;
  if (open < 1) return [inlineElement("abbr", {}, [text(content)])];
  return [inlineElement("abbr", { title: content.slice(open + 1, -1) }, [text(content.slice(0, open).trim())])];
};

const textRoles = new Map<string, Role>(
  (
    [
      ["math", (content) => [inlineMath(content)]],
      ["code literal python regexp makevar", code],
      ["samp file", sample],
      ["emphasis dfn title title-reference t mimetype mailheader manpage newsgroup", emphasis],
      ["strong command program", strong],
      ["sub subscript", element("sub")],
      ["sup superscript", element("sup")],
      ["kbd", element("kbd")],
      ["guilabel menuselection", label],
      ["abbr", abbreviation],
      ["pep pep-reference", numbered("PEP", (number) => `https://peps.python.org/pep-${number.padStart(4, "0")}/`)],
      ["rfc rfc-reference", numbered("RFC", (number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`)],
    ] as [string, Role][]
  ).flatMap(([names, role]) => names.split(" ").map((name) => [name, role] as const)),
);

function reference(filters: Partial<Reference> & { role: string }, content: string, spot: Spot): PhrasingContent {
  const { role } = filters;
  const isPlain = content.startsWith("!");
  const { title, target } = titleAndTarget(unescaped(content.slice(isPlain ? 1 : 0)));
  if (proseRoles.has(role)) {
    const shown = text(title ?? target);
    const untitled = title === undefined && role !== "term" ? { untitled: true } : {};
    return isPlain ? shown : autoref({ ...filters, ...untitled, identifier: target, ...spot }, [shown]);
  }
  // A name may be wrapped over two lines, or be followed by the arguments of a call.
  const written = (filters.domain === "py" ? target.replace(/\. /g, ".") : target).replace(/^\.~/, "~.");
  const open = written.endsWith(")") ? written.indexOf("(") : -1;
  const identifier = (open > 0 ? written.slice(0, open) : written).replace(/^~/, "");
  const name = written.startsWith("~") ? lastPart(identifier) : identifier.replace(/^\.+/, "");
  const call = open > 0 ? written.slice(open) : role === "func" || role === "meth" ? "()" : "";
  const shown = inlineCode(title?.replace(/^~/, "") ?? (role === "deco" ? "@" : "") + name + call);
  return isPlain || !identifier ? shown : autoref({ ...filters, identifier, ...spot }, [shown]);
}

/** What ``:name:`content` `` stands for. A role that is not known keeps its text. */
export function role(name: string, content: string, spot: Spot): PhrasingContent[] {
  const parts = name.toLowerCase().split(":");
  const last = parts.pop() as string;
  const known = parts.length === 0 && textRoles.get(last);
  if (known) return known(content, spot);
  const filters: Partial<Reference> & { role: string } = { role: meant.get(last) ?? last };
  if (parts[0]?.startsWith("external")) filters.inventory = name.slice(0, parts.shift()?.length).split("+")[1] ?? "*";
  const isStandard = proseRoles.has(last) || standardRoles.has(last);
  const domain = parts[0] ?? (pythonRoles.has(filters.role) ? "py" : isStandard ? "std" : "");
  if (domains.has(domain)) return [reference(last === "any" ? filters : { ...filters, domain }, content, spot)];
  const { title } = titleAndTarget(content);
  return [title ? text(title) : inlineCode(content)];
}

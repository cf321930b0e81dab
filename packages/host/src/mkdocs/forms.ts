import type { Admonition, BlockElement } from "@repydoc/remark-mkdocs";
import type { Code, Nodes, Parents, PhrasingContent, RootContent } from "mdast";

/** The kinds of box that hosts have, by the colour that Material gives each of its own. */
const kinds = {
  tip: ["tip", "hint", "success", "check", "done"],
  info: ["info", "todo", "abstract", "summary", "tldr", "question", "help", "faq", "example"],
  warning: ["warning", "caution", "attention", "important"],
  danger: ["danger", "error", "failure", "fail", "missing", "bug", "deprecated"],
} as const;

export interface Box {
  kind: keyof typeof kinds | "note";
  title: PhrasingContent[];
  children: RootContent[];
  /** How it starts, if the reader can fold it. */
  folding?: "open" | "closed";
}

export interface Tab {
  title: PhrasingContent[];
  children: RootContent[];
  isSelected: boolean;
}

export interface Fence {
  code: Code;
  title?: string;
  /** The lines that stand out, as most highlighters take them: `{1,3-4}`. It is empty if none does. */
  marked: string;
  /** The number beside the first line, if lines are numbered. */
  firstLine?: number;
}

/** A host's own nodes for each. Where it gives none, ours stay, which our stylesheet draws. */
export interface HostForms {
  box?(box: Box): RootContent | undefined;
  tabs?(tabs: Tab[]): RootContent | undefined;
  fence?(fence: Fence): RootContent | undefined;
}

const hasClass = (node: Nodes, name: string): node is BlockElement =>
  node.type === "blockElement" && [node.data.hProperties.className].flat().includes(name);

function boxOf({ label, children, data }: Admonition): Box {
  const [first, ...rest] = children;
  const kind = Object.entries(kinds).find(([, labels]) => (labels as readonly string[]).includes(label))?.[0];
  return {
    kind: (kind ?? "note") as Box["kind"],
    ...(first?.type === "blockTitle" ? { title: first.children, children: rest } : { title: [], children }),
    folding: data.hName === "details" ? (data.hProperties.open ? "open" : "closed") : undefined,
  };
}

function tabOf({ children: [title, body], data }: BlockElement): Tab {
  const inside = (node: unknown) => (node as Parents | undefined)?.children ?? [];
  return {
    title: inside(title) as PhrasingContent[],
    children: inside(body),
    isSelected: Boolean(data.hProperties.open),
  };
}

function fenceOf(code: Code): Fence {
  const { title, highlighted = [], firstLine } = code.data?.listing ?? {};
  const ranges = highlighted.map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return { code: { ...code, meta: null }, title, firstLine, marked: ranges.length > 0 ? `{${ranges}}` : "" };
}

/** Pygments takes a language's name in any case, and has more names for Python than the hosts' highlighters. */
const hostLanguage = (name: string) => name.toLowerCase().replace(/^(pycon|py3|python3|ipython3?)$/, "python");

function formOf(node: RootContent, forms: HostForms): RootContent | undefined {
  if (node.type === "code" && node.lang && forms.fence) node.lang = hostLanguage(node.lang);
  if (node.type === "admonition") return forms.box?.(boxOf(node));
  if (hasClass(node, "rp-tabs")) return forms.tabs?.((node.children as BlockElement[]).map(tabOf));
  const code = hasClass(node as Nodes, "rp-fence") ? (node as Parents).children.at(-1) : undefined;
  return code?.type === "code" ? forms.fence?.(fenceOf(code)) : undefined;
}

/** Puts a host's own boxes, tabs and code frames in place of ours, in docstrings too. */
export function toHostForms(parent: Parents, forms: HostForms): void {
  parent.children = parent.children.flatMap((node): RootContent[] => {
    if ("children" in node) toHostForms(node, forms);
    const form = formOf(node, forms);
    if (!form) return [node];
    // Links may lead to it.
    const id = node.data?.hProperties?.id;
    return id ? [{ type: "blockElement", data: { hName: "a", hProperties: { id } }, children: [] }, form] : [form];
  }) as Parents["children"];
}

import { isMapping, listOf } from "@repydoc/model";
import type { Code, RootContent } from "mdast";
import { annotate } from "../nodes/annotations.ts";
import { framed, readFenceInfo, readListing } from "../nodes/listing.ts";
import { addAttributes, type Page, spanning, tell } from "./page.ts";

function noteFormatter(node: Code, page: Page): void {
  const fences = listOf(page.extensions.get("pymdownx.superfences")?.custom_fences).filter(isMapping);
  const format = fences.find(({ name }) => name === node.lang)?.format;
  if (typeof format !== "string" || /^(pymdownx|markdown_exec)\./.test(format) || node.lang === "mermaid") return;
  // The options of an empty one are all that it says.
  if (!node.value && node.meta) {
    node.data = { ...node.data, written: node.data?.written ?? { info: `${node.lang} ${node.meta}`, value: "" } };
    node.value = node.meta;
  }
  const message = `\`${node.lang}\` fences are shown as code, since \`${format}\` is not run; a remark plugin can draw them`;
  tell(page, node, { ruleId: "unsupported-syntax", severity: "note", message });
}

/** Reads a fence's options, and its annotations in the list that is `next`. Its `meta` stays for other plugins. */
export function listing(node: Code, next: RootContent | undefined, page: Page): RootContent {
  const { extensions } = page;
  // A fence that has been read comes by again when the block around it is closed.
  if (!node.lang || node.data?.written || !(extensions.has("fenced_code") || extensions.has("pymdownx.superfences")))
    return node;
  const info = node.meta ? `${node.lang} ${node.meta}` : node.lang;
  const { lang, meta, attributes } = readFenceInfo(info);
  // Whatever runs the code shows it too, and needs the fence as it is.
  if (attributes.some(([name, value]) => name === "exec" && !/^(no|off|false|0|)$/i.test(value))) return node;
  // A snippet ends in a line break, which PyMdown does not show as a line.
  node.value = node.value.replace(/\r?\n$/, "");
  const written = { info, value: node.value };
  if (lang || attributes.length > 0) Object.assign(node, { lang: lang ?? null, meta: meta ?? null });
  annotate(node, next);
  if (node.value !== written.value || /^[.{]|\}$/.test(info)) node.data = { ...node.data, written };
  noteFormatter(node, page);
  if (lang === "mermaid" || lang === "math") return node;

  const numbersLines = ["pymdownx.highlight", "codehilite"].some((name) => extensions.get(name)?.linenums === true);
  const options = readListing(node.value, attributes, numbersLines);
  const own = attributes.filter(([name]) => name === "id" || name === "class");
  if (!options && own.length === 0) return node;
  const frame = spanning(framed(node, options), node);
  addAttributes(page, frame, own);
  return frame;
}

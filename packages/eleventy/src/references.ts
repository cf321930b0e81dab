import { updateAutoref } from "@repydoc/autorefs";
import type { InlineState } from "./host-types.ts";
import type { Source } from "./source.ts";

// What may follow a title. Our own parser then decides.
const tailPattern = /^(?:\[([^[\]]*)\](?:(\()|\[([^[\]]+)\])?|\(\)\{[^{}]*\}|\([^`\s()]*`[^`]+`[^()]*\))/;

/** An inline rule for references and anchors. It leaves placeholders, which the transform makes links of. */
export function readReference(state: InlineState, silent: boolean, source: Source): boolean {
  const { src, pos, posMax, md } = state;
  // A silent call comes from a link that is measuring its title, and that link wins.
  if (silent || src[pos] !== "[" || state.linkLevel > 0) return false;
  const titleEnd = md.helpers.parseLinkLabel(state, pos, true);
  const [tail, label, opensLink, nextLabel] = (titleEnd > 0 && tailPattern.exec(src.slice(titleEnd + 1, posMax))) || [];
  if (!tail || opensLink) return false;
  const title = src.slice(pos + 1, titleEnd);
  const isDefined = (name: string) => state.env.references?.[md.utils.normalizeReference(name)] !== undefined;
  if ((label !== undefined && isDefined(label || title)) || (nextLabel && isDefined(nextLabel))) return false;

  const written = `[${title}]${label === undefined ? tail : `[${label}]`}`;
  const before = /[a-z\d\])]/i.test(src[pos - 1] ?? "") ? "x" : "";
  const [paragraph] = source.parse(before + written, { path: source.path, url: "" }).children;
  const node = paragraph?.type === "paragraph" ? paragraph.children[before.length] : undefined;
  const emit = (type: string, tag: string, content: string) => Object.assign(state.push(type, tag, 0), { content });
  if (node?.type === "anchor") emit("html_inline", "", `<a id="${md.utils.escapeHtml(node.id)}"></a>`);
  else if (node?.type === "autoref") {
    // With its file and version on it, a reference may be shown on another page, in an excerpt.
    const { version } = source.project.registry.page(source.path) ?? {};
    const { line, column } = source.locate(written);
    updateAutoref(node, { file: source.path, version, line, column });
    const attributes = Object.entries(node.data?.hProperties ?? {});
    emit(
      "html_inline",
      "",
      `<autoref${attributes.map(([name, value]) => ` ${name}="${md.utils.escapeHtml(String(value))}"`).join("")}>`,
    );
    const [only, more] = node.children;
    if (!more && only?.type === "inlineCode") emit("code_inline", "code", only.value);
    else if (!more && only?.type === "text" && (node.reference.untitled || title.includes("_")))
      emit("text", "", only.value);
    else {
      Object.assign(state, { pos: pos + 1, posMax: titleEnd, linkLevel: 1 });
      md.inline.tokenize(state);
      Object.assign(state, { posMax, linkLevel: 0 });
    }
    emit("html_inline", "", "</autoref>");
  } else return false;
  state.pos = pos + written.length;
  return true;
}

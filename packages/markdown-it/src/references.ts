import type { Autoref } from "@repydoc/autorefs";
import { escapeHtml } from "@repydoc/model";
import type { InlineState, Token } from "./host-types.ts";
import type { Pipeline } from "./pipeline.ts";

// What may follow a title: `[label]`, `(){#id}` or (`name`). remark-autorefs then decides.
const tailPattern = /^(?:\[([^[\]]*)\](?:(\()|\[([^[\]]+)\])?|\(\)\{[^{}]*\}|\([^`\s()]*`[^`]+`[^()]*\))/;

/** An inline rule for references and anchors. The first token of each holds its node, and its text as `info`. */
export function readReference(state: InlineState, silent: boolean, pipeline: Pipeline): boolean {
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
  // Brackets right after a word may be a subscript, as in `grid[0][1]`.
  const before = /[a-z\d\])]/i.test(src[pos - 1] ?? "") ? "x" : "";
  const paragraph = pipeline.parse(before + written);
  const node = paragraph?.type === "paragraph" ? paragraph.children[before.length] : undefined;
  if (node?.type !== "anchor" && node?.type !== "autoref") return false;

  const emit = (type: string, tag: string, content: string) => Object.assign(state.push(type, tag, 0), { content });
  Object.assign(emit("repydoc_reference", "", ""), { meta: node, info: written });
  if (node.type === "autoref") {
    const [only, more] = node.children;
    if (!more && only?.type === "inlineCode") emit("code_inline", "code", only.value);
    // As special text, a name like `os.name` is not taken for a web address.
    else if (!more && only?.type === "text" && (node.reference.untitled || /^\S*[_.]\S*$/.test(title)))
      emit("text_special", "", only.value);
    else {
      Object.assign(state, { pos: pos + 1, posMax: titleEnd, linkLevel: 1 });
      md.inline.tokenize(state);
      Object.assign(state, { posMax, linkLevel: 0 });
    }
    emit("repydoc_reference_end", "", "");
  }
  state.pos = pos + written.length;
  return true;
}

/** Makes HTML of a reference's tokens: an anchor, or the tags of a placeholder. */
export function writeReference(token: Token): void {
  if (!token.type.startsWith("repydoc_reference")) return;
  const node = token.meta as Pick<Autoref, "data"> | null;
  const { hName, hProperties = {} } = node?.data ?? {};
  const attributes = Object.entries(hProperties).map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`);
  const content = node ? `<${hName}${attributes.join("")}>${hName === "a" ? "</a>" : ""}` : "</autoref>";
  Object.assign(token, { type: "html_inline", content, info: "", meta: null });
}

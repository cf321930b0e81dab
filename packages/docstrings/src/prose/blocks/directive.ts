import { anchor } from "@repydoc/autorefs";
import { after, joined, type Line, runEnd } from "../../lines.ts";
import { paragraph } from "../../nodes/build.ts";
import type { BlockReader } from "../state.ts";
import { bodyBelow } from "./containers.ts";
import { type Directive, directives, unknownDirective } from "./directives.ts";

const optionNames = `align alt caption class collapsible context dedent delim depth doctest emphasize-lines figclass figwidth force format
  header header-rows height hide icon include-source inherited-members label lineno-start linenos loading local members name no-index no-wrap nofigs
  noindex nosignatures nowrap number-lines okexcept okwarning open options platform pyversion recursive scale selected show-inheritance signatures skipif
  stub-columns suppress sync target template toctree undoc-members verbatim width widths`;
/** Any other field is content, so that a `:param x:` that slipped under a directive is still shown. */
const optionPattern = new RegExp(`^:(${optionNames.split(/\s+/).join("|")}):(?: |$)`);

/** `.. name:: argument`, its options and its content. A known name is forgiven a missing colon or space. */
export const directive: BlockReader = (lines, at, state) => {
  const line = lines[at] as Line;
  const match = /^\.\.( *)([A-Za-z][\w.+-]*(?::[\w-]+)?) ?(::?)/.exec(line.text);
  if (!match) return undefined;
  const name = (match[2] as string).toLowerCase();
  const handler = directives.get(name);
  if (!handler && (match[3] === ":" || !match[1])) return undefined;

  const { body, end } = bodyBelow(lines, at);
  const options = new Map<string, Line>();
  let start = 0;
  for (
    let option = optionPattern.exec(body[0]?.text ?? "");
    option;
    option = optionPattern.exec(body[start]?.text ?? "")
  ) {
    const first = body[start] as Line;
    const last = runEnd(body, start + 1, (next) => next.indent > first.indent);
    const value = after(first, option[0].length);
    options.set(option[1] as string, { ...value, text: joined([value, ...body.slice(start + 1, last)]) });
    start = last;
  }
  const parts: Directive = { name, argument: after(line, match[0].length), options, content: body.slice(start), body };
  const label = (options.get("name") ?? options.get("label"))?.text;
  const nodes = (handler ?? unknownDirective)(parts, state);
  return { nodes: label ? [paragraph([anchor(label)]), ...nodes] : nodes, end };
};

import { directiveToMarkdown, type LeafDirective } from "mdast-util-directive";
import type { Handle, Options } from "mdast-util-to-markdown";

/** Writes a directive that was not expanded as the page wrote it, and leaves any other to remark-directive's way. */
export function autodocToMarkdown(): Options {
  const writeOther = directiveToMarkdown().handlers?.leafDirective as Handle;
  const leafDirective: Handle = (node: LeafDirective, parent, state, info) => {
    const written = node.data?.autodoc;
    return written?.line ? [written.line, ...written.yaml].join("\n") : writeOther(node, parent, state, info);
  };
  return { handlers: { leafDirective } };
}

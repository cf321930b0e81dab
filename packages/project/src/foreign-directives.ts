import { addExtensions } from "@repydoc/remark-autorefs";
import type { Root } from "mdast";
import type { Processor } from "unified";
import { SKIP, visit } from "unist-util-visit";

/**
 * In MkDocs, `:::` also calls mkdocstrings' handlers for other languages, and extensions such as mkdocs-click by their
 * names. The config's note names those, and their directives are shown as code.
 */
export function remarkForeignDirectives(this: unknown, extensions: string[]): undefined {
  function showAsCode(tree: Root): undefined {
    visit(tree, (node, index = 0, parent) => {
      if (node.type === "paragraph" || node.type === "table") return SKIP;
      if (node.type !== "leafDirective") return;
      const { data, position } = node;
      const { identifier = "", yaml = [] } = data?.autodoc ?? {};
      const isForeign =
        (identifier.includes("-") && extensions.some((name) => name.replaceAll("_", "-") === identifier)) ||
        yaml.some((line) => /^\s*handler: *["']?(?!python\b)\w/.test(line));
      const value = [`::: ${identifier}`, ...yaml].join("\n");
      if (isForeign) parent?.children.splice(index, 1, { type: "code", value, position });
    });
  }
  addExtensions(this as Processor, { fromMarkdownExtensions: { transforms: [showAsCode] } });
}

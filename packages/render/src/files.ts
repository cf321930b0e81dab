import { dirname, relative } from "node:path";
import { autoref, isAbsoluteUrl, pathToUrl, splitUrl } from "@repydoc/autorefs";
import type { Place, Problem } from "@repydoc/model";
import type { Properties } from "hast";
import type { Image, Link, PhrasingContent } from "mdast";
import { text } from "./nodes.ts";
import type { State } from "./state.ts";

/**
 * Sphinx reads a path from its own folder of sources, or from the page that shows the docstring, wherever that is. A
 * miss of such a path, or of a folder from the site's root, says only that this site is laid out otherwise.
 */
function missingFile(path: string, place: Required<Place>, isMarkdown: boolean, state: State): Problem {
  const [, above, folder] = /^(\/|(?:\.\.\/)+)([^/]+\/)/.exec(path) ?? [];
  const isElsewhere = isMarkdown
    ? above === "/" && path.endsWith("/")
    : // A site with no front page of its own is the API alone, and has no docs folder to hold the file.
      folder !== undefined || !state.findFile?.("index.md", place.file);
  if (isElsewhere) {
    const files = folder ? `files under \`${folder}\`` : "files";
    const message = `Docstrings name ${files} that are not in the docs folder; only their text is shown`;
    return { ruleId: "missing-file", severity: "note", message };
  }
  const message = `Cannot find \`${path}\` beside the Python file or in the docs folder`;
  return { ruleId: "missing-file", severity: "warning", message, ...place };
}

/** A docstring's relative link or image, pointed at its file from the page. A miss becomes text, and is reported. */
export function linkedFile(
  node: Link | Image,
  place: Required<Place>,
  isMarkdown: boolean,
  state: State,
): PhrasingContent | PhrasingContent[] {
  if (isAbsoluteUrl(node.url)) return node;
  const { path, fragment } = splitUrl(node.url);
  const content = node.type === "link" ? node.children : [text(node.alt ?? "")];
  if (node.type === "link" && path === "") {
    // Footnotes point within their own docstring; any other fragment was meant for a page that we may not have.
    return String(node.data?.hProperties?.className).includes("rp-footnote")
      ? node
      : autoref({ identifier: fragment, optional: true }, content);
  }

  const fromTop = isMarkdown ? path : path.replace(/^(?:\.\.\/)+/, "");
  const find = (name: string) => state.findFile?.(name, place.file, state.collector);
  const found = find(path) ?? find(fromTop);
  if (found?.refusal) {
    const message = `\`${path}\` is not published: ${found.refusal}`;
    state.problems.push({ ruleId: "unpublished-file", severity: "warning", message, ...place });
    return content;
  }
  if (found?.isPage && node.type === "link")
    return autoref({ identifier: fragment, page: found.path, address: path, ...place }, content);
  if (!found || found.isPage) {
    state.problems.push(missingFile(path, place, isMarkdown, state));
    return content;
  }
  const beside = pathToUrl(relative(state.page ? dirname(state.page) : "", found.path));
  const url = state.fileUrl?.(found.path, node.type) ?? (beside.startsWith("../") ? beside : `./${beside}`);
  return { ...node, url, data: { ...node.data, file: found.path } };
}

interface FileData {
  /** The absolute path of a file that a docstring names, which the host should publish. */
  file?: string;
  hName?: string;
  hProperties?: Properties;
}

declare module "mdast" {
  interface ImageData extends FileData {}
  interface LinkData extends FileData {}
}

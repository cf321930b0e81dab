import { readOpening } from "@repydoc/host";
import type { ParseFrontMatter } from "./host-types.ts";

/** Docusaurus takes a page's title and description from its first lines as text, and would show a directive there. */
export function withDirectiveTitles(parse: ParseFrontMatter | undefined): ParseFrontMatter {
  return async (file) => {
    const parsed = await (parse ?? file.defaultParseFrontMatter)(file);
    const opening = readOpening(/\S.*/.exec(parsed.content)?.[0] ?? "");
    // A partial may have no front matter.
    if (!opening || /[\\/]_[^\\/]*([\\/][^\\/]*)?$/.test(file.filePath)) return parsed;
    const name = opening.identifier.replace(/:$/, "").replace(":", ".");
    const title = opening.level === 1 ? { title: name } : {};
    return { ...parsed, frontMatter: { ...title, description: name, ...parsed.frontMatter } };
  };
}

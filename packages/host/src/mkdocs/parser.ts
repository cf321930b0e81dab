import { basename, resolve } from "node:path";
import { type Config, type Host, type PageParser, type ProjectOptions, plainParser } from "@repydoc/project";
import { remarkMkdocs } from "@repydoc/remark-mkdocs";
import { isPageFile } from "@repydoc/site";
import { isWithin } from "@repydoc/sources";

export const isMkdocsPage = ({ mkdocs, docs }: Config, path: string): boolean =>
  Boolean(mkdocs && docs && isPageFile(path) && isWithin(docs, path));

/** In a host, only the key `mkdocs` changes how pages are read. `config: "mkdocs.yml"` lends that file's settings. */
export function settleMkdocs(config: Config, options: ProjectOptions): Config {
  const isLent = !options.mkdocs && /^(mkdocs|properdocs|zensical)/i.test(basename(options.config || ""));
  if (isLent) return { ...config, mkdocs: undefined };
  return config.mkdocs ? { docs: resolve(options.cwd ?? ".", "docs"), ...config } : config;
}

/** Our parser for MkDocs' pages, and the host's for the rest. */
export function withMkdocsParser(theirs: NonNullable<Host["parser"]> = plainParser): Host["parser"] {
  return async (syntax, config): Promise<PageParser> => {
    const own = await theirs(
      syntax.filter((entry) => [entry].flat()[0] !== remarkMkdocs),
      config,
    );
    if (!config.mkdocs) return own;
    const ours = plainParser(syntax);
    return (markdown, page, ...rest) => (isMkdocsPage(config, page.path) ? ours : own)(markdown, page, ...rest);
  };
}

import { type ApiPage, apiPageText, createHostProject } from "@repydoc/project";
import { type SourceFlags, sourceOptions } from "../flags.ts";
import { exitCodeFor, printProblems, usageError } from "../output.ts";

export interface LayoutFlags extends SourceFlags {
  api?: string[];
  tree?: boolean;
  all?: boolean;
  inherited?: boolean;
}

/** Prints the generated pages as the sidebar has them, each with the objects on it. */
export async function showLayout(flags: LayoutFlags): Promise<void> {
  if (flags.all || flags.inherited)
    throw usageError("`--all` and `--inherited` need an object; a layout has its own options");
  const project = await createHostProject({ ...sourceOptions(flags), api: flags.api });
  if (!project.config.api) throw usageError("Give an object, such as `shop.Cart`; or set `api`, to see its pages");
  const { pages, problems } = project.apiPages();
  project.scan(pages.map((page) => ({ path: page.file, url: `/${page.file}`, value: apiPageText(page) })));
  const scanned = new Map(project.scanned().map((page) => [page.url, page]));

  function objectsOn({ file }: ApiPage): string[] {
    const shown = (scanned.get(`/${file}`)?.targets ?? []).filter(
      ({ domain, standing, role }) => domain === "py" && standing === "primary" && !role.endsWith("parameter"),
    );
    const classes = new Set(shown.filter(({ role }) => role === "class").map(({ name }) => name));
    const listed = shown.filter(({ name }) => flags.tree || !classes.has(name.replace(/\.[^.]*$/, "")));
    return listed.map(({ role, name }) => `${role === "data" ? "attribute" : role} ${name}`);
  }

  const below = (parent: string | undefined, indent: string): string[] =>
    pages
      .filter((page) => page.parent === parent)
      .flatMap((page) => [
        `${indent}${page.label}  (${page.file})`,
        ...objectsOn(page).map((line) => `${indent}  · ${line}`),
        ...below(page.file, `${indent}  `),
      ]);
  // The text is the user's, and must not steer the terminal.
  for (const line of below(undefined, "")) console.log(line.replace(/\p{Cc}/gu, "\uFFFD"));
  process.exitCode = exitCodeFor(printProblems([...project.problems, ...problems]));
}

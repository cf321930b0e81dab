import { existsSync } from "node:fs";
import { join } from "node:path";
import { type RegisteredPage, setLonePage } from "@repydoc/autorefs";
import { distinctProblems, type Problem, ProblemError, report, sourceSuffixes } from "@repydoc/model";
import { pagePath } from "@repydoc/sources";
import type { Root } from "mdast";
import type { Processor, Transformer } from "unified";
import type { VFile } from "vfile";
import { type Autodoc, createAutodoc, followName } from "./autodoc.ts";
import { asksForContents, echoHeadings } from "./echo-headings.ts";
import { gapNote } from "./gaps.ts";
import { expandPage, outlinePage } from "./page.ts";
import { type AutodocSettings, autodocShape, readSettings } from "./settings.ts";
import { addAutodocSyntax } from "./syntax/attach.ts";

/** Expands a parsed page's directives, and puts their problems on its file. */
function expandFile(tree: Root, file: VFile, autodoc: Autodoc, setupProblems: Problem[] = []): undefined {
  const path = pagePath(file);
  function expand(scanned?: RegisteredPage): void {
    const page = outlinePage(tree, String(file), autodoc, autodoc.takeOutlines?.(path));
    const echoes = page.parts.length > 0 && asksForContents(tree);
    const problems = [...setupProblems, ...page.problems, ...expandPage(page, autodoc, path, echoes)];
    if (echoes) echoHeadings(tree);
    // A project has one note for all its pages.
    if (!scanned) problems.push(...gapNote(page.gaps));
    for (const problem of distinctProblems(problems)) report(file, problem);
    if (!scanned)
      setLonePage(file, { targets: page.targets, version: page.version }, (name) =>
        followName(autodoc.collector, name),
      );
  }
  if (autodoc.registry) autodoc.registry.readingFor(path, expand);
  else expand();
}

/**
 * Expands `::: pkg.Cart` into that object's documentation. Given a project it is synchronous; given settings it
 * starts a collector of its own with the first page.
 */
export function remarkAutodoc(this: unknown, options?: AutodocSettings | Autodoc | null): Transformer<Root> {
  const processor = this as Processor;
  if (options && "collector" in options) {
    addAutodocSyntax(processor, (name) => options.collector.hasPackage(name));
    return (tree, file) => expandFile(tree, file, options);
  }

  const { settings, problems } = readSettings(autodocShape, { ...options });
  const errors = problems.filter((problem) => problem.severity === "error");
  if (errors.length > 0) throw new ProblemError(...errors);
  // The first page is parsed before the collector has started.
  const isModule = (name: string) =>
    (settings.paths ?? ["src", "."]).some((path) =>
      ["", ...sourceSuffixes].some((end) => existsSync(join(path, name + end))),
    );
  addAutodocSyntax(processor, isModule);

  let starting: Promise<Autodoc> | undefined;
  return async (tree, file) => {
    starting ??= createAutodoc(settings, { cwd: file.cwd });
    const autodoc = await starting;
    expandFile(tree, file, autodoc, [...problems, ...autodoc.collector.setupProblems]);
  };
}

import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { isSafeUrl, pathToUrl } from "@repydoc/autorefs";
import { isSourceFile, type PyObject } from "@repydoc/model";
import { isWithin, type Tracker } from "@repydoc/sources";
import { declaredAddresses } from "./forges/declared.ts";
import { type Template, templateFor } from "./forges/forges.ts";
import { outputOf, siteOf } from "./forges/remotes.ts";

interface Repository {
  root: string;
  template: Template;
  /** The files and folders that git ignores, which no commit has. */
  ignored: string[];
}

function findUp(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return folder === dirname(folder) ? undefined : findUp(dirname(folder), name);
}

type Git = (...args: string[]) => string | undefined;

/** Where the repository may be published, the likeliest first. Most need only the first, so the rest wait. */
function* addressesOf(git: Git, projectRoot: string): Generator<string | undefined> {
  yield git("config", "--get", "remote.origin.url");
  const remotes = git("remote")?.split("\n") ?? [];
  const remote = remotes.length === 1 ? remotes[0] : "origin";
  // This applies git's `insteadOf`.
  yield remote && git("remote", "get-url", "--", remote);
  yield* declaredAddresses(projectRoot);
}

function openRepository(root: string, git: Git, projectRoot: string, written?: string): Repository | undefined {
  const commit = git("rev-parse", "HEAD");
  if (written) {
    const [file = "", lines = ""] = written.replaceAll("{commit}", commit ?? "HEAD").split(/(#.*)/s);
    return { root, template: { file, lines }, ignored: [] };
  }
  for (const address of addressesOf(git, projectRoot)) {
    const template = address && templateFor(siteOf(address), commit);
    if (!template) continue;
    const ignored = git("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory") ?? "";
    return { root, template, ignored: ignored.split("\0").flatMap((path) => (path ? join(root, path) : [])) };
  }
  return undefined;
}

/** Links to an object's lines in its repository. The link names the commit, since lines move. */
export function createSourceLinker(
  written: string | undefined,
  cwd: string,
  tracker: Tracker,
): (object: PyObject) => string | undefined {
  const byRoot = new Map<string, Repository | undefined>();
  const byFile = new Map<string, Template | undefined>();

  function repositoryOf(file: string): Repository | undefined {
    const [gitRoot, projectRoot] = [findUp(dirname(file), ".git"), findUp(dirname(file), "pyproject.toml")];
    const root = gitRoot ?? projectRoot ?? (written && realpathSync(cwd));
    const git: Git = (...args) => gitRoot && outputOf("git", "-C", gitRoot, ...args);
    if (root && !byRoot.has(root)) byRoot.set(root, openRepository(root, git, projectRoot ?? root, written));
    return root ? byRoot.get(root) : undefined;
  }

  function fileTemplate(path: string): Template | undefined {
    // An installed package may lie within the user's repository, and is not part of it.
    if (/[\\/](site|dist)-packages[\\/]/.test(path) || !isSourceFile(path) || !existsSync(path)) return undefined;
    const file = realpathSync(path);
    const repository = repositoryOf(file);
    if (!repository || !isWithin(repository.root, file)) return undefined;
    if (repository.ignored.some((ignored) => (ignored.endsWith(sep) ? file.startsWith(ignored) : file === ignored)))
      return undefined;
    const fill = (part: string) => part.replaceAll("{path}", () => pathToUrl(relative(repository.root, file)));
    const template = { file: fill(repository.template.file), lines: fill(repository.template.lines) };
    return isSafeUrl(template.file + template.lines) ? template : undefined;
  }

  function templateOf(file: string): Template | undefined {
    if (!byFile.has(file)) byFile.set(file, fileTemplate(file));
    return byFile.get(file);
  }
  tracker.witness("source-link", (file) => Object.values(templateOf(file) ?? {}).join(""));

  return ({ file, line, endLine, kind }) => {
    tracker.read(`source-link:${file}`);
    const template = templateOf(file);
    if (!template) return undefined;
    // A generated or inspected object has no lines.
    const url = kind === "module" || line === 0 ? template.file : template.file + template.lines;
    const numbers: Record<string, number> = { line, end_line: endLine, next_line: endLine + 1 };
    return url.replace(/\{((?:end_|next_)?line)\}/g, (_, name: string) => String(numbers[name]));
  };
}

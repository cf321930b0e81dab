import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { isSafeUrl, pathToUrl } from "@repydoc/autorefs";
import { isSourceFile, type PyObject } from "@repydoc/model";
import { isWithin, type Tracker } from "@repydoc/sources";
import { parse as parseToml } from "smol-toml";

interface Repository {
  root: string;
  template: string;
}

function git(folder: string, ...args: string[]): string | undefined {
  try {
    return execFileSync("git", ["-C", folder, ...args], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
    }).trim();
  } catch {
    return undefined;
  }
}

/** The repository that a project's metadata names. */
function declaredRepository(folder: string): string | undefined {
  try {
    type Metadata = { project?: { urls?: Record<string, string> }; tool?: { poetry?: Record<string, string> } };
    const { project, tool } = parseToml(readFileSync(join(folder, "pyproject.toml"), "utf8")) as Metadata;
    const urls = Object.entries({ ...tool?.poetry, ...project?.urls }).filter(([, url]) => typeof url === "string");
    const named = urls.find(([name]) => /^(source|repository|code|github|gitlab)/i.test(name));
    return (named ?? urls.find(([, url]) => /^https:\/\/git(hub|lab)\.com\/[^/]+\/[^/]+\/?$/.test(url)))?.[1];
  } catch {
    return undefined;
  }
}

/** A forge's address for a line of a file, from a remote in any of git's spellings. Credentials are dropped. */
function templateFor(remote: string | undefined, ref: string): string | undefined {
  const pattern =
    /^(?:(?:git\+)?(?:https?|ssh|git):\/\/(?:[^/]*@)?([^/:]+)(?::\d+)?\/|[\w.-]+@([^/:]+):)(.+?)(?:\.git)?\/?$/;
  const [, host = "", sshHost, path] = pattern.exec(remote ?? "") ?? [];
  if (!path) return undefined;
  const site = `https://${sshHost ?? host}/${path}`;
  if (/gitlab/.test(sshHost ?? host)) return `${site}/-/blob/${ref}/{path}#L{line}-{end_line}`;
  if (/bitbucket/.test(sshHost ?? host)) return `${site}/src/${ref}/{path}#lines-{line}:{end_line}`;
  if (/codeberg|gitea|forgejo/.test(sshHost ?? host)) return `${site}/src/${ref}/{path}#L{line}-L{end_line}`;
  return `${site}/blob/${ref}/{path}#L{line}-L{end_line}`;
}

function findUp(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return folder === dirname(folder) ? undefined : findUp(dirname(folder), name);
}

/** Links to an object's lines in its repository. The link names the commit, since lines move. */
export function createSourceLinker(
  template: string | undefined,
  cwd: string,
  tracker: Tracker,
): (object: PyObject) => string | undefined {
  const byRoot = new Map<string, Repository | undefined>();
  const byFile = new Map<string, string | undefined>();

  function repositoryOf(file: string): Repository | undefined {
    const [gitRoot, projectRoot] = [findUp(dirname(file), ".git"), findUp(dirname(file), "pyproject.toml")];
    const root = gitRoot ?? projectRoot ?? (template && realpathSync(cwd));
    if (root && !byRoot.has(root)) {
      const ref = () => (gitRoot && git(root, "rev-parse", "HEAD")) || "HEAD";
      const remote = () => gitRoot && git(root, "config", "--get", "remote.origin.url");
      const found =
        template ?? templateFor(remote(), ref()) ?? templateFor(declaredRepository(projectRoot ?? root), ref());
      byRoot.set(root, found ? { root, template: found } : undefined);
    }
    return root ? byRoot.get(root) : undefined;
  }

  function fileTemplate(path: string): string | undefined {
    // An installed package may lie within the user's repository, and is not part of it.
    if (/[\\/](site|dist)-packages[\\/]/.test(path) || !isSourceFile(path) || !existsSync(path)) return undefined;
    const file = realpathSync(path);
    const repository = repositoryOf(file);
    if (!repository || !isWithin(repository.root, file)) return undefined;
    const url = repository.template.replaceAll("{path}", () => pathToUrl(relative(repository.root, file)));
    return isSafeUrl(url) ? url : undefined;
  }

  function templateOf(file: string): string | undefined {
    if (!byFile.has(file)) byFile.set(file, fileTemplate(file));
    return byFile.get(file);
  }
  tracker.witness("source-link", (file) => templateOf(file) ?? "");

  return ({ file, line, endLine, kind }) => {
    tracker.read(`source-link:${file}`);
    // A generated or inspected object has no lines.
    const url = kind === "module" || line === 0 ? templateOf(file)?.replace(/#.*/, "") : templateOf(file);
    return url?.replaceAll("{line}", String(line)).replaceAll("{end_line}", String(endLine));
  };
}

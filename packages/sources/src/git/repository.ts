import { spawnSync } from "node:child_process";
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { compareVersions, nearest, ProblemError, readVersion, type Version } from "@repydoc/model";

export interface Repository {
  /** The top of the working tree. */
  root: string;
  /** The folder that holds the refs, which all worktrees share. */
  gitFolder: string;
  shallow: boolean;
}

/** A hook has these set for the top of its repository, and they would mislead git in any other folder. */
const hookVariables = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;

export function gitError(message: string, suggestion?: string): ProblemError {
  return new ProblemError({ ruleId: "git", severity: "error", message, suggestion });
}

function run(folder: string, args: string[], input?: string) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !hookVariables.test(name)));
  const done = spawnSync("git", ["-C", folder, ...args], { input, env: { ...env, LC_ALL: "C" }, maxBuffer: 2 ** 31 });
  if (done.error) throw gitError(`Cannot run git: ${done.error.message}`);
  const complaint = done.stderr
    .toString()
    .trim()
    .split("\n", 1)[0]
    ?.replace(/^(fatal|error): /, "");
  return { output: done.stdout, ok: done.status === 0, complaint };
}

/** Runs a git command that only reads. */
export function git({ root }: Repository, args: string[], input?: string): Buffer {
  const { output, ok, complaint } = run(root, args, input);
  if (!ok) throw gitError(`\`git ${args[0]}\` failed in \`${root}\`: ${complaint}`);
  return output;
}

const linesOf = (output: Buffer) => output.toString().split("\n").filter(Boolean);

/** The repository that a path is in, and the path from its top. The path itself need not exist any more. */
export function findRepository(path: string): { repository: Repository; below: string } {
  let folder = path;
  while (folder !== dirname(folder) && !(existsSync(folder) && statSync(folder).isDirectory()))
    folder = dirname(folder);
  const asked = ["rev-parse", "--show-toplevel", "--git-common-dir", "--is-shallow-repository"];
  const { output, ok, complaint = "" } = run(folder, asked);
  if (!ok) {
    const isOutside = complaint.includes("not a git repository");
    throw gitError(isOutside ? `\`${folder}\` is not in a git repository` : `git refuses \`${folder}\`: ${complaint}`);
  }
  const [top = "", gitFolder = "", shallow] = linesOf(output);
  const [root, real] = [realpathSync(top), realpathSync(folder)];
  return {
    repository: { root, gitFolder: resolve(real, gitFolder), shallow: shallow === "true" },
    below: relative(root, join(real, relative(folder, path))).replaceAll(sep, "/"),
  };
}

/** What to add to a message about missing history, if the clone is to blame. */
export function fetchAdvice({ shallow }: Repository): string {
  return shallow
    ? "; this clone is shallow, so run `git fetch --tags --unshallow`, or give actions/checkout `fetch-depth: 0`"
    : "";
}

/** The id of the commit that a ref names. */
function commitOf(repository: Repository, ref: string): string {
  const { output, ok } = run(repository.root, ["rev-parse", "-q", "--verify", "--end-of-options", `${ref}^{commit}`]);
  const commit = output.toString().trim();
  if (ok && /^[\da-f]+$/.test(commit)) return commit;
  const known = linesOf(git(repository, ["for-each-ref", "--format=%(refname:short)"]));
  const meant = known.find((name) => name === `v${ref}` || name.endsWith(`/${ref}`)) ?? nearest(ref, known);
  const advice = fetchAdvice(repository);
  throw gitError(`There is no git ref \`${ref}\` in \`${repository.root}\`${advice}`, advice ? undefined : meant);
}

/** All files of a commit, as `git ls-tree` lists them. */
export function listCommit(repository: Repository, ref: string): string {
  const asked = ["ls-tree", "-r", "-z", "--full-tree", "--end-of-options"];
  const { output, ok } = run(repository.root, [...asked, `${ref}^{commit}`]);
  // The second way says what is wrong.
  return (ok ? output : git(repository, [...asked, commitOf(repository, ref)])).toString();
}

/** The version that a tag ends in, as in `v1.4` and `shop-1.4rc1`. After a word, one number is none: `build-7`. */
function versionOfTag(name: string): Version | undefined {
  const [, prefix, rest = ""] = /^(\D*|.*?[-_/@]v?)(\d+\.\d.*)$/i.exec(name) ?? [];
  const version = readVersion(name) ?? (/nightly|snapshot/i.test(prefix ?? "") ? undefined : readVersion(rest));
  // A date such as 2024-05 would pass for a post-release.
  return /^\d+-\d+$/.test(name) ? undefined : version;
}

/**
 * The last release that a commit descends from: the nearest tag that names a final version. Where there is none, a
 * pre-release will do, and then any tag.
 */
export function latestTag(repository: Repository, ref = "HEAD"): string {
  const commit = commitOf(repository, ref);
  const tags = tagsOf(repository, commit).map((tag) => ({ ...tag, version: versionOfTag(tag.name) }));
  const versioned = tags.flatMap(({ version, ...tag }) => (version ? { ...tag, version } : []));
  versioned.sort((a, b) => compareVersions(b.version, a.version));
  const releases = versioned.filter(({ version }) => !version.isPrerelease);
  const candidates = [releases, versioned, tags].find((it) => it.length > 0) ?? [];
  const tagged = new Set(candidates.map((tag) => tag.commit));
  // No commit is listed before one that descends from it.
  const last = linesOf(git(repository, ["rev-list", "--date-order", commit])).find((it) => tagged.has(it));
  const found = candidates.find((tag) => tag.commit === last);
  if (found) return found.name;
  throw gitError(`No tag leads to \`${ref}\` in \`${repository.root}\`${fetchAdvice(repository)}`);
}

export interface Tag {
  name: string;
  commit: string;
  /** As `2024-05-17`. */
  date: string;
}

/** All tags, or those that a commit descends from. */
export function tagsOf(repository: Repository, commit?: string): Tag[] {
  const format = "--format=%(refname:lstrip=2) %(creatordate:short) %(objectname) %(*objectname)";
  const reach = commit ? [`--merged=${commit}`] : [];
  return linesOf(git(repository, ["for-each-ref", format, ...reach, "refs/tags"])).map((line) => {
    const [name = "", date = "", object = "", target] = line.split(" ");
    return { name, date, commit: target || object };
  });
}

/** The files in which git may keep a ref, whether or not they exist. */
export function refFiles({ gitFolder }: Repository, ref: string): string[] {
  const name = ref.replace(/[~^@].*/, "");
  const places =
    name === "HEAD" || !name ? ["logs/HEAD"] : ["tags", "heads", "remotes"].map((it) => `refs/${it}/${name}`);
  return ["packed-refs", ...places].map((file) => join(gitFolder, file));
}

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { makeProject } from "./project.js";

const isolated = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

/**
 * A project that is a git repository, with a tagged commit for each of `releases`: the files that it changes, and
 * `null` for one that it removes. `files` are then left uncommitted.
 */
export function makeRepository(releases, files = {}) {
  const project = makeProject();
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: project.root,
      encoding: "utf8",
      env: { ...process.env, ...isolated, GIT_COMMITTER_DATE: "2024-05-17T12:00:00Z" },
      stdio: "pipe",
    });
  const change = (changes) => {
    for (const [file, content] of Object.entries(changes)) {
      if (content === null) rmSync(project.path(file), { recursive: true });
      else project.write(file, content);
    }
  };
  const release = (tag, changes = {}) => {
    change(changes);
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", tag);
    git("tag", tag);
  };
  git("init", "--quiet", "--initial-branch=main");
  for (const [tag, changes] of Object.entries(releases)) release(tag, changes);
  change(files);
  return { ...project, git, release };
}

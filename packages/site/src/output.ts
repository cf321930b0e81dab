import { existsSync, readdirSync, readFileSync, rmdirSync } from "node:fs";
import { join, posix } from "node:path";
import { causeOf, isSourceFile, type Problem, ProblemError } from "@repydoc/model";
import { isWithin, type Marks, manifestText, openManifest, realPath, removeEmptyFolders } from "@repydoc/sources";
import { openDraft } from "./output/draft.ts";
import { createKeeper } from "./output/keep-copy.ts";
import { uninterrupted } from "./output/signals.ts";
import { markOf, surveyOf } from "./output/survey.ts";
import { places } from "./places.ts";
import type { Content } from "./site-files.ts";

export const manifestName = ".repydoc-files.json";
const sourcePattern = /\.(mdx?|markdown|ya?ml|toml)$|repydoc\.config\./i;

function fail(ruleId: string, file: string, message: string): never {
  throw new ProblemError({ ruleId, severity: "error", message, file });
}

export function refuseSources(path: string, sourceFolders: string[]): void {
  const folder = realPath(path);
  if (sourceFolders.some((source) => isWithin(folder, realPath(source))) || existsSync(join(folder, "__init__.py")))
    fail("unsafe-output", path, "The output folder holds sources; give `--out` a folder of its own");
}

function refuseClashes(path: string, files: Marks): void {
  for (const file of files.keys()) {
    for (let above = posix.dirname(file); above !== "."; above = posix.dirname(above)) {
      if (files.has(above))
        fail("same-output", join(path, above), `This would be a file of the site, and the folder of \`${file}\` too`);
    }
  }
}

/**
 * A site's folder. It stays as it is until `finish` moves in the files that have changed, all of them or none. A
 * manifest lists the files that we wrote, and those are the only ones that are replaced or removed without a copy.
 */
export function openOutput(path: string, cwd: string) {
  const folder = realPath(path);
  const wasThere = existsSync(folder);
  const draft = openDraft(folder);
  draft.takeOver();
  const { earlier } = openManifest(folder, manifestName);
  const isSite = [manifestName, places.stylesheet].some((file) => existsSync(join(folder, file)));
  const before = surveyOf(folder);
  const keeper = createKeeper(path, cwd);
  const marks: Marks = new Map();
  /** Where the draft holds each file that is new or has changed. */
  const changed = new Map<string, string>();

  /** Gives a failure of the file system the name of the site's file that it is about. */
  function about<T>(file: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Error && "code" in error)) throw error;
      if (draft.isTakenOver()) fail("output-taken", path, "Another build is writing this folder, so this one stops");
      const cause = causeOf(error).replace(/, \w+( '.*)?$/, "");
      return fail("file-system", join(path, file), `Cannot write this file (${cause}); the site stays as it was`);
    }
  }

  /** Keeps a copy of what is at a place, unless it is as a build wrote it or as this one will. */
  function rescue(file: string): void {
    const [found, listed] = [before.markAt(file), earlier.get(file)];
    if (found && (listed === true || found === listed || found === marks.get(file))) return;
    if (!isSite && (isSourceFile(file) || sourcePattern.test(file)))
      fail(
        "unsafe-output",
        join(path, file),
        "The build would overwrite this file, which it did not write; remove it, or give another `--out`",
      );
    keeper.keep(file, Boolean(found && listed));
  }

  function writeInPieces(file: string, pieces: Generator<string>): void {
    const held = draft.hold(pieces);
    const bytes = readFileSync(held);
    marks.set(file, markOf(bytes));
    if (earlier.has(file) && before.holds(file, bytes)) changed.delete(file);
    else changed.set(file, held);
  }

  function putManifest(listed: Marks): void {
    const bytes = Buffer.from(manifestText(listed));
    if (!surveyOf(folder).holds(manifestName, bytes)) draft.replace(draft.hold(bytes), manifestName);
  }

  function moveAll(): void {
    draft.takeOver();
    // The old go first: where case does not count, a renamed page is the same file.
    for (const file of earlier.keys()) {
      if (marks.has(file) || !about(file, () => before.isFile(file))) continue;
      about(file, () => {
        rescue(file);
        draft.moveOut(file);
        removeEmptyFolders(folder, file);
      });
    }
    const { obstacleTo } = surveyOf(folder);
    const obstacles = new Set([...changed.keys()].flatMap((file) => about(file, () => obstacleTo(file)) ?? []));
    for (const file of obstacles) about(file, () => rescue(file));
    // The files are listed before they come, so that the next build knows them as ours even if this one is killed.
    const coming = Array.from(changed.keys(), (file) => [file, true] as const);
    about(manifestName, () => putManifest(new Map([...marks, ...coming])));
    for (const file of obstacles) if (!changed.has(file)) about(file, () => draft.moveOut(file));
    for (const [file, held] of changed) {
      about(file, () => {
        if (obstacles.has(file)) draft.moveOut(file);
        draft.moveIn(held, file);
      });
    }
    about(manifestName, () => putManifest(marks));
  }

  function close(): void {
    draft.discard();
    if (!wasThere && existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }

  return {
    /** Makes a file part of the new site. It is relative, with forward slashes. */
    write(name: string, content: Content): void {
      const file = posix.normalize(name);
      if (/^(\.\.?)?(\/|$)/.test(file) || !isWithin(folder, join(folder, file)))
        fail("unsafe-output", path, `\`${name}\` would lie outside the output folder`);
      about(file, () => {
        const bytes = typeof content === "string" ? Buffer.from(content) : content;
        if (!(bytes instanceof Uint8Array)) return writeInPieces(file, bytes);
        marks.set(file, markOf(bytes));
        if (earlier.has(file) && before.holds(file, bytes)) changed.delete(file);
        else changed.set(file, draft.hold(bytes));
      });
    },
    /** What was given for a file of the new site. */
    textOf: (file: string): string => about(file, () => readFileSync(changed.get(file) ?? join(folder, file), "utf8")),
    /** Turns the folder into the new site. Tells of the user's files that had to make room. */
    finish: (): Promise<Problem[]> =>
      uninterrupted(() => {
        try {
          refuseClashes(path, marks);
          moveAll();
          return keeper.problems();
        } catch (error) {
          if (!draft.isTakenOver()) draft.undo();
          throw error;
        } finally {
          close();
        }
      }),
    /** Drops what has been written, unless it is in the folder by now. */
    close,
  };
}

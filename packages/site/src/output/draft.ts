import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { removeEmptyFolders, rename, writePieces } from "@repydoc/sources";

/** The start of a draft folder's name. Six random characters follow. */
const prefixFor = (folder: string) => `.${basename(folder)}.repydoc-draft-`;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A draft is best kept out of the site. It stays inside where files cannot be moved in from the folder above. */
function makeDraftFolder(folder: string): string {
  const inside = mkdtempSync(join(folder, prefixFor(folder)));
  // Git is to pass over a draft that a killed build leaves.
  writeFileSync(join(inside, ".gitignore"), "*\n");
  const beside = join(dirname(folder), basename(inside));
  try {
    renameSync(inside, beside);
    return beside;
  } catch {
    return inside;
  }
}

/**
 * The changes to a folder, made ready beside it. Every change is a rename to or from the draft's own folder, so it
 * can be undone, and a build whose draft has been taken away can change nothing more.
 */
export function openDraft(folder: string) {
  mkdirSync(folder, { recursive: true });
  const draft = makeDraftFolder(folder);
  const reversals: (() => void)[] = [];
  let count = 0;
  const nextPath = () => join(draft, String(count++));

  /** Writes a file into the draft, and gives its path there. */
  function hold(content: Uint8Array | Generator<string>): string {
    const held = nextPath();
    if (content instanceof Uint8Array) writeFileSync(held, content);
    else writePieces(held, content);
    return held;
  }

  function put(held: string, file: string): void {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    rename(held, join(folder, file));
  }

  return {
    /** Removes the drafts of builds that were killed, and so stops any other that is still at work on this folder. */
    takeOver(): void {
      for (const place of [folder, dirname(folder)]) {
        for (const name of namesIn(place).filter((it) => it.startsWith(prefixFor(folder)) && it !== basename(draft))) {
          try {
            renameSync(join(place, name), nextPath());
          } catch {
            // Its build has just ended, or it is another user's.
          }
        }
      }
    },
    isTakenOver: (): boolean => !existsSync(draft),
    hold,
    /** Moves a held file to a place in the folder where there is nothing. */
    moveIn(held: string, file: string): void {
      reversals.push(() => removeEmptyFolders(folder, file));
      put(held, file);
      reversals.push(() => rename(join(folder, file), held));
    },
    moveOut(file: string): void {
      const held = nextPath();
      rename(join(folder, file), held);
      reversals.push(() => put(held, file));
    },
    /** Replaces a small file in one step, so that there is never none. */
    replace(held: string, file: string): void {
      const path = join(folder, file);
      const old = existsSync(path) ? hold(readFileSync(path)) : undefined;
      rename(held, path);
      reversals.push(() => (old ? rename(old, path) : rename(path, held)));
    },
    undo(): void {
      for (const reverse of reversals.splice(0).reverse()) reverse();
    },
    discard: (): void => rmSync(draft, { recursive: true, force: true, maxRetries: 3 }),
  };
}

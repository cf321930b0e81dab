import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { repository } from "../support/project.js";

const ownMajor = Number.parseInt(process.versions.node, 10);

/** The Node to run a host with: this one if the host's `engines` allow it, or else the one in `REPYDOC_NEWER_NODE`. */
export function nodeFor(engines) {
  const least = Number(/\d+/.exec(engines?.node ?? "0")[0]);
  return least <= ownMajor ? process.execPath : process.env.REPYDOC_NEWER_NODE;
}

/**
 * `test` for the host that a folder of `fixtures` installs. It is skipped, with a word why, if there is no Node for it.
 * The further versions in `fixtures/versions` are tested only with `REPYDOC_ALL_HOSTS` set, and then nothing is skipped.
 */
export function testFor(folder) {
  if (process.env.REPYDOC_ALL_HOSTS) return test;
  const { engines } = JSON.parse(readFileSync(join(repository, "fixtures", folder, "package.json"), "utf8"));
  const reason = folder.startsWith("versions/")
    ? "set REPYDOC_ALL_HOSTS=1 to test every version of the hosts"
    : !nodeFor(engines) && `it needs Node ${engines.node}; name one in REPYDOC_NEWER_NODE`;
  if (reason) console.warn(`Skipping fixtures/${folder}: ${reason}`);
  return test.skipIf(reason);
}

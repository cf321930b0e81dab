import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@repydoc/sources";
import { parse as parseToml } from "smol-toml";

interface Metadata {
  project?: { urls?: Record<string, unknown> };
  tool?: { poetry?: { urls?: Record<string, unknown> } };
}

/** Labels are compared as PEP 753 says: in lower case, and without punctuation or spaces. */
const sourceLabel =
  /^(?:source(?:s|code)?|code|git|(?:source|code|git(?:hub|lab)?)?repo(?:sitory)?|git(?:hub|lab)|codeberg|bitbucket)$/;
/** These may be the repository too. */
const homeLabel = /^(?:home(?:page)?|website|url|docs|documentation|download)$/;

/** The addresses in a project's `pyproject.toml` that may be its repository, the likeliest first. */
export function declaredAddresses(folder: string): string[] {
  try {
    const { project, tool } = parseToml(decodeText(readFileSync(join(folder, "pyproject.toml")))) as Metadata;
    const urls = [project?.urls, tool?.poetry, tool?.poetry?.urls].flatMap((table) => Object.entries(table ?? {}));
    const labelled = (pattern: RegExp) =>
      urls.flatMap(([label, url]) =>
        typeof url === "string" && pattern.test(label.toLowerCase().replace(/[^a-z\d]/g, "")) ? url : [],
      );
    // A home page that is no more than an owner and a name is taken for a repository.
    return [
      ...labelled(sourceLabel),
      ...labelled(homeLabel).filter((url) => /^\w+:\/\/[^/]+\/[^/]+\/[^/]+\/?$/.test(url)),
    ];
  } catch {
    return [];
  }
}

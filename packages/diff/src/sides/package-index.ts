import { createHash, getHashes } from "node:crypto";
import { causeOf, compareVersions, ProblemError, readVersion } from "@repydoc/model";
import { download } from "@repydoc/sources";
import { type ListedFile, listedFiles, normalName } from "./project-page.ts";

const limits = { timeout: 120_000, mostBytes: 2 ** 30 };
const pageTypes = "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.2, text/html;q=0.1";

const failure = (message: string) => new ProblemError({ ruleId: "package-index", severity: "error", message });

/** The parts of `name==1.2`. */
export function readRequirement(text: string): { name: string; version: string } | undefined {
  const [, name, version] = /^([a-z\d][\w.-]*)\s*==\s*([\w.!+-]+)$/i.exec(text) ?? [];
  return name && version ? { name, version } : undefined;
}

/** Fetches an address and reads the answer. The index's password goes to the index alone, and into no message. */
async function get<T>(address: URL, index: URL, accept: string, read: (bytes: Buffer, url: string) => T): Promise<T> {
  try {
    const login =
      index.username && address.origin === index.origin && decodeURIComponent(`${index.username}:${index.password}`);
    const headers = { accept, authorization: login ? `Basic ${Buffer.from(login).toString("base64")}` : undefined };
    const { bytes, url } = await download({
      url: address.origin + address.pathname + address.search,
      headers,
      ...limits,
    });
    return read(bytes, url);
  } catch (error) {
    throw failure(`Cannot fetch ${address.origin}${address.pathname}: ${causeOf(error)}`);
  }
}

/** The files that `==` takes. As in pip, `1.2` is also `1.2.0` and `1.2+cpu`. */
function filesOf(wanted: string, files: ListedFile[]): ListedFile[] {
  const version = readVersion(wanted);
  return files.filter(({ version: { text } }) => {
    const offered = readVersion(wanted.includes("+") ? text : text.replace(/\+.*/, ""));
    return version && offered && compareVersions(version, offered) === 0;
  });
}

function rank({ file, isYanked }: ListedFile): number {
  return (isYanked ? 3 : 0) + (file.endsWith("-any.whl") ? 0 : file.endsWith(".whl") ? 1 : 2);
}

/** Downloads a release: its pure wheel if there is one, or else another wheel, or else its sdist. */
export async function downloadRelease(
  { name, version }: { name: string; version: string },
  indexUrl = process.env.UV_DEFAULT_INDEX ||
    process.env.UV_INDEX_URL ||
    process.env.PIP_INDEX_URL ||
    "https://pypi.org/simple",
): Promise<{ file: string; bytes: Uint8Array }> {
  if (!/^https?:/i.test(indexUrl) || !URL.canParse(indexUrl)) throw failure("The index's address is no HTTP URL");
  const index = new URL(indexUrl.replace(/\/?$/, "/"));
  const page = new URL(`${normalName(name)}/`, index);
  const files = await get(page, index, pageTypes, (bytes, url) => listedFiles(name, bytes.toString(), url));
  const [best] = filesOf(version, files).sort((a, b) => rank(a) - rank(b));
  if (!best) {
    const versions = files.map((it) => it.version).sort(compareVersions);
    const last = [...new Set(versions.map(({ text }) => text))].slice(-5).join(", ");
    throw failure(`The index has no release ${version} of \`${name}\`${last && `; its last ones are ${last}`}`);
  }
  const bytes = await get(best.url, index, "*/*", (bytes) => bytes);
  for (const [algorithm, digest] of Object.entries(best.hashes)) {
    if (
      getHashes().includes(algorithm) &&
      String(digest).toLowerCase() !== createHash(algorithm).update(bytes).digest("hex")
    )
      throw failure(`\`${best.file}\` does not have the checksum that the index gives`);
  }
  return { file: best.file, bytes };
}

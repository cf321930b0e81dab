import { createHash } from "node:crypto";
import { causeOf, ProblemError } from "@repydoc/model";

const timeout = 120_000;
const mostBytes = 2 ** 30;

const failure = (message: string) => new ProblemError({ ruleId: "package-index", severity: "error", message });
const normalName = (name: string) => name.toLowerCase().replace(/[-_.]+/g, "-");
/** `1.2` and `1.2.0` are one version. */
const normalVersion = (version: string) => version.toLowerCase().replace(/^v|(\.0)+(?=$|\.?[a-z+])/g, "");

/** The parts of `name==1.2`. */
export function readRequirement(text: string): { name: string; version: string } | undefined {
  const [, name, version] = /^([a-z\d][\w.-]*)\s*==\s*([\w.!+-]+)$/i.exec(text) ?? [];
  return name && version ? { name, version } : undefined;
}

async function get(address: URL, index: URL): Promise<{ bytes: Buffer; url: string }> {
  const { fetch, EnvHttpProxyAgent } = await import("undici");
  // The index's password goes to the index alone, and into no message.
  const url = address.origin + address.pathname + address.search;
  const login =
    index.username && address.origin === index.origin && decodeURIComponent(`${index.username}:${index.password}`);
  const headers = {
    accept: "text/html, */*;q=0.1",
    ...(login && { authorization: `Basic ${Buffer.from(login).toString("base64")}` }),
  };
  const dispatcher = new EnvHttpProxyAgent({ maxResponseSize: mostBytes });
  try {
    const response = await fetch(url, { headers, dispatcher, signal: AbortSignal.timeout(timeout) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return { bytes: Buffer.from(await response.arrayBuffer()), url: response.url };
  } catch (error) {
    throw failure(`Cannot fetch ${address.origin}${address.pathname}: ${causeOf(error)}`);
  } finally {
    await dispatcher.destroy();
  }
}

/** The files that a project's page in a simple index links to. */
function listedFiles(html: string, base: string): { url: URL; file: string; version: string }[] {
  return Array.from(html.matchAll(/<a\s[^>]*?\bhref=(["'])(.*?)\1/gis)).flatMap(([, , href = ""]) => {
    const target = href.replaceAll("&amp;", "&");
    if (!URL.canParse(target, base)) return [];
    const url = new URL(target, base);
    const file = url.pathname.replace(/.*\//, "").replace(/%2B/gi, "+").replaceAll("%21", "!");
    const version = /^[^-]+-([^-]+)-.*\.whl$/.exec(file)?.[1] ?? /-([^-]+)\.(?:tar\.gz|zip)$/.exec(file)?.[1];
    return version ? { url, file, version } : [];
  });
}

/** Downloads a release: its pure wheel if there is one, or else another wheel, or else its sdist. */
export async function downloadRelease(
  { name, version }: { name: string; version: string },
  indexUrl = process.env.UV_INDEX_URL || process.env.PIP_INDEX_URL || "https://pypi.org/simple",
): Promise<{ file: string; bytes: Uint8Array }> {
  if (!/^https?:/i.test(indexUrl) || !URL.canParse(indexUrl)) throw failure("The index's address is no HTTP URL");
  const index = new URL(indexUrl.replace(/\/?$/, "/"));
  const page = await get(new URL(`${normalName(name)}/`, index), index);
  const files = listedFiles(page.bytes.toString(), page.url);
  const rank = (file: string) => (file.endsWith("-any.whl") ? 0 : file.endsWith(".whl") ? 1 : 2);
  const [best] = files
    .filter((it) => normalVersion(it.version) === normalVersion(version))
    .sort((a, b) => rank(a.file) - rank(b.file));
  if (!best) {
    const last = [...new Set(files.map((it) => it.version))].slice(-5).join(", ");
    throw failure(`The index has no release ${version} of \`${name}\`${last && `; its last ones are ${last}`}`);
  }
  const { bytes } = await get(best.url, index);
  const digest = /^#sha256=(\w+)$/.exec(best.url.hash)?.[1]?.toLowerCase();
  if (digest && digest !== createHash("sha256").update(bytes).digest("hex"))
    throw failure(`\`${best.file}\` does not have the checksum that the index gives`);
  return { file: best.file, bytes };
}

import { setTimeout as pause } from "node:timers/promises";
import { maxInventoryBytes, tooLarge } from "../formats/types.ts";

export interface Download {
  url: string;
  authorization?: string;
  /** Of the copy in the cache, which the server may then confirm. */
  etag?: string;
  /** For all attempts together, in milliseconds. */
  timeout: number;
}

export type Answer = { bytes: Uint8Array; etag?: string } | "unchanged";

const retryDelays = [200, 800];
const passingFaults = new Set(["ECONNRESET", "EPIPE", "ETIMEDOUT", "UND_ERR_SOCKET", "EAI_AGAIN"]);

class Fault extends Error {
  readonly mayPass: boolean;
  constructor(message: string, mayPass = false) {
    super(message);
    this.mayPass = mayPass;
  }
}

/** Node's own `fetch` takes no notice of proxy settings. */
async function fetcher(): Promise<(url: string, init: RequestInit) => Promise<Response>> {
  const { env } = process;
  if (!(env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY)) return fetch;
  const undici = await import("undici");
  const dispatcher = new undici.EnvHttpProxyAgent();
  return (url, init) => undici.fetch(url, { ...(init as object), dispatcher }) as Promise<unknown> as Promise<Response>;
}

async function attempt({ url, authorization, etag }: Download, signal: AbortSignal): Promise<Answer> {
  const headers = {
    "user-agent": "repydoc",
    ...(authorization && { authorization }),
    ...(etag && { "if-none-match": etag }),
  };
  const response = await (await fetcher())(url, { headers, signal });
  if (response.status === 304 && etag) return "unchanged";
  if (!response.ok) {
    await response.body?.cancel();
    throw new Fault(`the server answered ${response.status}`, response.status >= 500 || response.status === 429);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxInventoryBytes) throw new Fault(tooLarge);
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), etag: response.headers.get("etag") ?? undefined };
}

function faultOf(error: unknown, timeout: number): Fault {
  if (error instanceof Fault) return error;
  const { name, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  if (name === "TimeoutError") return new Fault(`no answer came in ${timeout / 1000} s`);
  // An error's own message may quote the URL, secrets and all.
  const code = cause?.code ?? (cause?.message.includes("redirect") ? "too many redirects" : name);
  return new Fault(`the connection failed (${code})`, passingFaults.has(code));
}

/** Fetches a file, with redirects, and again after a fault that may pass. Throws an error that names the cause. */
export async function download(request: Download): Promise<Answer> {
  const signal = AbortSignal.timeout(request.timeout);
  for (let tries = 0; ; tries++) {
    try {
      return await attempt(request, signal);
    } catch (error) {
      const fault = faultOf(error, request.timeout);
      if (!fault.mayPass || tries === retryDelays.length) throw fault;
      await pause(retryDelays[tries]);
    }
  }
}

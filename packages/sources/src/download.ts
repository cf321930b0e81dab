import { setTimeout as pause } from "node:timers/promises";

export interface Download {
  url: string;
  /** An `authorization` among them does not follow a redirect to another host. */
  headers?: Record<string, string | undefined>;
  /** For all attempts together, in milliseconds. */
  timeout: number;
  mostBytes: number;
}

export interface Downloaded {
  /** Where the redirects ended. */
  url: string;
  headers: Headers;
  bytes: Buffer;
  /** The server confirmed the copy that `if-none-match` named, and sent no bytes. */
  unchanged: boolean;
}

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const retryDelays = [200, 800];
const passingFaults = new Set(["ECONNRESET", "EPIPE", "ETIMEDOUT", "UND_ERR_SOCKET", "EAI_AGAIN"]);

class Fault extends Error {
  /** If the fault may pass, the milliseconds to wait at the least. */
  readonly wait?: number;
  constructor(message: string, wait?: number) {
    super(message);
    this.wait = wait;
  }
}

/** As curl and pip do, this takes `proxy:3128` for `http://proxy:3128`. */
function proxyIn(name: string): string {
  const written = (process.env[name] ?? process.env[name.toUpperCase()] ?? "").trim();
  const url = !written || written.includes("://") ? written : `http://${written}`;
  if (url && !URL.canParse(url)) throw new Fault(`${name.toUpperCase()} is no URL`);
  return url;
}

/** Node's own `fetch` takes no notice of proxy settings. */
async function fetcher(): Promise<Fetch> {
  const [httpProxy, httpsProxy] = [proxyIn("http_proxy"), proxyIn("https_proxy")];
  if (!httpProxy && !httpsProxy) return fetch;
  const undici = await import("undici");
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy });
  return (url, init) => undici.fetch(url, { ...(init as object), dispatcher }) as Promise<unknown> as Promise<Response>;
}

/** `Retry-After` holds seconds or a date. */
function waitAskedFor({ headers }: Response): number {
  const written = headers.get("retry-after") ?? "";
  return (/^\d+$/.test(written) ? Number(written) * 1000 : Date.parse(written) - Date.now()) || 0;
}

async function attempt(request: Download, signal: AbortSignal): Promise<Downloaded> {
  const given = Object.entries(request.headers ?? {}).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const response = await (await fetcher())(request.url, { headers: [["user-agent", "repydoc"], ...given], signal });
  const { status, url, headers } = response;
  const unchanged = status === 304 && Boolean(request.headers?.["if-none-match"]);
  if (!response.ok && !unchanged) {
    await response.body?.cancel();
    const mayPass = status >= 500 || status === 429;
    throw new Fault(`the server answered ${status}`, mayPass ? waitAskedFor(response) : undefined);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > request.mostBytes) throw new Fault(`it is larger than the limit of ${request.mostBytes / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return { url, headers, unchanged, bytes: Buffer.concat(chunks) };
}

function faultOf(error: unknown, timeout: number): Fault {
  if (error instanceof Fault) return error;
  const { name, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  if (name === "TimeoutError") return new Fault(`no answer came in ${timeout / 1000} s`);
  // An error's own message may quote the URL, secrets and all.
  const code = cause?.code ?? (cause?.message.includes("redirect") ? "too many redirects" : name);
  return new Fault(`the connection failed (${code})`, passingFaults.has(code) ? 0 : undefined);
}

/** Fetches a file, with redirects, and again after a fault that may pass. Throws an error that names the cause. */
export async function download(request: Download): Promise<Downloaded> {
  const signal = AbortSignal.timeout(request.timeout);
  const deadline = Date.now() + request.timeout;
  for (let tries = 0; ; tries++) {
    try {
      return await attempt(request, signal);
    } catch (error) {
      const fault = faultOf(error, request.timeout);
      const delay = retryDelays[tries];
      if (fault.wait === undefined || delay === undefined) throw fault;
      if (fault.wait > Math.max(0, deadline - Date.now()))
        throw new Fault(`${fault.message}, and asks for a wait of ${Math.ceil(fault.wait / 1000)} s`);
      await pause(Math.max(delay, fault.wait));
    }
  }
}

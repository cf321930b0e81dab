import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { type Problem, ProblemError } from "@repydoc/model";
import type { Host, HostProject } from "@repydoc/project";
import { lookup } from "mrmime";
import { places } from "../places.ts";
import { siteUrl } from "../shell/brand.ts";
import { pageShell } from "../shell/page.ts";
import { openLiveSite, problemsFrom } from "./live-site.ts";
import { eventsPath, type Stamp, withOverlay } from "./overlay.ts";

export interface ServeOptions {
  /** Called again whenever the config changes. */
  openProject(host: Host): Promise<HostProject>;
  /** @default the first free one from 8000 */
  port?: number;
  onProblems(problems: Problem[]): void;
}

const address = "127.0.0.1";
const usualPorts = Array.from({ length: 20 }, (_, index) => 8000 + index);

async function listen(server: Server, ports: number[]): Promise<void> {
  for (const port of ports) {
    try {
      return void (await once(server.listen(port, address), "listening"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    }
  }
  const message = `Port ${ports[0]} is in use; choose another with \`--port\``;
  throw new ProblemError({ ruleId: "port-in-use", severity: "error", message });
}

/** The place in the site that a request names. One that cannot be decoded names none. */
function fileOf(url: string): string {
  const path = url
    .replace(/[?#].*/s, "")
    .replace(/\/$/, "/index.html")
    .slice(1);
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function send(response: ServerResponse, status: number, type: string, content: string | Uint8Array): void {
  response.writeHead(status, {
    "content-type": type.startsWith("text/") ? `${type}; charset=utf-8` : type,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    "cross-origin-resource-policy": "same-origin",
  });
  response.end(content);
}

/** Serves a site from memory on the loopback address, and updates its pages when their sources change. */
export async function serveSite({ openProject, port, onProblems }: ServeOptions): Promise<{ url: string }> {
  const browsers = new Set<ServerResponse>();
  let changes = Date.now();
  let stamp: Stamp = { version: String(changes), frame: String(changes) };
  const tell = (browser: ServerResponse) => browser.write(`data: ${JSON.stringify(stamp)}\n\n`);
  const live = await openLiveSite(openProject, {
    onProblems,
    onChange(isContentOnly) {
      const version = String(++changes);
      stamp = { version, frame: isContentOnly ? stamp.frame : version };
      for (const browser of browsers) tell(browser);
    },
  });

  async function answer({ url = "/", headers, method }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    // Another site's page can reach the loopback address by pointing a name of its own at it.
    if (!/^(127\.0\.0\.1|([\w-]+\.)*localhost)(:\d+)?$/i.test(headers.host ?? ""))
      return send(response, 403, "text/plain", "This server answers to localhost and 127.0.0.1 only.\n");
    if (method !== "GET" && method !== "HEAD")
      return send(response, 405, "text/plain", "Only GET and HEAD are served.\n");
    if (url === eventsPath) {
      browsers.add(response.writeHead(200, { "content-type": "text/event-stream" }));
      return tell(response.on("close", () => browsers.delete(response)));
    }

    const file = fileOf(url);
    const seen = stamp;
    const sendPage = (status: number, html: string | Uint8Array, problems: Problem[]) =>
      send(response, status, "text/html", withOverlay(html, problems, seen, live.site().project.cwd));
    const notice = (title: string) => pageShell(live.site(), { file, title, content: `<h1>${title}</h1>` });
    try {
      const found = await live.file(file);
      if (found && file.endsWith(".html")) return sendPage(200, found.content, found.problems);
      if (found) return send(response, 200, lookup(file) ?? "application/octet-stream", found.content);
      const front = live.site().pages.find((page) => page.output === `${file}/index.html`);
      if (front) return response.writeHead(302, { location: front.url }).end();
      // Some addresses, such as those in `404.html`, start with the path that the site is published under.
      const { pathname } = new URL(siteUrl(live.site()) ?? "/", `http://${address}`);
      if (pathname !== "/" && url.startsWith(pathname))
        return response.writeHead(302, { location: url.slice(pathname.length).replace(/^[/\\]*/, "/") }).end();
      const own = await live.file(places.notFound);
      return sendPage(404, own ? own.content : notice("There is no such page"), live.siteProblems());
    } catch (error) {
      onProblems(problemsFrom(error));
      return sendPage(500, notice("This page cannot be built"), problemsFrom(error));
    }
  }

  const server = createServer((request, response) => void answer(request, response));
  await listen(server, port === undefined ? usualPorts : [port]).catch((error) => {
    live.close();
    throw error;
  });
  const bound = server.address() as AddressInfo;
  return { url: `http://${bound.address}:${bound.port}/` };
}

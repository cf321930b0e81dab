import { extname } from "node:path";
import { causeOf, isSourceFile, isWithin, repeatDroppedChanges } from "@repydoc/host";
import { lookup } from "mrmime";
import type { ServerSetup } from "./host-types.ts";
import type { Session } from "./session.ts";

/** Keeps the dev server in step with the Python, and serves the files that a build would write. */
export function attachToServer({ server, refreshContent }: ServerSetup, session: Session): void {
  const { site } = session;
  const docs = site.mkdocs ? [site.project.config.docs ?? []].flat() : [];
  let read = new Set<string>();
  let updating = Promise.resolve();

  async function update(): Promise<void> {
    const stale = session.update();
    watch();
    // Vite compiles MDX and `src/pages`. The content layer has the rest, and renders only the entries that it lacks.
    const entries = stale.filter((path) => extname(path) !== ".mdx" && !session.isRoute(path));
    for (const path of stale) if (!entries.includes(path)) server.watcher.emit("change", path);
    if (entries.length === 0) return;
    session.cache.spoil();
    for (const path of entries) server.watcher.emit("unlink", path);
    await refreshContent?.({});
  }

  function watch(): void {
    const { folders, files } = site.watched();
    read = new Set(files);
    server.watcher.add([...folders, ...files, ...docs]);
  }

  watch();
  repeatDroppedChanges(server.watcher);
  server.watcher.on("all", (_, changed) => {
    const isOurs = read.has(site.pathOf(changed)) || docs.some((folder) => isWithin(folder, changed));
    if (!isOurs && !isSourceFile(changed) && !/\.(mdx?|markdown)$/.test(changed)) return;
    updating = updating
      .then(update)
      // A file went between being listed and being read.
      .catch((error) => session.log.add([{ ruleId: "file-system", severity: "error", message: causeOf(error) }]));
  });
  server.middlewares.use(async (request, response, next) => {
    // Astro would keep the routes of a site that is half rendered.
    await updating;
    const url = (request.url ?? "").replace(/\?.*/, "");
    const path = url.startsWith(session.base) ? url.slice(session.base.length) : url.slice(1);
    const isOurs = path.startsWith("assets/repydoc/") || path.endsWith("objects.inv");
    const bytes = isOurs ? session.site.files(session.base).get(path) : undefined;
    if (!bytes) return next();
    response.writeHead(200, { "content-type": lookup(path) ?? "application/octet-stream" }).end(bytes);
  });
}

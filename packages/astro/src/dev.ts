import { extname } from "node:path";
import { causeOf, isSourceFile } from "@repydoc/host";
import { lookup } from "mrmime";
import type { ServerSetup } from "./host-types.ts";
import type { Session } from "./session.ts";

/** Keeps the dev server in step with the Python, and serves the files that a build would write. */
export function attachToServer({ server, refreshContent }: ServerSetup, session: Session): void {
  server.watcher.add(session.site.watched().folders);
  server.watcher.on("all", (_, changed) => {
    if (!isSourceFile(changed) && !/\.(mdx?|markdown)$/.test(changed)) return;
    const report = (error: unknown) =>
      session.log.add([{ ruleId: "file-system", severity: "error", message: causeOf(error) }]);
    try {
      const stale = session.update().filter((path) => path !== changed);
      // Vite compiles MDX and `src/pages`. The content layer has the rest, and drops them when the digest differs.
      for (const path of stale)
        if (extname(path) === ".mdx" || session.isRoute(path)) server.watcher.emit("change", path);
      if (stale.length > 0) refreshContent?.({}).catch(report);
    } catch (error) {
      // A file went between being listed and being read.
      report(error);
    }
  });
  server.middlewares.use((request, response, next) => {
    const url = (request.url ?? "").replace(/\?.*/, "");
    const path = url.startsWith(session.base) ? url.slice(session.base.length) : url.slice(1);
    const isOurs = path.startsWith("assets/repydoc/") || path.endsWith("objects.inv");
    const bytes = isOurs ? session.files().get(path) : undefined;
    if (!bytes) return next();
    response.writeHead(200, { "content-type": lookup(path) ?? "application/octet-stream" }).end(bytes);
  });
}

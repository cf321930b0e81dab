import { causeOf, decodeUrl, isSourceFile, repeatDroppedChanges } from "@repydoc/host";
import { lookup } from "mrmime";
import type { DevServer, SiteConfig } from "./host-types.ts";
import type { Session } from "./session.ts";

/** Keeps the dev server in step with the Python and the pages. Returns what to call before a page is rendered. */
export function serve(server: DevServer, config: SiteConfig, { site, generated, update }: Session): () => void {
  const { configFiles } = site.project;
  const pagesAtStart = JSON.stringify(generated);
  let listed = config.pages;

  // VitePress restarts when its config changes, and only then reads the sidebar again.
  const restart = () => config.configPath && server.watcher.emit("change", config.configPath);

  function catchUp(): void {
    listed = config.pages;
    try {
      site.refresh();
      if (JSON.stringify(site.project.apiPages().pages) !== pagesAtStart) restart();
      else for (const path of update(config)) server.watcher.emit("change", path);
      server.watcher.add(site.watched().files);
    } catch (error) {
      console.error(`[repydoc] ${causeOf(error)}`);
    }
  }

  // Its cache knows a page by its Markdown alone.
  config.markdown.cache = false;
  const { folders, files } = site.watched();
  server.watcher.add([...folders, ...files, ...configFiles]);
  repeatDroppedChanges(server.watcher);
  server.watcher.on("all", (_, path) => {
    if (configFiles.includes(site.pathOf(path))) restart();
    else if (isSourceFile(path) || path.endsWith(".md") || site.watched().files.includes(site.pathOf(path))) catchUp();
  });
  server.middlewares.use((request, response, next) => {
    const { base } = config.site;
    const path = decodeUrl(request.url?.split("?")[0] ?? "").slice(base.length);
    const isOurs = /^assets\/repydoc\/|(^|\/)objects\.inv$/.test(path);
    const content = isOurs && site.files(base).get(path);
    if (content) response.setHeader("Content-Type", lookup(path) ?? "application/octet-stream").end(content);
    else next();
  });
  // VitePress lists its pages again some time after one is added or removed.
  return () => {
    if (config.pages !== listed) catchUp();
  };
}

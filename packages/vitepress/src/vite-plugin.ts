import { relative, resolve } from "node:path";
import { movedScript, plainError, syncFolder, withoutStack } from "@repydoc/host";
import { serve } from "./dev.ts";
import type { DevServer, SiteConfig } from "./host-types.ts";
import { rootAdvice } from "./root.ts";
import type { Session } from "./session.ts";
import { fillSidebar } from "./sidebar.ts";
import { stylesheet } from "./stylesheet.ts";

const stylesheetId = "/@repydoc/style.css";
/** Vue imports every image. Ours are published as they are, so such a module is only the image's URL. */
const imagePrefix = "\0repydoc-image:";

/** Joins a session to VitePress, whose resolved config first shows in Vite's. */
export function vitePlugin(session: Session): object {
  const { site, log } = session;
  let config: SiteConfig;
  let beforePage = () => {};
  let isBuild = false;
  let bundles = 0;
  let scanned: Promise<unknown> | undefined;

  function join(): void {
    if (relative(config.srcDir, session.srcDir))
      throw plainError(
        `repydoc took ${session.srcDir} for the site's pages, which are in ${config.srcDir}; ${rootAdvice}`,
      );
    fillSidebar(config, session.generated, site);
    if (site.project.config.api) config.site.head.push(["script", { type: "module" }, movedScript()]);
    const { buildEnd } = config;
    config.buildEnd = (finished) => {
      log.add(syncFolder(finished.outDir, site.files(finished.site.base)));
      log.failIfNeeded(site.project.config.strict);
      return buildEnd?.(finished);
    };
  }

  // A build runs Vite twice, and a server renders pages for its search before it starts a build.
  async function scanOnce(): Promise<void> {
    scanned ??= withoutStack(() => {
      session.teach();
      if (isBuild) session.scan(config);
      else session.update(config);
    });
    await scanned;
  }

  return {
    name: "repydoc",
    enforce: "pre",
    configResolved({ vitepress, command }: { vitepress: SiteConfig; command: string }) {
      isBuild = command === "build";
      if (config === vitepress) return;
      config = vitepress;
      join();
    },
    buildStart: scanOnce,
    async configureServer(server: DevServer) {
      await scanOnce();
      beforePage = serve(server, config, session);
    },
    // After its last bundle VitePress looks for each page's chunk, and with this by the path that `resolveId` kept.
    closeBundle() {
      if (site.mkdocs && ++bundles === 2)
        config.vite = { ...config.vite, resolve: { ...config.vite?.resolve, preserveSymlinks: true } };
    },
    resolveId(id: string) {
      if (id === stylesheetId) return id;
      // A page is often a symbolic link to the README, and by its real path would be none.
      const page = [id, resolve(config.srcDir, `./${id}`)].find(
        (it) => it.endsWith(".md") && site.mkdocs?.page(site.pathOf(it)),
      );
      if (page) return page.replaceAll("\\", "/");
      // The dev server takes the base off. With a suffix in its name, Vite would take the module for an image.
      const path = id.slice(id.startsWith(config.site.base) ? config.site.base.length : 1);
      return path.startsWith("assets/repydoc/") ? imagePrefix + Buffer.from(path).toString("hex") : undefined;
    },
    load(id: string) {
      if (id.split("?")[0] === stylesheetId) return stylesheet();
      if (!id.startsWith(imagePrefix)) return undefined;
      return `export default ${JSON.stringify(config.site.base + Buffer.from(id.slice(imagePrefix.length), "hex"))};`;
    },
    transform(code: string, id: string) {
      const [file = ""] = id.split("?");
      if (file.endsWith(".md")) beforePage();
      // It comes before the theme's own styles, so that those can change it.
      return file.endsWith("/vitepress/dist/client/app/index.js")
        ? { code: `import "${stylesheetId}";${code}`, map: null }
        : undefined;
    },
  };
}

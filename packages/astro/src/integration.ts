import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { movedScript, stylesheetFile, withoutStack, writeIfChanged } from "@repydoc/host";
import { attachToServer } from "./dev.ts";
import type { BuildDone, ServerSetup, Setup } from "./host-types.ts";
import { middlewareSource } from "./locales.ts";
import { joinProcessor } from "./markdown.ts";
import { allSearchEntries, emptied, forwardingPages, misplaced, rawDirectives } from "./output.ts";
import { hasStarlight } from "./pages.ts";
import { removeSearchEntries, writeSearchEntries } from "./search.ts";
import { type Options, openSession, type Session } from "./session.ts";
import { starlightStyle } from "./starlight-style.ts";

export type { Options };

/** Our styles, and the middleware that keeps links in the reader's language. */
function addToPages(setup: Setup, { localeRoots, site }: Session): void {
  function written(name: string, content: string): string {
    const file = fileURLToPath(new URL(name, setup.createCodegenDir()));
    writeIfChanged(file, content);
    return file;
  }
  const styles = [stylesheetFile(), ...(hasStarlight(setup.config) ? [written("starlight.css", starlightStyle)] : [])];
  setup.injectScript(
    "page-ssr",
    styles.map((file) => `import ${JSON.stringify(file.replaceAll(sep, "/"))};`).join("\n"),
  );
  if (site.project.config.api) setup.injectScript("page", movedScript());
  if (localeRoots.length > 0)
    setup.addMiddleware({ entrypoint: written("locales.mjs", middlewareSource(localeRoots)), order: "post" });
}

/** The Astro integration. */
export function repydoc(options: Options = {}): { name: string; hooks: object } {
  let session: Session | undefined;
  // Astro carries on after a Markdown plugin throws, so the build is failed from its hooks.
  const fail = () => session?.log.failIfNeeded(session.site.project.config.strict);

  async function setUp(setup: Setup): Promise<void> {
    const { command } = setup;
    if (command === "preview") return;
    session = await openSession(setup, options);
    session.update();
    if (command === "build") fail();
    joinProcessor(setup, session);
    addToPages(setup, session);
    for (const file of session.site.project.configFiles) setup.addWatchFile(file);
  }

  // This comes after all the site's integrations, whatever their order: it needs the processor, the plugins and the
  // languages that they set, and Starlight must have made its search index.
  const last = {
    name: "repydoc",
    hooks: {
      "astro:config:setup": (setup: Setup) => withoutStack(() => setUp(setup)),
      "astro:server:setup": (setup: ServerSetup) => session && attachToServer(setup, session),
      "astro:build:generated"({ dir }: BuildDone) {
        if (session) writeSearchEntries(fileURLToPath(dir), allSearchEntries(fileURLToPath(dir), session));
      },
      "astro:build:done"({ dir, pages }: BuildDone) {
        const output = fileURLToPath(dir);
        removeSearchEntries(output);
        session?.log.add([...rawDirectives(output, session), ...emptied(output, session)]);
        // A site that renders on demand has no list of its pages.
        if (pages.length > 0) session?.log.add(misplaced(pages, session));
        fail();
      },
    },
  };

  return {
    name: "repydoc",
    hooks: {
      "astro:config:setup": ({ updateConfig }: Setup) => void updateConfig({ integrations: [last] }),
      // Early, since an adapter may take the output away.
      "astro:build:done"({ dir }: BuildDone) {
        if (!session) return;
        const output = fileURLToPath(dir);
        for (const [file, content] of [...session.site.files(session.base), ...forwardingPages(output, session)])
          writeIfChanged(join(output, file), content);
      },
    },
  };
}

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stylesheetFile, withoutStack, writeIfChanged } from "@repydoc/host";
import { attachToServer } from "./dev.ts";
import type { BuildDone, ServerSetup, Setup } from "./host-types.ts";
import { createRemarkPlugin } from "./markdown.ts";
import { type Options, openSession, type Session } from "./session.ts";

export type { Options };

/** The Astro integration. */
export function repydoc(options: Options = {}): { name: string; hooks: object } {
  let session: Session | undefined;
  // Astro carries on after a remark plugin throws, so the build is failed from its hooks.
  const fail = () => session?.log.failIfNeeded(session.site.project.config.strict);

  async function setUp(setup: Setup): Promise<void> {
    if (setup.command === "preview") return;
    const opened = await openSession(setup, options);
    session = opened;
    opened.update();
    if (setup.command === "build") fail();
    const { site, log } = opened;
    const plugin = createRemarkPlugin({
      site,
      report: log.add,
      showsTitle: opened.isStarlightPage,
    });
    // Astro keeps rendered content for as long as its config has the same JSON.
    setup.updateConfig({ markdown: { remarkPlugins: [[plugin, { toJSON: opened.digest }]] } });
    setup.injectScript("page-ssr", `import ${JSON.stringify(stylesheetFile())};`);
    if (site.project.configFile) setup.addWatchFile(site.project.configFile);
  }

  return {
    name: "repydoc",
    hooks: {
      "astro:config:setup": (setup: Setup) => withoutStack(() => setUp(setup)),
      "astro:server:setup": (setup: ServerSetup) => session && attachToServer(setup, session),
      "astro:build:done"({ dir, pages }: BuildDone) {
        for (const [file, bytes] of session?.files() ?? []) writeIfChanged(join(fileURLToPath(dir), file), bytes);
        // A site that renders on demand has no list of its pages.
        if (pages.length > 0) session?.log.add(session.misplaced(pages.map((page) => page.pathname)));
        fail();
      },
    },
  };
}

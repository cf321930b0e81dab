import { lstatSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { movedScript, withoutStack } from "@repydoc/host";
import { frozenDocs } from "./freeze.ts";
import type { AllContent } from "./host-types.ts";
import { openSession, type Session, workFolder } from "./session.ts";
import type { Setup } from "./sites.ts";
import { writeStylesheet } from "./stylesheet.ts";

/** Docusaurus serves this folder in development and copies it in a build. */
export const staticFolder = `${workFolder}/static`;

/** The Docusaurus plugin. `share` hands each new session to the Markdown plugins, and `latest` is the one they have. */
export async function createPlugin(setup: Setup, share: (session: Session) => void, latest: () => Session) {
  let session: Session;
  let configTime = "";
  const timeOfConfig = () =>
    String(session.main.project.configFiles.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs));

  async function open(): Promise<void> {
    session = await withoutStack(() => openSession(setup));
    configTime = timeOfConfig();
    share(session);
  }

  // The docs plugin lists its folder once all plugins have been made, so the pages are written now.
  await open();
  latest().generate();
  const stylesheet = writeStylesheet(join(setup.context.siteDir, workFolder));

  return {
    name: "repydoc",
    getClientModules: () => [stylesheet],
    injectHtmlTags: () => ({
      postBodyTags: session.main.project.config.api ? [`<script type="module">${movedScript()}</script>`] : [],
    }),
    getPathsToWatch: () => [...session.watched(), ...session.main.project.configFiles],

    async loadContent() {
      if (timeOfConfig() !== configTime) await open();
      session.generate();
    },

    async allContentLoaded({ allContent }: { allContent: AllContent }) {
      await withoutStack(() => session.scan(allContent));
      if (process.env.NODE_ENV === "production") session.fail();
    },

    configureWebpack() {
      const loader = fileURLToPath(new URL("docusaurus-loader.cjs", import.meta.url));
      const options = { stampFile: (path: string) => latest().stampFile(path) };
      // Docusaurus reads the `include` of every rule whose `test` matches Markdown, so this one has `resource`.
      const rules: object[] = [{ resource: /\.mdx?$/i, enforce: "pre", use: [{ loader, options }] }];
      // A page is often a symbolic link to the README. By its real path it would be no page of the docs plugin.
      const isLink = ({ path }: { path: string }) => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
      if (session.main.mkdocs?.pages().some(isLink))
        rules.push({ resource: /\.docusaurus[\\/]registry\.js$/, resolve: { symlinks: false } });
      return { module: { rules } };
    },

    // Only a plugin's command comes here, such as `docs:version`. That has no hook, so we look at what it leaves.
    extendCli() {
      const { siteDir } = setup.context;
      const before = frozenDocs(siteDir);
      process.once("beforeExit", () => {
        for (const folder of frozenDocs(siteDir)) if (!before.includes(folder)) session.freeze(folder);
      });
    },

    postBuild({ outDir }: { outDir: string }) {
      session.checkPublished(outDir);
      // Problems in partials turn up only as they are compiled.
      session.fail();
    },
  };
}

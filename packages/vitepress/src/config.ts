import { resolve } from "node:path";
import { type ProjectOptions, withoutStack } from "@repydoc/host";
import type { MarkdownIt } from "./host-types.ts";
import { mkdocsSettings } from "./mkdocs.ts";
import { findRoot, layersOf } from "./root.ts";
import { openSession } from "./session.ts";
import { vitePlugin } from "./vite-plugin.ts";
import { keepFromVue } from "./vue.ts";

export interface Options extends ProjectOptions {
  /** The folder that holds `.vitepress`. @default the one that VitePress' command was given */
  root?: string;
}

/** Adds repydoc to a VitePress config. Export what it returns. */
export async function withRepydoc<Config extends object>(
  config: Config | Promise<Config>,
  { root, ...options }: Options = {},
): Promise<Config> {
  const layers = await layersOf(config);
  const [own = {}] = layers;
  const srcDir = resolve(root ?? findRoot(), layers.find((it) => it.srcDir)?.srcDir ?? ".");
  const configure = layers.find((it) => it.markdown?.config)?.markdown?.config;
  // A class is a second-level heading, and its members belong in the outline too.
  const outline = layers.some((it) => it.themeConfig?.outline !== undefined) ? {} : { outline: [2, 3] };
  const session = await withoutStack(() => openSession(options, srcDir, { editLink: false, ...outline }));
  return {
    ...own,
    ...(session.site.mkdocs && mkdocsSettings(session.site, own)),
    markdown: {
      ...own.markdown,
      config(md: MarkdownIt) {
        session.teach(md);
        keepFromVue(md);
        return configure?.(md);
      },
    },
    vite: { ...own.vite, plugins: [...(own.vite?.plugins ?? []), vitePlugin(session)] },
  } as Config;
}

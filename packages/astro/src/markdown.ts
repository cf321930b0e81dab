import { plainError, remarkSyntax } from "@repydoc/host";
import type { Pluggable, Processor } from "unified";
import type { Setup } from "./host-types.ts";
import { joinSatteri } from "./satteri.ts";
import type { Session } from "./session.ts";

/** Puts our pipeline into the site's Markdown processor. An Astro with no `processor` in its config uses unified. */
export function joinProcessor({ config, updateConfig }: Setup, session: Session): void {
  const { processor } = config.markdown;
  function remarkRepydoc(this: Processor) {
    remarkSyntax.call(this, session.site.project.collector.hasPackage);
    return session.run;
  }
  const plugin: Pluggable = [remarkRepydoc, { cacheKey: session.cacheKey() }];
  // Starlight's plugins must come after this one, to make its asides.
  const { remarkPlugins } = processor?.options ?? config.markdown;
  if (session.site.mkdocs) remarkPlugins?.unshift(() => session.runMkdocs);
  if (!processor) updateConfig({ markdown: { remarkPlugins: [plugin] } });
  else if (processor.name === "unified") processor.options.remarkPlugins?.push(plugin);
  else if (processor.name === "satteri") updateConfig(joinSatteri(processor, session));
  else
    throw plainError(
      `repydoc needs \`satteri()\` or \`unified()\` as \`markdown.processor\`, not \`${processor.name}\``,
    );
}

import { places, urlFrom } from "../places.ts";
import type { Pending } from "./finish.ts";

/** The tag that loads Mermaid, for a page with a diagram. The page's own script draws it. */
export function diagramScript({ code }: Pending, output: string): string {
  const hasDiagram = code.some((node) => node.lang === "mermaid");
  return hasDiagram ? `<script defer src="${urlFrom(output, places.mermaid)}"></script>` : "";
}

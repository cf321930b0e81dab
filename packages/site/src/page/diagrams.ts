import { places, urlFrom } from "../places.ts";
import type { Pending } from "./finish.ts";

export const hasDiagram = ({ code }: Pending): boolean => code.some((node) => node.lang === "mermaid");

/** The tag that loads Mermaid, for a page with a diagram. The page's own script draws it. */
export const diagramScript = (output: string): string =>
  `<script defer src="${urlFrom(output, places.mermaid)}"></script>`;

import { isSafeUrl } from "@repydoc/autorefs";
import type { PhrasingContent } from "mdast";
import { text } from "../nodes/build.ts";
import type { Spot } from "../types.ts";

export function positionAt({ line, column }: Spot) {
  return { start: { line, column }, end: { line, column } };
}

/** A link; or, if its scheme is not safe, its text and its URL as text. */
export function link(url: string, children: PhrasingContent[], spot: Spot, title?: string | null): PhrasingContent[] {
  if (!isSafeUrl(url)) return [...children, text(` (${url})`)];
  return [{ type: "link", url, title: title ?? null, children, position: positionAt(spot) }];
}

export function image(url: string, alt: string, spot: Spot, title?: string | null): PhrasingContent {
  if (!url || !isSafeUrl(url)) return text(`${alt} (${url})`.trim());
  return { type: "image", url, alt, title: title ?? null, position: positionAt(spot) };
}

import type { PhrasingContent } from "mdast";
import { text } from "../../nodes/build.ts";
import type { Spot } from "../../types.ts";
import { link } from "../links.ts";

/** A URL without the punctuation of the sentence around it. */
function trimmed(url: string): string {
  let unopened = url.split(")").length - url.split("(").length;
  let end = url.length;
  while (/[.,;:!?'*_\]]/.test(url.charAt(end - 1)) || (url[end - 1] === ")" && unopened-- > 0)) end--;
  return url.slice(0, end);
}

/** Text with its bare URLs and mail addresses made links. */
export function withUrls(value: string, spot: Spot): PhrasingContent[] {
  if (!/:\/\/|www\.|@/.test(value)) return [text(value)];
  const nodes: PhrasingContent[] = [];
  let done = 0;
  const pattern =
    /(?<![\w+./-])(?:(?:https?|ftp):\/\/|www\.)\w[^\s<>"`]*|(?<![^\s(<])[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?![\w:/-])/g;
  for (const { 0: found, index } of value.matchAll(pattern)) {
    const url = trimmed(found);
    // A pattern such as `https://host/{name}` leads nowhere.
    if (url.includes("{")) continue;
    const scheme = url.startsWith("www.") ? "http://" : url.includes("://") ? "" : "mailto:";
    nodes.push(text(value.slice(done, index)), ...link(scheme + url, [text(url)], spot));
    done = index + url.length;
  }
  return [...nodes, text(value.slice(done))].filter((node) => node.type !== "text" || node.value);
}

import { setHeadingId } from "@repydoc/autorefs";
import type { Heading } from "mdast";

/** Makes the `{#id}` at the end of a heading its id. */
export function takeExplicitId(heading: Heading): void {
  const last = heading.children.at(-1);
  const match = last?.type === "text" && /\{:? *#([^\s{}]+) *\}$/.exec(last.value);
  if (!match) return;
  last.value = last.value.slice(0, match.index).trimEnd();
  setHeadingId(heading, match[1] ?? "");
  heading.data = { ...heading.data, writtenId: match[0] };
}

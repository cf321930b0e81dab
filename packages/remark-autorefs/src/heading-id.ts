import type { Heading } from "mdast";

type WithId = { hProperties?: { id?: unknown } };

export function headingId(heading: Heading): string | undefined {
  const id = (heading.data as WithId | undefined)?.hProperties?.id;
  return id === undefined ? undefined : String(id);
}

export function setHeadingId(heading: Heading, id: string): void {
  const data = heading.data as WithId | undefined;
  heading.data = { ...data, hProperties: { ...data?.hProperties, id } } as Heading["data"];
}

/** Makes the `{#id}` at the end of a heading its id. */
export function takeExplicitId(heading: Heading): void {
  const last = heading.children.at(-1);
  const match = last?.type === "text" && /\{:? *#([^\s{}]+) *\}$/.exec(last.value);
  if (!match) return;
  last.value = last.value.slice(0, match.index).trimEnd();
  setHeadingId(heading, match[1] ?? "");
}

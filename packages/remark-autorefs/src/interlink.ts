import type { Reference } from "@repydoc/autorefs";

const interlinkPattern = /^(?::external(?:\+([\w.-]+))?(?=:))?(?::([\w-]+)(?::([\w-]+))?)?:?`(~?)([^`]+)`$/;

export interface Interlink {
  reference: Reference;
  /** What it reads as when the author gives no text. */
  text: string;
}

/** A link's destination in quartodoc's form: ``:external+inventory:domain:role:`~target` ``. */
export function readInterlink(destination: string): Interlink | undefined {
  const [, inventory, first, second, tilde, target] = interlinkPattern.exec(destination) ?? [];
  if (!target?.trim()) return undefined;
  const reference: Reference = { identifier: target.trim().replace(/(?<=.)\(\)$/, "") };
  if (destination.startsWith(":external")) reference.inventory = inventory ?? "*";
  if (second) reference.domain = first;
  if (first) reference.role = second ?? first;
  return { reference, text: tilde ? target.slice(target.lastIndexOf(".") + 1) : target };
}

/** What a directive's first line says. */
export interface Opening {
  identifier: string;
  /** From `## ::: pkg.Cart`. */
  level?: number;
  attributes?: Record<string, string>;
}

const colonsPattern = /^(?:(#{1,6}) +)?:::( *)([\p{L}\p{N}_.][\p{L}\p{N}\p{M}_./:@+-]*) *$/u;
const dottedStart = /^[^:.]+\.[\p{L}_]/u;
const genericPattern = /^::autodoc\[([^\]]+)\](?:\{(.*)\})? *$/;
const attributePattern = /([^\s="']+)(?: *= *(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** With no space after the colons, only a dotted name or a module's is ours: `:::note` is remark-directive's. */
export function readOpening(line: string, isModule?: (name: string) => boolean): Opening | undefined {
  const [, hashes, space, identifier] = colonsPattern.exec(line) ?? [];
  if (identifier && (space || dottedStart.test(identifier) || isModule?.(identifier)))
    return { identifier, level: hashes?.length };
  const [, label, attributes = ""] = genericPattern.exec(line) ?? [];
  if (!label) return undefined;
  const pairs = Array.from(attributes.matchAll(attributePattern), ([, name, a, b, c]) => [name, a ?? b ?? c ?? ""]);
  return { identifier: label.trim(), attributes: Object.fromEntries(pairs) };
}

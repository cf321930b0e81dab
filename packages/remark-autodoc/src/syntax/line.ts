/** What a directive's first line says. */
export interface Opening {
  identifier: string;
  /** From `## ::: pkg.Cart`. */
  level?: number;
  attributes?: Record<string, string>;
}

// Without a space only a dotted name is ours: `:::note` is remark-directive's.
const colonsPattern = /^(?:(#{1,6}) +)?:::(?: +|(?=[^\s:.]+\.[\p{L}_]))([\p{L}\p{N}_.][\p{L}\p{N}\p{M}_./:@+-]*) *$/u;
const genericPattern = /^::autodoc\[([^\]]+)\](?:\{(.*)\})? *$/;
const attributePattern = /([^\s="']+)(?: *= *(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

export function readOpening(line: string): Opening | undefined {
  const [, hashes, identifier] = colonsPattern.exec(line) ?? [];
  if (identifier) return { identifier, level: hashes?.length };
  const [, label, attributes = ""] = genericPattern.exec(line) ?? [];
  if (!label) return undefined;
  const pairs = Array.from(attributes.matchAll(attributePattern), ([, name, a, b, c]) => [name, a ?? b ?? c ?? ""]);
  return { identifier: label.trim(), attributes: Object.fromEntries(pairs) };
}

import { causeOf, type Place, type Problem } from "@repydoc/model";
import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, type Tags, visit } from "yaml";

const quoteHint = "quote a value that starts with `!`";

/** Keys whose value is words, even if it looks like a number or a date: `title: 1.10`. */
const namingKey =
  /^(?:title|subtitle|heading|description|ref|(?:site_|repo_)?name|toc_?label|label|site_description)$/i;

const maxDepth = 64;

/** Looked for before parsing, since the parser recurses. Brackets and dashes in strings count too, which is harmless. */
function offsetPastDepthLimit(text: string): number | undefined {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]{}]|^(?:[ ?-]){400}/gm)) {
    depth = Math.max(0, depth + ("[{".includes(mark) ? 1 : -1));
    if (depth > maxDepth || mark.length > 1) return index;
  }
  return undefined;
}

export interface Yaml {
  value: unknown;
  /** Where the value at these keys is written, or the nearest one around it. */
  placeOf(keys: string[]): Place;
  /** The single value of a top-level key as it was typed: `1.10`, and not 1.1. */
  textOf(key: string): string | undefined;
  problems: Problem[];
}

/**
 * Reads YAML as PyYAML does, but for names: `[on, off]` in a list and `1.10` as a key or a title stay as they are written.
 * `start` is where the text is in its file. With `uniqueKeys` off, the last of two equal keys holds.
 */
export function readYaml(written: string, start: Place = {}, customTags: Tags = [], uniqueKeys = true): Yaml {
  // Text that was copied from a web page has no-break spaces where its indentation and its gaps were.
  const text = written
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \u00A0]+|(?<=[:-])\u00A0/gm, (gap) => " ".repeat(gap.length));
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(Math.min(offset, text.trimEnd().length));
    return { file: start.file, line: line + (start.line ?? 1) - 1, column: col };
  };
  const failure = (cause: string, offset = 0): Problem => ({
    ruleId: "bad-yaml",
    severity: "error",
    message: cause,
    ...placeAt(offset),
  });

  const tooDeep = offsetPastDepthLimit(text);
  if (tooDeep !== undefined) {
    const line = text.slice(0, tooDeep).split("\n").length + (start.line ?? 1) - 1;
    const problem = {
      ...failure(`Cannot read the YAML: it is nested more than ${maxDepth} deep`),
      line,
      column: undefined,
    };
    return { value: undefined, placeOf: () => start, textOf: () => undefined, problems: [problem] };
  }
  const document = parseDocument(text, {
    version: "1.1",
    lineCounter,
    prettyErrors: false,
    customTags,
    uniqueKeys,
    logLevel: "silent",
  });
  const unknownTags = document.warnings.filter((warning) => warning.code === "TAG_RESOLVE_FAILED");
  const problems = [...unknownTags, ...document.errors].slice(0, 1).map(({ message, pos }) => {
    const hint = /!/.test(text.slice(text.lastIndexOf("\n", pos[0]) + 1, pos[1])) ? `; ${quoteHint}` : "";
    return failure(`Cannot read the YAML: ${message}${hint}`, pos[0]);
  });
  visit(document, {
    Alias(_, node, ancestors) {
      if (!ancestors.some((it) => "anchor" in it && it.anchor === node.source)) return;
      problems.push(failure(`Cannot read the YAML: \`*${node.source}\` stands within itself`, node.range?.[0]));
    },
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || value.tag || !namingKey.test(String(key.value))) return;
      if (typeof value.value === "number" || value.value instanceof Date) value.value = value.source;
    },
    Scalar(key, node) {
      // `[!^_]` is YAML's way to tag `^_`, which would turn a filter round.
      if (node.tag === "!" && problems.length === 0)
        problems.push(failure(`Cannot read the YAML: ${quoteHint}`, node.range?.[0]));
      // The library takes `.` for a number, which PyYAML does not.
      const isName =
        Number.isNaN(node.value) || key === "key" || typeof key === "number" || /^[yn]$/i.test(node.source ?? "");
      if (isName && node.source && !node.tag && /^(boolean|number)$/.test(typeof node.value)) node.value = node.source;
    },
  });

  function placeOf(keys: string[]): Place {
    let node: unknown = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of keys) {
      const pair = isMap(node) ? node.items.find((it) => isScalar(it.key) && it.key.value === key) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      offset = ((pair?.key ?? node) as Node | undefined)?.range?.[0] ?? offset;
    }
    return placeAt(offset);
  }

  function textOf(key: string): string | undefined {
    const found =
      problems.length === 0 && isMap(document.contents)
        ? document.contents.items.findLast((it) => String(it.key) === key)?.value
        : undefined;
    const node = isAlias(found) ? found.resolve(document) : found;
    return isScalar(node) && node.value !== null ? node.source : undefined;
  }

  try {
    return {
      value: problems.length > 0 ? undefined : document.toJS({ maxAliasCount: 1000 }),
      placeOf,
      textOf,
      problems,
    };
  } catch (error) {
    return { value: undefined, placeOf, textOf, problems: [failure(`Cannot read the YAML: ${causeOf(error)}`)] };
  }
}

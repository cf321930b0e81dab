import type { Collector } from "@repydoc/collector";
import { type ParsedDocstring, parseDocstring } from "@repydoc/docstrings";

interface Recent {
  text: string;
  settings: string;
  parsed: ParsedDocstring;
}

/** In characters. The docstrings of the largest classes fit in one generation. */
const generationSize = 1_000_000;

function createRecentParser(): typeof parseDocstring {
  let [young, old] = [new Map<unknown, Recent>(), new Map<unknown, Recent>()];
  let room = generationSize;
  return (text, options) => {
    const [key, settings] = [options?.idPrefix, JSON.stringify(options)];
    let recent = young.get(key) ?? old.get(key);
    if (recent?.text !== text || recent.settings !== settings)
      recent = { text, settings, parsed: parseDocstring(text, options) };
    if (young.get(key) !== recent) {
      room -= text.length + 100;
      if (room < 0) [young, old, room] = [new Map(), young, generationSize];
      young.set(key, recent);
    }
    return { ...recent.parsed, problems: [...recent.parsed.problems] };
  };
}

const parsers = new WeakMap<Collector, typeof parseDocstring>();

/**
 * A parser that remembers its latest results: after an edit a page is outlined again, with all but one of its docstrings
 * as they were. Of a result, only `problems` may be changed.
 */
export function recentParser(collector: Collector): typeof parseDocstring {
  const parser = parsers.get(collector) ?? createRecentParser();
  parsers.set(collector, parser);
  return parser;
}

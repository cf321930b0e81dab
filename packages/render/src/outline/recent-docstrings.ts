import { type ParsedDocstring, type ParseOptions, parseDocstring } from "@repydoc/docstrings";

interface Recent {
  text: string;
  settings: string;
  parsed: ParsedDocstring;
}

/** The characters of the largest classes' docstrings fit in one generation. */
const generationSize = 1_000_000;

let [young, old] = [new Map<string, Recent>(), new Map<string, Recent>()];
let room = generationSize;

/** After an edit a page is outlined again, and all but one of its docstrings are as they were. Only `problems` is the caller's own. */
export function parseRecent(text: string, options: ParseOptions): ParsedDocstring {
  const { idPrefix: key } = options;
  if (key === undefined) return parseDocstring(text, options);
  const settings = JSON.stringify(options);
  let recent = young.get(key) ?? old.get(key);
  if (recent?.text !== text || recent.settings !== settings)
    recent = { text, settings, parsed: parseDocstring(text, options) };
  if (young.get(key) !== recent) {
    room -= text.length + 100;
    if (room < 0) [young, old, room] = [new Map(), young, generationSize];
    young.set(key, recent);
  }
  return { ...recent.parsed, problems: [...recent.parsed.problems] };
}

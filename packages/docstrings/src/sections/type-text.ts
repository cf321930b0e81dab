import type { Item } from "../types.ts";

const builtinTypes = new Set(
  `int float complex bool boolean str string bytes bytearray memoryview list tuple dict set frozenset object type
   callable iterable iterator generator sequence mapping integer number slice range function array ndarray datetime
   date timedelta scalar any array_like array-like`.split(/\s+/),
);

/** A link's target where its title only shortens it; otherwise the title, which is what the author meant to show. */
const targetOrTitle = (title: string, target: string) => (target.endsWith(title.replace(/\(\)$/, "")) ? target : title);

/** `*None*`, and not the stars of `*args` or `2*n*m`. */
const emphasis = /(?<![\w*\\)\]])\*(\w[\w.-]*)\*(?![\w*(])/g;

/** A type or a name without the markup that makes it code or a link. */
export function withoutMarkup(text: string): string {
  if (!/[`\\*]|\]\[/.test(text)) return text;
  return text
    .replace(/:([\w:+-]{1,40}):`([^`]{1,300})`/g, (_, role: string, content: string) => {
      const open = content.endsWith(">") ? content.lastIndexOf("<") : -1;
      const [title, target] = open < 0 ? ["", content] : [content.slice(0, open).trim(), content.slice(open + 1, -1)];
      return (title && /(?:ref|term|doc)$/.test(role) ? title : targetOrTitle(title, target)).replace(/^[~!]?\.?/, "");
    })
    .replace(/(?<![\w\]])\[`?([\w.]+)`?\]\[([\w.]*)\]/g, (_, title: string, target: string) =>
      targetOrTitle(title, target),
    )
    .replace(/(?<!\S)`~?\.(?=\w)|`~(?=\w)|`\\(?=[a-z])|`/g, "")
    .replace(emphasis, "$1")
    .replace(/\\([*_ ])/g, "$1");
}

/** Splits `int, optional` and `str, default "a"` into a type and what is said of it. */
export function describeType(written: string): Pick<Item, "type" | "default" | "optional"> {
  // The tilde of `~pandas.DataFrame` is Sphinx's, and no part of the name.
  let type = withoutMarkup(written.replace(/\s+/g, " ").trim()).replace(/(?<![\w"'])~(?=\w+\.\w)/g, "");
  const described: Pick<Item, "type" | "default" | "optional"> = {};
  const optional = /(?:^|[,;] ?)[Oo]ptional\.?(?=$|[,;]| \(| [Dd]efault)| ?\([Oo]ptional\)| optional$/;
  if (optional.test(type)) {
    described.optional = true;
    type = type.replace(optional, "").replace(/^[,; ]+/, "");
  }
  const found = /(^|[,;.] ?| ?\(| )[Dd]efaults?(?: value)?(?: ?[:=] ?| is | to | (?!or |and ))(?=\S)/.exec(type);
  if (found && depthAt(type, found.index) === 0) {
    const value = type.slice(found.index + found[0].length);
    described.default = (found[1]?.endsWith("(") ? value.replace(/\)\.?$/, "") : value).replace(/(?<=[^.\d])\.$/, "");
    type = type.slice(0, found.index);
  }
  type = type.replace(/,$/, "").trim();
  return type ? { type, ...described } : described;
}

/** How many brackets are open at an offset. */
export function depthAt(text: string, offset: number): number {
  let depth = 0;
  for (const character of text.slice(0, offset)) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && depth > 0) depth--;
  }
  return depth;
}

const isContainer = (word: string) =>
  /(?:list|tuple|dict|set|sequence|iterable|iterator|generator|mapping|array|like|series|index|collection|pair)s?$/i.test(
    word,
  ) || /.[A-Z.]/.test(word);

/** Whether text reads as a type, like `dict[str, int]` or `list of int or None`, and not as a sentence's start. */
export function looksLikeType(written: string): boolean {
  let depth = 0;
  let outer = "";
  for (const character of withoutMarkup(written)) {
    if ("([{".includes(character)) outer += depth++ === 0 && !/\w$/.test(outer.slice(-1)) ? "T" : "";
    else if (")]}".includes(character)) depth--;
    else if (depth === 0) outer += character;
  }
  outer = outer.replace(/\s+/g, " ");
  // "list of rows" is a type, and "number of rows" is not.
  if (
    outer
      .split(" of ")
      .slice(0, -1)
      .some((part) => !isContainer(part.slice(part.lastIndexOf(" ") + 1)))
  )
    return false;
  const names = outer.split(/,? (?:of|or) | ?[|,/] ?/);
  return depth === 0 && names.every((name) => /^["'~]?[\p{L}_][\p{L}\p{N}_.-]*(?<!\.)["']?$/u.test(name));
}

/** Whether a word is more likely a variable's name than a type's. */
export function looksLikeVariable(word: string): boolean {
  return /^[a-z_][a-z\d_]*$/.test(word) && !builtinTypes.has(word);
}

/** The names in `x`, `*args, **kwargs` or `` `a` ``; nothing if the text is anything else. */
export function toNames(written: string): string[] | undefined {
  const names = withoutMarkup(written.replace(/\s+/g, " "))
    .split(/, ?| ?\/ ?| and | or /)
    .map((name) => name.trim().replace(/^\*\*(\w+)\*\*$/, "$1"));
  const isName = (name: string) => /^(?:\*{0,2}[\p{L}_][\p{L}\p{N}_.-]*(?<!\.)|\.\.\.)$/u.test(name);
  return names.every(isName) ? names : undefined;
}

/** Whether what stands in a type's place is a description. `next` is the line below it. */
export function readsAsSentence(text: string, next = ""): boolean {
  if (looksLikeType(text) || /, (?:optional|default)|^[{[(]|\boptional$/i.test(text)) return false;
  // A type is shown as code, where a formula would stay raw.
  if (/[`$][^`$]{0,80}\\[a-z]{2}[^`$]{0,80}[`$]/.test(text) && !/`\\[a-z]\b/.test(text)) return true;
  const words = text.split(" ").length;
  if (/^[A-Z]/.test(next)) return words > 4 && text.endsWith(".");
  if (words > 2 && /^(?:The|An?|If|Whether|[A-Z][a-z]+s) [a-z`]/.test(text)) return true;
  const isCutOff = /[ (](?:the|an?|to|of|is|it|its|in|for|that|which|and|if|be|as|by|with|when)$/.test(text);
  return isCutOff || (words > 1 && text.endsWith(".")) || words > (next ? 8 : 6);
}

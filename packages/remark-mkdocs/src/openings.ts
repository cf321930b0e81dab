// The first lines of boxes, tabs and `///` blocks, which pages and docstrings share.

export interface BoxOpening {
  label: string;
  /** The words after the label that only style the box, such as `inline`. */
  classes: string[];
  /** Empty, if the author asked for none. */
  title?: string;
  folding?: "open" | "closed";
}

const boxPattern = /^(!!!|\?\?\?\+?) ?([\p{L}_-][\p{L}\p{N}_-]*|(?="))(.*)$/u;
/** `inline end "Title"` */
const quotedPattern = /^([\w -]*)(["'])(.*)\2$/;
const stylePattern = /^(?: (?:inline(?: end)?|annotate)(?= |$))*/;

const wordsIn = (text: string) => text.toLowerCase().match(/\S+/g) ?? [];

/** `!!! note "Title"`, and `???` for a box that folds. Authors also leave the quotes out. */
export function readBoxOpening(line: string): BoxOpening | undefined {
  const [, marks, label, more = ""] = boxPattern.exec(line.trimEnd()) ?? [];
  if (!marks) return undefined;
  const styles = stylePattern.exec(more)?.[0] ?? "";
  const rest = more.slice(styles.length).replace(/^:/, "").trim();
  const quoted = quotedPattern.exec(rest);
  const isTitled = quoted && (quoted[2] === '"' || !quoted[1]);
  return {
    label: label?.toLowerCase() || "note",
    classes: wordsIn(`${styles} ${isTitled ? quoted[1] : ""}`),
    title: isTitled ? quoted[3] : rest || undefined,
    folding: marks === "!!!" ? undefined : marks === "???" ? "closed" : "open",
  };
}

export interface TabOpening {
  title: string;
  /** `===!`: it starts a new set of tabs. */
  isFirst: boolean;
  /** `===+`: it is the one that is shown at first. */
  isSelected: boolean;
}

/** `=== "Title"` */
export function readTabOpening(line: string): TabOpening | undefined {
  const [, flags = "", title] = /^===([!+]{0,2}) +"(.*)"$/.exec(line.trimEnd()) ?? [];
  return title === undefined ? undefined : { title, isFirst: flags.includes("!"), isSelected: flags.includes("+") };
}

export interface SlashOpening {
  marks: string;
  name: string;
  /** What follows the bar: mostly a title. */
  argument?: string;
}

/** `/// name | argument` */
export function readSlashOpening(line: string): SlashOpening | undefined {
  const [, marks, name, argument] = /^(\/{3,}) *([A-Za-z][\w-]*) *(?:\|(.*))?$/.exec(line) ?? [];
  return marks && name ? { marks, name: name.toLowerCase(), argument: argument?.trim() || undefined } : undefined;
}

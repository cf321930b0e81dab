/** How surely a change breaks users, the surest first: their code fails, their type checker complains, or either may. */
export const levels = ["runtime", "typing", "maybe"] as const;

export type Level = (typeof levels)[number];

/** Each kind of break, with its level unless the case says otherwise, and what it does to the code of users. */
export const breakingKinds = {
  "object-removed": { level: "runtime", consequence: "Code that imports or uses it fails." },
  "object-changed-kind": { level: "runtime", consequence: "Code that uses it in the old way may fail." },
  "class-removed-base": {
    level: "runtime",
    consequence: "`isinstance` tests and `except` clauses for the base no longer match.",
  },
  "class-frozen": { level: "runtime", consequence: "Code that assigns to a field fails." },
  "abstract-method-added": { level: "runtime", consequence: "Subclasses that do not define it are incomplete." },
  "overload-removed": { level: "typing", consequence: "Type checkers reject or mistype the calls that it served." },
  "parameter-removed": { level: "runtime", consequence: "Calls that pass it fail." },
  "parameter-moved": { level: "runtime", consequence: "Calls that pass it by position now fill another parameter." },
  "parameter-added-required": { level: "runtime", consequence: "Existing calls do not pass it, and fail." },
  "parameter-changed-required": { level: "runtime", consequence: "Calls that leave it out fail." },
  "parameter-changed-kind": { level: "runtime", consequence: "Calls that pass it in the old way fail." },
  "parameter-changed-default": { level: "maybe", consequence: "Calls that leave it out behave differently." },
  "parameter-changed-type": { level: "typing", consequence: "Some arguments of the old type are no longer accepted." },
  "return-changed-type": { level: "typing", consequence: "Callers may get a value that they do not expect." },
  "attribute-changed-type": {
    level: "typing",
    consequence: "Code that reads it may get a value that it does not expect.",
  },
  "attribute-changed-value": { level: "maybe", consequence: "Code that relies on the old value behaves differently." },
} as const satisfies Record<string, { level: Level; consequence: string }>;

export type BreakingKind = keyof typeof breakingKinds;
export type ChangeKind = BreakingKind | "object-added" | "object-deprecated" | "parameter-added";

/** One difference between two versions of an API. */
export interface Change<Kind extends ChangeKind = ChangeKind> {
  kind: Kind;
  /** The dotted path that users know the object by. */
  path: string;
  parameter?: string;
  /** What happened, as a clause with code in backticks. */
  message: string;
  old?: string;
  new?: string;
  /** Every break has one. */
  level?: Level;
  /** For a removed object or parameter: whether the old version had deprecated it. */
  deprecated?: boolean;
  /** Where it is in the new version. For what is gone, that is the module or class that held it. */
  file: string;
  line: number;
}

export type BreakingChange = Change<BreakingKind> & { level: Level };

/** What a comparison of two objects says. The walk adds the path, and the place and the level unless they are given. */
export type Difference = Omit<Change, "path" | "file" | "line"> & { line?: number };

export function isBreaking<Found extends Pick<Change, "kind">>(
  change: Found,
): change is Found & { kind: BreakingKind } {
  return Object.hasOwn(breakingKinds, change.kind);
}

export const hasLevel = (change: Change): change is BreakingChange => change.level !== undefined;

export function levelOf(difference: Difference): Level | undefined {
  return difference.level ?? (isBreaking(difference) ? breakingKinds[difference.kind].level : undefined);
}

const longest = 80;

/** Text from the source as inline code, on one line and of a length that can be read. */
export function code(text: string): string {
  const line = text.replace(/\s*\n\s*/g, " ");
  const shown = line.length > longest ? `${line.slice(0, longest - 1)}…` : line;
  const fence = "`".repeat(Math.max(0, ...Array.from(shown.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : fence + shown + fence;
}

export function replaced(subject: string, old: string, now: string): Pick<Change, "message" | "old" | "new"> {
  if (old === now) return { message: `${subject} changed with what ${code(old)} stands for`, old, new: now };
  // Of long values, show the part where they begin to differ.
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  const part = (text: string) => code(same > longest - 20 ? `…${text.slice(same - 30)}` : text);
  return { message: `${subject} changed from ${part(old)} to ${part(now)}`, old, new: now };
}

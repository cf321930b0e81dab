export const breakingKinds = [
  "object-removed",
  "object-changed-kind",
  "class-removed-base",
  "parameter-removed",
  "parameter-moved",
  "parameter-added-required",
  "parameter-changed-required",
  "parameter-changed-kind",
  "parameter-changed-default",
  "return-changed-type",
  "attribute-changed-type",
  "attribute-changed-value",
] as const;

export type BreakingKind = (typeof breakingKinds)[number];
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
  /** Where it is in the new version. For what is gone, that is the module or class that held it. */
  file: string;
  line: number;
}

export type BreakingChange = Change<BreakingKind>;

/** What a comparison of two objects says. The walk adds the path, and the place unless a line is given. */
export type Difference = Omit<Change, "path" | "file" | "line"> & { line?: number };

export function isBreaking<Found extends Pick<Change, "kind">>(
  change: Found,
): change is Found & { kind: BreakingKind } {
  return (breakingKinds as readonly string[]).includes(change.kind);
}

/** What each kind does to the code of users. */
export const consequences: Record<BreakingKind, string> = {
  "object-removed": "Code that imports or uses it fails.",
  "object-changed-kind": "Code that uses it in the old way may fail.",
  "class-removed-base": "`isinstance` tests and `except` clauses for the base no longer match.",
  "parameter-removed": "Calls that pass it fail.",
  "parameter-moved": "Calls that pass it by position now fill another parameter.",
  "parameter-added-required": "Existing calls do not pass it, and fail.",
  "parameter-changed-required": "Calls that leave it out fail.",
  "parameter-changed-kind": "Calls that pass it in the old way fail.",
  "parameter-changed-default": "Calls that leave it out behave differently.",
  "return-changed-type": "Callers may get a value that they do not expect.",
  "attribute-changed-type": "Code that reads it may get a value that it does not expect.",
  "attribute-changed-value": "Code that relies on the old value behaves differently.",
};

const longest = 80;

/** Text from the source as inline code, on one line and of a length that can be read. */
export function code(text: string): string {
  const line = text.replace(/\s*\n\s*/g, " ");
  const shown = line.length > longest ? `${line.slice(0, longest - 1)}…` : line;
  const fence = "`".repeat(Math.max(0, ...Array.from(shown.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : fence + shown + fence;
}

export function replaced(subject: string, old: string, now: string): Pick<Change, "message" | "old" | "new"> {
  // Of long values, show the part where they begin to differ.
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  const part = (text: string) => code(same > longest - 20 ? `…${text.slice(same - 30)}` : text);
  return { message: `${subject} changed from ${part(old)} to ${part(now)}`, old, new: now };
}

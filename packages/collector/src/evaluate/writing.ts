import { attributeOf } from "./attributes.ts";
import { withHoles } from "./holes.ts";
import { bindName } from "./names.ts";
import type { Run } from "./run.ts";
import { hole, isThing, type Thing, unknown, type Value } from "./values.ts";

/** Notes that code which cannot be followed writes a `__doc__`. The text so far stays, as the best that is known. */
export function loseDocstring(thing: Thing, run: Run): void {
  thing.lostTo ??= run.following;
  run.documented.add(thing);
}

const word = /\p{L}+/gu;
const fewWords = 10;

/** The words of a text that another lacks. */
function wordsLacking(text: string, other: string): string[] {
  const present = new Set(other.match(word));
  return text.match(word)?.filter((own) => !present.has(own)) ?? [];
}

/** Whether a text that was only partly worked out lacks much of the one that it replaces, as when that was parsed. */
function isDamaged(text: string, before: Value | undefined, run: Run): boolean {
  if (typeof before !== "string" || !(run.hasSkipped || text.includes(hole))) return false;
  run.budget.spendOnText(text.length);
  run.budget.spendOnText(before.length);
  const prose = withHoles(before);
  return wordsLacking(prose, text).length > wordsLacking(prose, "").length / 10;
}

export function setAttribute(target: Value, name: string, value: Value, run: Run): void {
  if (!isThing(target)) return;
  if (name === "__doc__") {
    const before = target.kind === "unknown" ? target.attributes.get(name) : attributeOf(target, name, run);
    if (value !== null && (typeof value !== "string" || isDamaged(value, before, run))) {
      loseDocstring(target, run);
      if (typeof value === "string" && typeof before === "string" && target.rewriting !== "adds")
        target.rewriting = wordsLacking(value, before).length > fewWords ? "adds" : "keeps";
      if (!before) store(target, name, unknown());
      return;
    }
    if (value?.includes(hole)) target.lostTo ??= run.following;
    target.writer = run.following;
    run.documented.add(target);
  }
  store(target, name, value);
}

function store(target: Thing, name: string, value: Value): void {
  if (target.kind !== "module" && target.kind !== "class") target.attributes.set(name, value);
  else if (/^__(?:name|qualname|module)__$/.test(name)) target.attributes.set(name, value);
  else bindName(name, value, target.namespace);
}

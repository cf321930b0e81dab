import type { BodyStatement } from "@repydoc/collector";
import type { Side } from "./side.ts";

/** The statements of a body and of the blocks in it, in order, but not those of the functions and classes in it. */
export function ownStatements(body: BodyStatement[]): BodyStatement[] {
  return body.flatMap((it) => (/^(def|class)$/.test(it.keyword) ? [it] : [it, ...ownStatements(it.body)]));
}

/** Whether a name stands in a statement's code, or as a word in one of its strings. */
export function mentions({ code, strings }: BodyStatement, name: string): boolean {
  return [code, ...strings].some((text) => text.split(/\P{ID_Continue}+/u).includes(name));
}

/** The attributes that a statement assigns to: `a.x` and `b.y` of `a.x, b.y = …`. */
export function targetsOf({ keyword, code }: BodyStatement): string[] {
  const written = keyword ? undefined : /^([\w., ()]+?)(?::[^=]+)? = /.exec(code)?.[1];
  return written?.split(/[ ,()]+/).filter((target) => target.includes(".")) ?? [];
}

/** The names that a class's own methods assign to on `self`. */
export function assignedInMethods({ collector, object }: Side): string[] {
  const methods = ownStatements(collector.body(object) ?? []).filter(({ keyword }) => keyword === "def");
  const targets = methods.flatMap(({ body }) => ownStatements(body).flatMap(targetsOf));
  return [...new Set(targets.flatMap((target) => /^self\.(\w+)$/.exec(target)?.[1] ?? []))];
}

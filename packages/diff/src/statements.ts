import type { BodyStatement } from "@repydoc/collector";

/** The statements of a body and of the blocks in it, in order, but not those of the functions and classes in it. */
export function ownStatements(body: BodyStatement[]): BodyStatement[] {
  return body.flatMap((it) => (/^(def|class)$/.test(it.keyword) ? [it] : [it, ...ownStatements(it.body)]));
}

/** Whether a name stands in a statement's code, or as a word in one of its strings. */
export function mentions({ code, strings }: BodyStatement, name: string): boolean {
  return [code, ...strings].some((text) => text.split(/\P{ID_Continue}+/u).includes(name));
}

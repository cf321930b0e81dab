import type { Problem } from "@repydoc/model";
import type { Reference } from "./autoref.ts";
import type { RegisteredPage, Registry } from "./registry.ts";
import { type Link, resolveReference } from "./resolve.ts";

/** What takes a placeholder's place: a link, or its own text between two other pieces of text, which are mostly empty. */
export type Answer =
  { link: Link; properties: { title?: string; className: string[] } } | { before: string; after: string };

/** Answers the placeholders of one page. Each kind of tree has a function that finds them and puts the answers in. */
export interface Resolver {
  /** Links do not nest, so a placeholder `inLink` stays text. */
  answer(reference: Reference, inLink?: boolean): Answer;
  /** What was wrong with those so far. */
  problems: Problem[];
  /** The URLs of the links so far. */
  urls: Set<string>;
}

/** A page's signatures name the same few types over and over, and such a reference is its names alone. */
function keyOf({
  identifier,
  candidates,
  version,
  optional,
  domain,
  role,
  line,
  original,
}: Reference): string | undefined {
  if (!optional || domain !== "py" || role || line || original) return undefined;
  return candidates || version ? JSON.stringify([identifier, candidates, version]) : identifier;
}

export function createResolver(registry: Registry, page: RegisteredPage | undefined): Resolver {
  const problems: Problem[] = [];
  const urls = new Set<string>();
  const known = new Map<string | undefined, Link | undefined>();

  function linkFor(reference: Reference): Link | undefined {
    const key = keyOf(reference);
    if (known.has(key)) return known.get(key);
    const { link, problem } = resolveReference(registry, reference, page);
    if (problem) problems.push(problem);
    if (link) urls.add(link.url);
    if (key !== undefined) known.set(key, link);
    return link;
  }

  function answer(reference: Reference, inLink = false): Answer {
    const link = inLink ? undefined : linkFor(reference);
    if (link)
      return {
        link,
        properties: { title: link.title, className: link.external ? ["rp-ref", "rp-external"] : ["rp-ref"] },
      };
    return reference.literal === undefined
      ? { before: "", after: "" }
      : { before: "[", after: `]${reference.literal}` };
  }

  return { answer, problems, urls };
}

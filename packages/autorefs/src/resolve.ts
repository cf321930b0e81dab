import type { Problem } from "@repydoc/model";
import type { Reference } from "./autoref.ts";
import { candidatesOf, lookUp } from "./lookup.ts";
import type { ExternalEntry, LocalEntry, RegisteredPage, Registry } from "./registry.ts";
import { isOtherName, pageTargetName, standings } from "./targets.ts";
import { encodeUrl, isAbsoluteUrl, isSafeUrl, pageDistance, relativeUrl, withFragment } from "./urls.ts";

export interface Link {
  url: string;
  /** For a tooltip: the target's full name, and its project if that is another. */
  title?: string;
  /** What replaces the placeholder's children, when the author gave no text and the target has a title. */
  text?: string;
  external: boolean;
}

/** A link, a problem, both (a tie) or neither (an optional reference with no target). */
export interface Resolved {
  link?: Link;
  problem?: Problem;
}

type From = Pick<RegisteredPage, "path" | "url" | "version">;

function warning(reference: Reference, ruleId: string, message: string, suggestion?: string): Problem {
  const { file, line, column } = reference;
  return { ruleId, severity: "warning", message, suggestion, file, line, column };
}

function externalLink(reference: Reference, { item, inventory }: ExternalEntry, from: From | undefined): Resolved {
  const url = isAbsoluteUrl(item.uri) ? item.uri : inventory.baseUrl + item.uri;
  if (!isSafeUrl(url) || !isSafeUrl(item.uri)) {
    const message = `The inventory \`${inventory.name}\` gives \`${item.name}\` an address that is not safe to link to`;
    return { problem: warning(reference, "unsafe-link", message) };
  }
  const source = `${inventory.project} ${inventory.version}`.trim();
  const title = source ? `${item.title ?? item.name} (${source})` : (item.title ?? item.name);
  const text = reference.untitled && item.domain !== "py" ? item.title : undefined;
  // A base with no host and no leading slash is a folder of this site.
  const address = from && !url.startsWith("/") ? relativeUrl(from.url, encodeUrl(url)) : encodeUrl(url);
  return { link: { url: address, title, text, external: true } };
}

/** An object's tooltip has its full name, since the link's text is mostly a short one. */
function tooltipOf({ name, id, domain, title }: LocalEntry): string | undefined {
  if (domain === "std") return title;
  if (!title) return id;
  return title.includes(name) ? title : `${title} (${name})`;
}

function localLink(registry: Registry, reference: Reference, entries: LocalEntry[], from: From | undefined): Resolved {
  // A package's member hides the submodule of its name, as in Python.
  const wantsModule = /^mod/.test(reference.role ?? "") || reference.identifier.endsWith(":");
  const wanted = entries.filter((entry) => entry.domain === "py" && (entry.role === "module") === wantsModule);
  const ranked = entries
    .filter((entry) => entry.domain !== "py" || wanted.length === 0 || wanted.includes(entry))
    .map((entry) => ({
      entry,
      standing: standings.indexOf(entry.standing ?? "primary"),
      distance: from ? pageDistance(from.url, entry.page.url) : 0,
    }))
    .sort(
      (a, b) =>
        a.standing - b.standing ||
        a.distance - b.distance ||
        (a.entry.page.url < b.entry.page.url ? -1 : +(a.entry.page !== b.entry.page)),
    );
  const [best, ...others] = ranked as [(typeof ranked)[number], ...typeof ranked];
  const { page, id, domain, title } = best.entry;

  const isRelative = from && registry.options.links !== "absolute";
  const pageUrl = from?.path === page.path && id ? "" : isRelative ? relativeUrl(from.url, page.url) : page.url;
  const link: Link = {
    url: withFragment(pageUrl, id),
    title: tooltipOf(best.entry),
    text: reference.untitled && domain === "std" ? title : undefined,
    external: false,
  };
  const rival = others.find(
    (other) => other.standing === best.standing && other.distance === best.distance && other.entry.page !== page,
  );
  // Two places that each show an object under some other path are equally right.
  if (!rival || reference.optional || isOtherName(best.entry)) return { link };
  const message = `\`${reference.identifier}\` is on both ${page.url} and ${rival.entry.page.url}; linking to the first`;
  return { link, problem: warning(reference, "ambiguous-reference", message) };
}

function pageLink(registry: Registry, reference: Reference, from: From | undefined): Resolved {
  const id = reference.identifier || undefined;
  const entries = registry.local(pageTargetName(reference.page ?? ""));
  const [entry] = entries;
  if (
    entry &&
    (!id || entry.page.targets.some((target) => target.id === id || (target.name === id && target.role === "label")))
  ) {
    return localLink(registry, reference, [{ ...entry, id, title: undefined }], from);
  }
  const missing = entry
    ? `Cannot find \`#${id}\` on ${entry.page.url}`
    : `The linked page \`${reference.address ?? reference.page}\` is not part of this site`;
  const problem = reference.optional ? undefined : warning(reference, "unresolved-reference", missing);
  return { link: entry && localLink(registry, reference, entries, from).link, problem };
}

/** A Sphinx role may point at any project, but one whose inventory is loaded should have the target. */
function isIntoKnownProject(registry: Registry, { role, domain, identifier }: Reference): boolean {
  const [module = "", member] = identifier.split(".", 2);
  const isPython = role !== undefined && domain === "py" && member !== undefined;
  return isPython && registry.external(module).some(({ item }) => item.role === "module");
}

/** Finds a reference's target, on this site first and then in the inventories, as seen from a page. */
export function resolveReference(registry: Registry, written: Reference, from?: From): Resolved {
  const reference = from?.version && !written.file ? { ...written, version: from.version } : written;
  if (reference.page !== undefined) return pageLink(registry, reference, from);
  const candidates = candidatesOf(reference, registry);
  const match = lookUp(registry, reference, candidates);
  if (match && "local" in match) return localLink(registry, reference, match.local, from);
  if (match) return externalLink(reference, match.external, from);
  if (reference.optional && !isIntoKnownProject(registry, reference)) return {};
  if (reference.foreign && !registry.options.inventories?.length && !registry.documents(candidates[0] ?? "")) {
    const message = "Docstrings refer to other projects, and no inventory is loaded; `inventories` makes those links";
    return { problem: { ruleId: "no-inventory", severity: "note", message } };
  }

  let suggestion: string | undefined;
  const asWritten = candidates.includes(reference.identifier) ? [reference.identifier] : [];
  for (const name of [...asWritten, ...candidates]) suggestion ??= registry.suggest(name);
  const isFiltered = candidates.some((name) => registry.local(name).length + registry.external(name).length > 0);
  const filters = [reference.inventory?.replace("*", "external"), reference.domain, reference.role].filter(Boolean);
  const isForeign = /^\w+\.\w/.test(reference.identifier) && !suggestion && !registry.documents(reference.identifier);
  const hint = isForeign && !registry.options.inventories?.length ? " on this site, and no inventory is loaded" : "";
  const message = `Cannot find \`${reference.identifier}\`${isFiltered ? ` as \`${filters.join(":")}\`` : hint}`;
  return { problem: warning(reference, "unresolved-reference", message, isFiltered ? undefined : suggestion) };
}

import type { Reference } from "./autoref.ts";
import { packageOf } from "./indexes.ts";
import type { ExternalEntry, LocalEntry, Registry } from "./registry.ts";
import { passesFilters } from "./roles.ts";
import { titleKey } from "./targets.ts";

export type Match = { local: LocalEntry[] } | { external: ExternalEntry };

function unalias(name: string, { aliases = {} }: Registry["options"]): string[] {
  return Object.entries(aliases).flatMap(([full, shorts]) =>
    [shorts].flat().flatMap((short) => {
      if (short === null) return [`${full}.${name}`];
      return name === short || name.startsWith(`${short}.`) ? [full + name.slice(short.length)] : [];
    }),
  );
}

/** The names to look for, in order. */
export function candidatesOf(reference: Reference, { options }: Registry): string[] {
  const rewritten = options.rewrite?.(reference.identifier, reference);
  const names = rewritten === undefined ? (reference.candidates ?? [reference.identifier]) : [rewritten].flat();
  // `pkg:render` and `pkg.render:` say where the module ends, which an id does not.
  const dotted = names
    .filter((name) => /^[^\s:]+:[^\s:]*$/.test(name))
    .map((name) => name.replace(/:$/, "").replace(":", "."));
  return [...names, ...dotted, ...names.flatMap((name) => unalias(name, options))];
}

function findLocal(registry: Registry, reference: Reference, name: string): Match | undefined {
  // A role's family is a hint on our own site, where a name has one meaning in Python.
  const fits = (entry: LocalEntry) =>
    passesFilters(reference, entry) ||
    (entry.domain === "py" && reference.domain === "py" && reference.candidates !== undefined);
  const local = (name.startsWith("*.") ? registry.endingWith(name.slice(1)) : registry.local(name)).filter(
    (entry) => fits(entry) && !(reference.original && entry.standing === "borrowed"),
  );
  return local.length > 0 ? { local } : undefined;
}

function findExternal(registry: Registry, reference: Reference, name: string): Match | undefined {
  const { inventory = "*" } = reference;
  const plain = name.replace(/^builtins\./, "");
  const lower = plain.toLowerCase();
  const caseless = lower === plain ? [] : registry.external(lower).filter(({ item }) => item.domain === "std");
  const entries = [...registry.external(plain), ...caseless].filter(
    (entry) => passesFilters(reference, entry.item) && (inventory === "*" || inventory === entry.inventory.name),
  );
  const external = entries.find((entry) => entry.item.domain === "py") ?? entries[0];
  return external && { external };
}

/** Another project lists a class by its public name, whichever inner module it is imported from. */
function findByPublicName(registry: Registry, reference: Reference, paths: string[]): Match | undefined {
  const { follow } = registry.options;
  const definition = paths.at(-1) as string;
  if (!follow || definition.split(".").length < 3 || definition.includes("/")) return undefined;
  // Many classes have a method of one name, so a member is sought together with its class.
  const ending = /(?:\.\p{Lu}[^.]*)?\.[^.]+$/u.exec(definition)?.[0] ?? "";
  const publicName = registry
    .externalNames(ending)
    .find((name) => packageOf(name) === packageOf(definition) && [...follow(name)].some((it) => paths.includes(it)));
  return publicName ? findExternal(registry, reference, publicName) : undefined;
}

function findName(registry: Registry, reference: Reference, name: string): Match | undefined {
  if (reference.inventory) return findExternal(registry, reference, name);
  if (name.startsWith("*.")) return reference.version ? undefined : findLocal(registry, reference, name);
  // A reference stays within its version, for the packages that the version has.
  const prefix = reference.version && registry.documents(`${reference.version}/${name}`) ? `${reference.version}/` : "";
  const direct = findLocal(registry, reference, prefix + name);
  if (direct) return direct;
  const external = findExternal(registry, reference, name);
  // Following opens Python files, which is wasted on an optional name that nothing here could link.
  const mayLead = !external && (!reference.optional || Boolean(registry.options.inventories?.length));
  if (!registry.documents(prefix + name) && !mayLead) return external;

  let outside = external;
  const paths = [prefix + name];
  for (const step of registry.options.follow?.(prefix + name) ?? []) {
    paths.push(step);
    const local = findLocal(registry, reference, step);
    if (local) return local;
    outside ??= findExternal(registry, reference, step.slice(step.lastIndexOf("/") + 1));
  }
  return outside ?? findByPublicName(registry, reference, paths);
}

/** MkDocs' slugs have no accents and no two hyphens in a row, and pages that were written for it name their anchors so. */
function findBySlug(registry: Registry, { slug }: Reference): Match | undefined {
  if (!slug) return undefined;
  const plain = slug.normalize("NFKD").replace(/\p{M}/gu, "").replace(/-+/g, "-");
  // Never an object: `[Path][]` does not mean a module `path`.
  const label: Reference = { identifier: slug, domain: "std", role: "label" };
  return (
    findLocal(registry, label, slug) ??
    findLocal(registry, label, plain) ??
    findExternal(registry, label, slug) ??
    findExternal(registry, label, plain)
  );
}

/** This site's targets or another project's entry for the first candidate that has any. */
export function lookUp(registry: Registry, reference: Reference, candidates: string[]): Match | undefined {
  for (const name of candidates) {
    const match = findName(registry, reference, name);
    if (match) return match;
  }
  if (reference.inventory) return undefined;
  const byTitle = findLocal(registry, reference, titleKey(reference.identifier));
  if (byTitle && "local" in byTitle && byTitle.local.some((entry) => entry.domain === "std")) {
    return { local: byTitle.local.filter((entry) => entry.domain === "std") };
  }
  // Sphinx's older way to name an inventory: `python:print`.
  const [, inventory, name] = /^([\w-]+):(.+)$/.exec(reference.identifier) ?? [];
  const named = name ? findExternal(registry, { ...reference, inventory }, name) : undefined;
  return named ?? findBySlug(registry, reference);
}

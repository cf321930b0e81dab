import type { Collector } from "@repydoc/collector";
import { holderPath, lastPart, type PyObject } from "@repydoc/model";
import { alphabetical, mergeOptions, type Options } from "@repydoc/render";
import { type FileNamer, stemOf } from "./files.ts";
import { directive, joinBlocks } from "./markdown.ts";
import { publicModules } from "./modules.ts";
import { identifierFor } from "./names.ts";
import type { ApiPage } from "./pages.ts";
import { alwaysApart } from "./released.ts";
import { type Apart, createSplitter } from "./splitting.ts";

interface Setting {
  collector: Collector;
  /** The config's, and those that each directive adds to them. */
  options: Options;
  added: Partial<Options>;
  /** The objects that a layout shows. */
  shown: Set<PyObject>;
  files: FileNamer;
}

const byName = (a: Pick<Apart, "name">, b: Pick<Apart, "name">) => (a.name < b.name ? -1 : 1);

/** `a.md` for `a/index.md`, and the other way round. */
const flipped = (file: string) => `${stemOf(file)}${file.endsWith("/index.md") ? "" : "/index"}.md`;

/** A page for each public module of the packages, and below it those of the members that are too large for it. */
export function modulePages(packages: string[], { collector, options, added, shown, files }: Setting): ApiPage[] {
  const merged = mergeOptions(options, added);
  const apartFrom = createSplitter(collector, merged);
  const placed = new Map<string, string>();
  // Modules choose their files first, so that `pkg.cart` keeps its address beside `pkg.Cart`.
  const modules = publicModules(collector, packages, shown).map((module) => {
    const { path, isPackage } = module;
    const always = alwaysApart(collector, module);
    const names = new Set(always.map(({ name }) => name));
    const apart = merged.overview ? apartFrom(module, names) : always.map((it): Apart => ({ ...it, members: [] }));
    const isFolder = isPackage || !path.includes(".");
    const above = placed.get(holderPath(path));
    const wish = { kind: "module", isFolder: isFolder || apart.length > 0 } as const;
    const file = above ? files.forObject(lastPart(path), { ...wish, dir: stemOf(above) }) : files.forObject(path, wish);
    placed.set(path, file);
    const former = files.formerFile(path, file, { isFolder: isFolder || always.length > 0 });
    return { ...module, always: names, apart, file, former };
  });
  const below = new Map<string | undefined, typeof modules>();
  for (const module of modules) {
    const parent = placed.get(holderPath(module.path));
    if (!below.get(parent)?.push(module)) below.set(parent, [module]);
  }

  /** The pages of an owner's members, in the order of a sidebar. Those named in `always` choose their files first. */
  function memberPages(all: Apart[], ownerPath: string, parent: string, always = new Set<string>()): ApiPage[] {
    const inTurn = all.toSorted((a, b) => Number(always.has(b.name)) - Number(always.has(a.name)) || byName(a, b));
    const named = inTurn.map((it) => {
      const file = files.forObject(it.name, {
        kind: it.object.kind,
        dir: stemOf(parent),
        isFolder: it.members.length > 0,
      });
      return {
        ...it,
        file,
        former: always.has(it.name) ? files.formerFile(`${ownerPath}.${it.name}`, file, {}) : undefined,
      };
    });
    return alphabetical(named, ({ name }) => name).flatMap(({ name, object, members, file, former }) => {
      const path = `${ownerPath}.${name}`;
      const linked_members = members.map((member) => member.name);
      const body = joinBlocks([directive(identifierFor(collector, object, path), 1, { ...added, linked_members })]);
      const otherFile = former ?? (members.length > 0 ? flipped(file) : undefined);
      const leaves = members.map((member): Apart => ({ ...member, members: [] }));
      return [{ file, otherFile, title: path, label: name, parent, body }, ...memberPages(leaves, path, file)];
    });
  }

  function pagesOf({ path, isPackage, elsewhere, apart, always, file, former }: (typeof modules)[number]): ApiPage[] {
    const parent = placed.get(holderPath(path));
    const linked_members = [...elsewhere, ...apart.map((member) => member.name)];
    const summary = isPackage && !merged.overview ? { summary: { modules: true } } : {};
    const body = joinBlocks([directive(`${path}:`, 1, { ...added, ...summary, linked_members })]);
    const members = memberPages(apart, path, file, always);
    const mayMove = path.includes(".") && (file.endsWith("/index.md") || collector.submodules(path).length > 0);
    const otherFile = former ?? (mayMove ? flipped(file) : undefined);
    return [
      { file, otherFile, title: path, label: parent ? lastPart(path) : path, parent, body },
      ...(below.get(file) ?? []).flatMap(pagesOf),
      ...members,
    ];
  }

  return (below.get(undefined) ?? []).flatMap(pagesOf);
}

import type { Collector } from "@repydoc/collector";
import { holderPath, lastPart, type PyObject } from "@repydoc/model";
import type { FileNamer } from "./files.ts";
import { directive, joinBlocks } from "./markdown.ts";
import { type PublicModule, publicModules } from "./modules.ts";
import { identifierFor } from "./names.ts";
import type { ApiPage } from "./pages.ts";

/** Sizes are characters of docstrings, with a share for each heading and signature. */
const sizes = { entry: 300, largeClass: 8000, hugePage: 120_000, hugeWithoutClasses: 300_000 };

const ownSize = ({ docstring }: PyObject) => (docstring ? docstring.text.length + sizes.entry : 0);

/** The pages are worked out again after each edit, which leaves nearly all classes the very same objects. */
const classSizes = new WeakMap<PyObject, number>();

function sizeOf(collector: Collector, object: PyObject): number {
  if (object.kind !== "class") return ownSize(object);
  const size =
    classSizes.get(object) ??
    collector.members(object).reduce((sum, member) => {
      const inner = member.public && member.origin === "defined" && member.object();
      return inner ? sum + ownSize(inner) : sum;
    }, ownSize(object));
  classSizes.set(object, size);
  return size;
}

/** The members that get pages of their own: a huge module's large classes, and its functions if that is not enough. */
function splitOff(collector: Collector, { own }: PublicModule): PublicModule["own"] {
  const sized = own.map(({ name, object }) => ({ name, object, size: sizeOf(collector, object) }));
  const total = (members: typeof sized) => members.reduce((sum, member) => sum + member.size, 0);
  if (total(sized) < sizes.hugePage || sized.length === 1) return [];
  const large = sized.filter(({ object, size }) => object.kind === "class" && size >= sizes.largeClass);
  if (total(sized) - total(large) < sizes.hugeWithoutClasses) return large;
  return sized.filter(({ object, size }) => size > 0 && (object.kind === "class" || object.kind === "function"));
}

/** A page for each public module of the packages. `shown` are the objects that a layout shows. */
export function modulePages(
  collector: Collector,
  packages: string[],
  shown: Set<PyObject>,
  files: FileNamer,
): ApiPage[] {
  const modules = publicModules(collector, packages, shown).map((it) => ({ ...it, apart: splitOff(collector, it) }));
  // Modules choose their files first, so that `pkg.cart` keeps its address beside `pkg.Cart`.
  const fileOf = new Map(
    modules.map(({ path, isPackage, apart }) => [
      path,
      files.forObject(path, { isFolder: isPackage || !path.includes(".") || apart.length > 0 }),
    ]),
  );
  const below = new Map<string | undefined, typeof modules>();
  for (const module of modules) {
    const parent = fileOf.get(holderPath(module.path));
    if (!below.get(parent)?.push(module)) below.set(parent, [module]);
  }

  function pagesOf({ path, isPackage, elsewhere, apart }: (typeof modules)[number]): ApiPage[] {
    const [file = "", parent] = [fileOf.get(path), fileOf.get(holderPath(path))];
    const linked_members = [...elsewhere, ...apart.map((member) => member.name)];
    const body = joinBlocks([
      directive(`${path}:`, 1, { ...(isPackage && { summary: { modules: true } }), linked_members }),
    ]);
    const members = apart
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, object }) => ({
        ...{ file: files.forObject(`${path}.${name}`, {}), title: `${path}.${name}`, label: name, parent: file },
        body: joinBlocks([directive(identifierFor(collector, object, `${path}.${name}`), 1)]),
      }));
    const [, stem = "", folder] = /^(.*?)(\/index)?\.md$/.exec(file) ?? [];
    const mayMove = path.includes(".") && (folder || collector.submodules(path).length > 0);
    const otherFile = mayMove ? `${stem}${folder ? "" : "/index"}.md` : undefined;
    return [
      { file, otherFile, title: path, label: parent ? lastPart(path) : path, parent, body },
      ...(below.get(file) ?? []).flatMap(pagesOf),
      ...members,
    ];
  }

  return (below.get(undefined) ?? []).flatMap(pagesOf);
}

// Release 0.1 split only huge modules, and numbered the files whose names were taken. Its addresses must keep working.
import type { Collector } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import type { PublicModule } from "./modules.ts";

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

/** The members that always get pages of their own: a huge module's large classes, and its functions if that is not enough. */
export function alwaysApart(collector: Collector, { own }: PublicModule): PublicModule["own"] {
  const sized = own.map(({ name, object }) => ({ name, object, size: sizeOf(collector, object) }));
  const total = (members: typeof sized) => members.reduce((sum, member) => sum + member.size, 0);
  if (total(sized) < sizes.hugePage || sized.length === 1) return [];
  const large = sized.filter(({ object, size }) => object.kind === "class" && size >= sizes.largeClass);
  if (total(sized) - total(large) < sizes.hugeWithoutClasses) return large;
  return sized.filter(({ object, size }) => size > 0 && (object.kind === "class" || object.kind === "function"));
}

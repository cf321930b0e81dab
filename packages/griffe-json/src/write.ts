import type { Collector, CollectorOptions } from "@repydoc/collector";
import { firstPart, lastPart, type PyAlias, type PyMember, type PyModule } from "@repydoc/model";
import type { GriffeObject } from "./format.ts";
import { detailsIn } from "./write-details.ts";
import { type DocstringOptions, parsedSections } from "./write-docstring.ts";
import { memberTable, objectWriter } from "./write-object.ts";

export interface DumpOptions {
  /** Adds paths, what is public, and each docstring's sections. Files are named relative to `cwd` too. */
  full?: DocstringOptions & { cwd: string };
  /** Makes aliases name the definition that they end at: those in `__all__`, or all. */
  resolve?: "exported" | "all";
  /**
   * Whether imports are followed into other packages.
   * @default only from `name` into `_name`
   */
  external?: boolean;
  /** Called with each module as it is written. */
  onModule?(module: PyModule): void;
  /** Called with the name of another package that a resolved alias leads into. */
  onExternal?(name: string): void;
}

/**
 * The collector's options for a dump. A dump says what is written, as Griffe's does, so of the built-in extensions
 * only those that are named run, and `dataclasses`, which leaves `field(…)` as it is.
 */
export function dumpCollectorOptions(options: CollectorOptions): CollectorOptions {
  const { extensions = [] } = options;
  const isNamed = extensions.some(
    (spec) => spec === "dataclasses" || (typeof spec === "object" && "dataclasses" in spec),
  );
  return {
    ...options,
    builtIns: false,
    pythonOnly: true,
    extensions: isNamed ? extensions : [...extensions, { dataclasses: { defaults: false } }],
  };
}

/** One module with its own members; and the paths of its submodules, which are still to be written. */
function moduleObject(module: PyModule, collector: Collector, options: DumpOptions): [GriffeObject, string[]] {
  const { full, resolve, external } = options;
  const home = firstPart(module.path);
  const mayFollow = (path: string) => firstPart(path) === home || (external ?? firstPart(path) === `_${home}`);
  const exports = collector.exports(module);

  function targetOf({ name, target }: PyAlias): string {
    if (resolve !== "all" && !(resolve && exports?.includes(name))) return target;
    let last = target;
    for (const next of mayFollow(target) ? collector.follow(target) : []) {
      last = next;
      if (!mayFollow(next)) break;
    }
    if (firstPart(last) !== home && mayFollow(last)) options.onExternal?.(firstPart(last));
    return last;
  }

  const write = objectWriter(
    {
      collector,
      targetOf,
      details: full && detailsIn(module, collector, full.cwd),
      sections: full && ((docstring, object) => parsedSections(docstring, object, full, collector)),
    },
    module,
  );
  const unexpanded = (module.wildcards ?? []).filter(
    ({ target }) => !mayFollow(target) || !collector.resolve(`${target}:`).found,
  );
  const own = new Map(module.members.map((member) => [member.name, member]));
  const members = collector.bindings(module).flatMap((member): PyMember | PyMember[] => {
    if (member.kind !== "alias") return member;
    const isUnexpanded = unexpanded.some(
      ({ target, line }) => line === member.line && member.target === `${target}.${member.name}`,
    );
    return member.target === member.path ? [] : isUnexpanded ? (own.get(member.name) ?? []) : member;
  });
  const wildcards = unexpanded.map(({ target, ...lines }): PyAlias => {
    const name = `${target.replaceAll(".", "/")}/*`;
    return {
      kind: "alias",
      name,
      path: `${module.path}.${name}`,
      module: module.path,
      file: module.file,
      target,
      ...lines,
    };
  });
  const submodules = collector.submodules(module.path);
  const taken = new Set(submodules.map(lastPart));
  const shadowed = members.filter(({ name }) => taken.has(name)).map((member) => write(member));
  const isPartial =
    exports &&
    collector
      .members(module)
      .some((member) => member.public && member.origin !== "submodule" && !exports.includes(member.name));
  const object: GriffeObject = {
    ...write(module, {
      shadowed: shadowed.length > 0 ? shadowed : undefined,
      incompleteExports: isPartial || undefined,
    }),
    filepath: !module.file ? null : /\.\w+$/.test(module.file) ? module.file : [module.file],
    exports,
    imports: Object.fromEntries(
      module.members.flatMap((member) =>
        member.kind === "alias" && member.name !== "cls" ? [[member.name, member.target]] : [],
      ),
    ),
    members: memberTable(
      [...members, ...wildcards].filter(({ name }) => !taken.has(name)).map((member) => write(member)),
    ),
  };
  return [object, submodules];
}

/** The JSON of a module and all below it, a piece at a time, so that a large package is never held as one tree. */
export function* dumpModule(module: PyModule, collector: Collector, options: DumpOptions = {}): Generator<string> {
  options.onModule?.(module);
  const [{ members, ...head }, submodules] = moduleObject(module, collector, options);
  const own = JSON.stringify(members).slice(0, -1);
  yield `${JSON.stringify(head).slice(0, -1)},"members":${own}`;
  let separator = own === "{" ? "" : ",";
  // Each is read only now, which gives a thread that reads ahead the time to do so.
  for (const path of submodules) {
    const found = collector.resolve(`${path}:`);
    if (!found.found || found.object.kind !== "module") continue;
    yield `${separator}\n${JSON.stringify(found.object.name)}:`;
    yield* dumpModule(found.object, collector, options);
    separator = ",";
  }
  yield "}}";
}

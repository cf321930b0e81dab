import { causeOf, firstPart, type PyClass, type PyMember, type PyModule, type PyObject } from "@repydoc/model";
import type { Memo, TrackedSources } from "@repydoc/sources";
import type { Node } from "web-tree-sitter";
import { attempt } from "../find/search-paths.ts";
import type { Lookup } from "../names/lookup.ts";
import { copyOf } from "../read/copy.ts";
import { decodeSource } from "../read/decode.ts";
import type { Parse } from "../syntax/parser.ts";
import { hookContext, type Log, type Spot } from "./context.ts";
import type { Extension, LoadedExtension } from "./types.ts";

type HookName = Exclude<keyof Extension, "name">;

export interface Runner {
  extensions: LoadedExtension[];
  /** The modules before any extension. Hooks look into these, so no module's result depends on another's. */
  written: Lookup;
  /** The module that the hooks start from. @default the written one */
  start?(path: string): PyModule | undefined;
  /** What an extension looks into while it works on a module, if not the usual. With nothing, it leaves that module out. */
  lookupFor?(extension: LoadedExtension, path: string, usual: Lookup): Lookup | undefined;
  sources: TrackedSources;
  parse: Parse;
  log: Log;
  /** Where the results are remembered. */
  modules?: Memo<PyModule | undefined>;
}

const hookOfKind = {
  module: "onModule",
  class: "onClass",
  function: "onFunction",
  attribute: "onAttribute",
  "type alias": "onTypeAlias",
  alias: "onAlias",
} as const;

function copyBesideFunctions<Holder extends PyModule | PyClass>(holder: Holder): Holder {
  const copy = copyOf(Object.assign({}, holder, { members: [] as PyMember[] }));
  copy.members = holder.members.map((member) =>
    member.kind === "function" ? member : member.kind === "class" ? copyBesideFunctions(member) : copyOf(member),
  );
  return copy;
}

function spotAt(line: number, spot: Spot & { object: PyObject }): Spot & { object: PyObject } {
  const { object: parent, module } = spot;
  if (!("members" in parent)) return spot;
  const object = parent.members.find(
    (member) => member.kind !== "alias" && member.line <= line && line <= member.endLine,
  );
  return object && object.kind !== "alias" ? spotAt(line, { object, parent, module }) : spot;
}

/** Gives each module as the extensions leave it. */
export function extendModules({
  extensions,
  written,
  start = written.world.module,
  lookupFor,
  sources,
  parse,
  log,
  modules = written.world.tracker.memo("extended module"),
}: Runner): (path: string) => PyModule | undefined {
  const { world } = written;
  const packages = world.tracker.memo<Map<string, PyModule>>("extended package");

  // So it is for a dump. Functions are most of a package, and that one extension leaves them alone.
  const sparesFunctions = extensions.every(({ name, isBuiltIn }) => isBuiltIn && name === "dataclasses");

  const contextAt = (name: string, spot: Spot, lookup = written) => hookContext(name, spot, lookup, log);

  /** Returns whether the hook, if there is one, ran without fault. */
  function call(
    { name, hooks }: LoadedExtension,
    hook: HookName,
    spot: Spot,
    context: object = contextAt(name, spot),
    subject: unknown = spot.object,
  ): boolean {
    const method = hooks[hook] as ((subject: unknown, context: object) => unknown) | undefined;
    try {
      const result = method?.call(hooks, subject, context);
      if (!(result instanceof Promise)) return true;
      result.catch(() => {});
      throw new Error("a hook cannot be async");
    } catch (error) {
      const { path, file, line } = spot.object;
      const message = `The extension \`${name}\` failed in \`${hook}\` on \`${path}\`: ${causeOf(error)}`;
      spot.module.problems.push({ ruleId: "extension-failed", severity: "error", message, file, line });
      return false;
    }
  }

  function visitObjects(extension: LoadedExtension, module: PyModule): void {
    const { hooks } = extension;
    const lookup = lookupFor ? lookupFor(extension, module.path, written) : written;
    if (!lookup) return;
    // Making a context costs more than most built-in hooks do. A user's hook gets its own, which it may keep.
    const moving: Spot = { object: module, parent: undefined, module };
    const shared = extension.isBuiltIn && contextAt(extension.name, moving, lookup);

    function callOn(hook: HookName, object: Spot["object"], parent: Spot["parent"]): void {
      moving.object = object;
      moving.parent = parent;
      if (shared) call(extension, hook, moving, shared);
      else call(extension, hook, { ...moving });
    }

    const isOfInterest = ({ kind }: Spot["object"]) =>
      kind === "class" || (hooks.onObject && kind !== "alias") || hooks[hookOfKind[kind]];

    function visit(object: Spot["object"], parent: Spot["parent"]): void {
      const { kind } = object;
      if (hooks.onObject && kind !== "alias") callOn("onObject", object, parent);
      if (hooks[hookOfKind[kind]]) callOn(hookOfKind[kind], object, parent);
      if (kind !== "class" && kind !== "module") return;
      for (const member of object.members.filter(isOfInterest)) visit(member, object);
      const after = kind === "class" ? "onClassMembers" : "onModuleMembers";
      if (hooks[after]) callOn(after, object, parent);
    }

    visit(module, undefined);
  }

  function visitNodes(extension: LoadedExtension, module: PyModule): void {
    const content = /\.pyi?$/.test(module.file) && attempt(() => sources.read(module.file));
    if (!content) return;
    parse(decodeSource(content).text, (root) => {
      const pending: Node[] = [root];
      for (let node = pending.pop(); node; node = pending.pop()) {
        const line = node === root ? -1 : node.startPosition.row + 1;
        const spot = spotAt(line, { object: module, parent: undefined, module });
        if (!call(extension, "onNode", spot, { ...contextAt(extension.name, spot), object: spot.object }, node)) return;
        for (const child of node.namedChildren.toReversed()) pending.push(child);
      }
    });
  }

  function extended(path: string): PyModule | undefined {
    const read = start(path);
    if (!read) return undefined;
    const module = sparesFunctions ? copyBesideFunctions(read) : copyOf(read);
    for (const extension of extensions) {
      if (extension.hooks.onNode) visitNodes(extension, module);
      visitObjects(extension, module);
    }
    return module;
  }

  function wholePackage(name: string): Map<string, PyModule> {
    const pathsUnder = (path: string): string[] => [
      path,
      ...world.finder.children(path).flatMap((child) => pathsUnder(`${path}.${child}`)),
    ];
    const all = pathsUnder(name).flatMap((path) => extended(path) ?? []);
    const [module] = all;
    for (const extension of extensions) {
      const spot = module && { object: module, parent: undefined, module };
      if (spot) call(extension, "onPackage", spot, { ...contextAt(extension.name, spot), modules: all });
    }
    // Whichever module is shown, a failed package hook may be why it looks wrong.
    const failures = module?.problems.filter(({ message }) => message.includes(" failed in `onPackage`")) ?? [];
    for (const other of all.slice(1)) other.problems.push(...failures);
    return new Map(all.map((own) => [own.path, own]));
  }

  const inPackage = (path: string) => packages(firstPart(path), () => wholePackage(firstPart(path))).get(path);
  const make = extensions.length === 0 ? start : extensions.some(({ hooks }) => hooks.onPackage) ? inPackage : extended;
  return (path) => modules(path, () => make(path));
}

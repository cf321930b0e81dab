import { holderPath, lastPart, type PyClass, type PyObject } from "@repydoc/model";
import { followPath } from "../names/follow.ts";
import { declarationOf } from "./declared.ts";
import { runDocumentingStatements } from "./documenting-statements.ts";
import { importedModules, moduleAt } from "./imports.ts";
import type { SharedReader } from "./reader.ts";
import { createRun, type Reader, type Run } from "./run.ts";
import { is } from "./values.ts";

/** A docstring that a module gives to an object which has no Python source. */
export interface Attachment {
  text: string;
  run: Run;
}

/** Python takes `name(a, b)` and a line of `--` off the start of a compiled object's docstring. */
function withoutTextSignature(text: string): string {
  const end = /^\s*[\w.]+\(/.test(text) ? /\)\n[ \t]*--\n/.exec(text) : undefined;
  return end ? text.slice(end.index + end[0].length - 1) : text;
}

function attachedBy(path: string, reader: Reader): [string, Attachment][] {
  const run = createRun({ ...reader, attached: undefined }, path);
  const module = moduleAt(path, run);
  if (is(module, "module")) runDocumentingStatements(module.namespace);
  return [...run.documented].flatMap((thing) => {
    const text = thing.attributes.get("__doc__");
    if (thing.kind !== "unknown" || typeof text !== "string") return [];
    const attachment = run.budget.attempt(() => {
      run.budget.spendOnResult(text);
      return { text: withoutTextSignature(text), run };
    });
    if (!attachment) return [];
    const paths = [declarationOf(thing, reader.lookup)?.path ?? [], thing.paths ?? []].flat();
    return paths.map((own): [string, Attachment] => [own, attachment]);
  });
}

/** A call at the margin of a function that has `doc` in its name, or an assignment to a `__doc__` there. */
const attaching = /^(?:[\w.]{0,80}doc\w{0,80}\(|[\w.]{1,200}\.__doc__ =)/im;

/**
 * The docstrings that a package attaches to compiled objects, by path. The modules that do it are imported for that
 * alone, so they are looked for among the private ones that the package imports, and so on down.
 */
export function attachedIn(name: string, reader: SharedReader): Map<string, Attachment> {
  const code = reader.code(name);
  const paths = [...new Set(code ? importedModules(code) : [])];
  const candidates = paths.filter((path) => holderPath(path) === name && /^_|doc/.test(lastPart(path)));
  return new Map(
    candidates.flatMap((path) => [
      ...(reader.lookup.world.finder.locate(path)?.folders.length ? reader.attachments(path) : []),
      ...(attaching.test(reader.text(path)) ? attachedBy(path, reader) : []),
    ]),
  );
}

/** The paths that code may know a declared object by, and the tables that may have one of those. */
function whereAttached(object: PyObject, { lookup, attachments }: SharedReader) {
  const { path, module, implementation = "" } = object;
  const above = (inner: string): string[] => (inner ? [inner, ...above(holderPath(inner))] : []);
  return {
    paths: implementation ? [path, implementation, ...followPath(implementation, lookup)] : [path],
    tables: [...new Set([...above(module), ...above(holderPath(implementation))])].map(attachments),
  };
}

/** What is attached to a declared object, or to its member of this name. */
export function attachedTo(object: PyObject, name: string | undefined, reader: SharedReader): Attachment | undefined {
  const { paths, tables } = whereAttached(object, reader);
  return tables.flatMap((table) => paths.flatMap((path) => table.get(name ? `${path}.${name}` : path) ?? []))[0];
}

/** What is attached to the members of a declared class, by their names. */
export function attachedToMembers(object: PyClass, reader: SharedReader): Map<string, Attachment> {
  const { paths, tables } = whereAttached(object, reader);
  const entries = tables.flatMap((table) => [...table]).filter(([path]) => paths.includes(holderPath(path)));
  return new Map(entries.map(([path, attachment]) => [lastPart(path), attachment]));
}

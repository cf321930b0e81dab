import { firstPart, holderPath, lastPart, type PyAlias, type PyModule } from "@repydoc/model";
import { limits } from "../limits.ts";
import { anyType } from "./declarations.ts";
import { factsOf } from "./facts.ts";

/** The types of C, Cython and NumPy's C interface, by what Python passes for them. */
const scalars: [python: string, names: RegExp][] = [
  ["int", /^(?:u?(?:int|long|longlong|short)|[us]?char|(?:un)?signed|integral|npy_u?(?:int|long|short|byte)\w*)$/],
  ["int", /^(?:u?int(?:\d*|p|ptr|max)|u?long(?:long)?|s?size|Py_ssize|Py_hash|ptrdiff|time|off)_t$/],
  ["float", /^(?:float|double|longdouble|floating|npy_(?:float|double)\d*|(?:float\d*|(?:long)?double)_t)$/],
  ["complex", /^(?:(?:float|double)?complex|complex\d*_t)$/],
  ["bool", /^(?:bint|bool|npy_bool)$/],
  ["str", /^(?:unicode|basestring|Py_UCS4|Py_UNICODE)$/],
  ["bytes", /^string$/],
  ["None", /^void$/],
];
const dottedNames = /[\p{ID_Start}_][\p{ID_Continue}.]*/gu;
/** Fused types of fused types can double at each step. */
const longestType = 200;

/** A Python type, or the path of what may be a class. */
type Meaning = { type: string } | { target: string };

/** The names that one module has when it is compiled. */
interface Scope {
  module: PyModule;
  classes: Set<string>;
  types: Map<string, string>;
  cimports: Map<string, string>;
  wildcards: string[];
  /** The scopes of the wildcards, once a name has been looked for in them. */
  starred?: Scope[];
}

function absolute(target: string, { path, file }: PyModule): string {
  const name = target.replace(/^\.+/, "");
  const level = target.length - name.length;
  const parts = (/__init__\.\w+$/.test(file) ? path : holderPath(path)).split(".");
  return level === 0 ? target : [...parts.slice(0, Math.max(1, parts.length - level + 1)), name].join(".");
}

function scopeOf(module: PyModule): Scope {
  const { types, cimports } = factsOf(module);
  return {
    module,
    classes: new Set(module.members.flatMap(({ kind, name }) => (kind === "class" ? name : []))),
    types: new Map(types.map(({ name, type }) => [name, type])),
    cimports: new Map(cimports.map(({ name, target }) => [name, absolute(target, module)])),
    wildcards: cimports.flatMap(({ name, target }) => (name === "*" ? holderPath(absolute(target, module)) : [])),
  };
}

function scalarOf(name: string): Meaning | undefined {
  const type = scalars.find(([, names]) => names.test(lastPart(name)))?.[0];
  return type ? { type } : undefined;
}

/** Turns the C names in a module's types into Python's, following `ctypedef` and `cimport` through `.pxd` files. */
export function createCNames(module: PyModule, declarationsOf: (path: string) => PyModule | undefined) {
  const home = scopeOf(module);
  const bound = new Set(module.members.map(({ name }) => name));
  const scopes = new Map<string, Scope | undefined>();
  const meanings = new Map<string, Meaning | undefined>();
  const aliases = new Map<string, PyAlias>();
  let depth = 0;

  function scopeAt(path: string): Scope | undefined {
    if (path && !scopes.has(path)) {
      const declared = declarationsOf(path);
      scopes.set(path, declared && scopeOf(declared));
    }
    return scopes.get(path);
  }

  function meaningAt(target: string): Meaning | undefined {
    const scope = scopeAt(holderPath(target));
    return scope && meaningOf(lastPart(target), scope);
  }

  function search(name: string, scope: Scope): Meaning | undefined {
    if (scope.classes.has(name)) return { target: `${scope.module.path}.${name}` };
    const type = scope.types.get(name);
    // An external `ctypedef int size_t` need only be roughly right, so a name that is known comes first.
    if (type) return scalarOf(name) ?? { type: shortened(translate(type, scope)) };
    const head = firstPart(name);
    const cimported = scope.cimports.get(head);
    if (cimported) {
      const target = cimported + name.slice(head.length);
      // `cpython.datetime.date` is `datetime.date`.
      return scalarOf(target) ?? meaningAt(target) ?? { target: target.replace(/^cpython\./, "") };
    }
    if (head !== name) return undefined;
    scope.starred ??= [...new Set(scope.wildcards)].flatMap((path) => scopeAt(path) ?? []);
    for (const other of scope.starred) {
      const meaning = meaningOf(name, other);
      if (meaning) return meaning;
    }
    return undefined;
  }

  function meaningOf(name: string, scope: Scope): Meaning | undefined {
    const key = `${scope.module.file}:${name}`;
    if (!meanings.has(key) && depth < limits.chain) {
      // A circle ends here.
      meanings.set(key, undefined);
      depth++;
      meanings.set(key, search(name, scope));
      depth--;
    }
    return meanings.get(key);
  }

  /** Lets a cimported name be looked up, as one that is imported for type checkers is. */
  function addAlias(name: string, target: string): void {
    if (bound.has(name) || aliases.has(name)) return;
    const { path, file } = module;
    const common = { name, path: `${path}.${name}`, module: path, file, line: 0, endLine: 0 };
    aliases.set(name, { kind: "alias", ...common, guard: "type-checking", target });
  }

  function translateName(name: string, scope: Scope): string {
    const head = firstPart(name);
    if (scope === home && bound.has(head) && !home.cimports.has(head)) return name;
    const isPlain = head === name || head === "cython";
    const meaning = meaningOf(name, scope) ?? (isPlain ? scalarOf(name) : undefined);
    if (meaning && "type" in meaning) return meaning.type;
    const target = head === name ? meaning?.target : scope.cimports.get(head);
    if (target) addAlias(head, target);
    return name;
  }

  function translate(type: string, scope: Scope): string {
    if (/["'(]/.test(type)) return type;
    const python = type.replace(dottedNames, (name) => translateName(name, scope));
    if (python.includes("[")) return python;
    const choices = new Set(python.split(" | "));
    return choices.has(anyType) ? anyType : [...choices].join(" | ");
  }

  return { pythonType: (type: string) => translate(type, home), aliases: () => [...aliases.values()] };
}

function shortened(type: string): string {
  return type.length > longestType ? anyType : type;
}

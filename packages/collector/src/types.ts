import type {
  Docstring,
  ExpressionTree,
  Problem,
  PyClass,
  PyFunction,
  PyMember,
  PyModule,
  PyObject,
} from "@repydoc/model";
import type { Store, TrackedSources } from "@repydoc/sources";

import type { ExtensionSpec } from "./extensions/types.ts";
import type { InspectOptions } from "./inspect/options.ts";
import type { Original } from "./names/second-names.ts";

export interface CollectorOptions {
  /**
   * Folders to search for packages, in order.
   * @default `src`, the current folder, then the site-packages of the active environment or of `.venv`
   */
  paths?: string[];
  /** What relative paths start from. */
  cwd?: string;
  /** @default the disk */
  sources?: TrackedSources;
  /** Where the reading of each file is kept between runs. @default nowhere */
  store?: Store;
  /** They run in this order, before the built-in ones that are not named here. */
  extensions?: ExtensionSpec[];
  /**
   * Whether the built-in extensions run without being named.
   * @default true
   */
  builtIns?: boolean;
  /**
   * Whether to import compiled modules in a real Python. This runs their code.
   * @default false
   */
  inspect?: boolean | InspectOptions;
  /**
   * Whether `NAME-stubs` packages are merged into `NAME`.
   * @default true
   */
  stubPackages?: boolean;
  /**
   * Whether only `.py` and `.pyi` files count as sources, as they do for Griffe.
   * @default false
   */
  pythonOnly?: boolean;
  /** Turns the text of a `.json` file among `paths` into modules. It throws if the text is no dump. */
  readDump?(text: string): PyModule[];
  /**
   * Takes what extensions log.
   * @default Node's debug log, which `NODE_DEBUG=repydoc` shows
   */
  log?(level: "debug" | "info", message: string): void;
}

export type Resolution =
  | {
      found: true;
      object: PyObject;
      /** The identifier as a plain dotted path: the name that the object is shown under. */
      path: string;
    }
  | {
      found: false;
      /** `external`: an import leads out of the search paths. */
      reason: "malformed" | "no-module" | "no-member" | "external" | "cycle";
      message: string;
      /** A whole identifier that does resolve. */
      suggestion?: string;
      /** The last object on the way that was found. A syntax error in its module may be the cause. */
      reached?: PyObject;
    };

/** A name that a module or a class has, however it came by it. Listing members follows no import. */
export interface Member {
  name: string;
  origin: "defined" | "imported" | "inherited" | "submodule";
  /** Listed in `__all__`. Where there is none: not private by its name, and defined here or plainly re-exported. `:meta` fields overrule both. */
  public: boolean;
  /** The class that an inherited member is defined in. */
  inheritedFrom?: PyClass;

  /** The object, with imports followed: nothing if they lead out of the search paths, in a circle or to an ignored object. */
  object(): PyObject | undefined;
}

/** A statement as it is written, for a look at what a body does. Of a compound one, the header without its colon. */
export interface BodyStatement {
  /** A compound statement's keyword (`def` for `async def`), or else empty. */
  keyword: string;
  /** On one line and without comments. Each string is its index among `strings`: `warn("0", stacklevel=2)`. */
  code: string;
  /** What stands between the quotes of each string. */
  strings: string[];
  line: number;
  column: number;
  body: BodyStatement[];
}

/** Why the sources do not tell all that Python has of an object. */
export interface Gap {
  /** One clause, with no full stop. */
  reason: string;
  /** Whether importing the package would close it. */
  isInspectable: boolean;
}

/**
 * Answers questions about Python code, reading files as the questions need them. No method throws on bad input.
 * An object keeps its identity until a file that it stands on is invalidated.
 */
export interface Collector {
  /** The search paths, absolute. */
  paths: string[];
  sources: TrackedSources;
  /** What was wrong with the set-up, such as a search path that does not exist. */
  setupProblems: Problem[];

  /** `pkg.render` is what Python would give, `pkg:render` the member and `pkg.render:` the module. */
  resolve(identifier: string): Resolution;
  /** Whether a top-level module or package of this name is on the search paths. Opens no file. */
  hasPackage(name: string): boolean;
  /**
   * Says that these packages will be needed whole, less the submodules that are not wanted. If they are large, another
   * thread starts to read them. It returns at once, and changes no answer.
   */
  readAhead(packages: string[], isWanted?: (path: string) => boolean): void;
  /** A collector for a folder under the search paths, as in `1.6.0/pkg`. Nothing if it is absent or outside them. */
  within(folder: string): Collector | undefined;
  /** A collector that reads some modules from their source alone. Nothing if no source of the package has a stub. */
  withoutStubs(name: string, isLeftOut: (source: PyModule) => boolean): Collector | undefined;

  /** In source order, with wildcard imports expanded; then inherited members, if asked for; then submodules. */
  members(object: PyObject, options?: { inherited?: boolean }): Member[];
  /** A bare attribute for each name that a module exports, and that leads to nothing that can be read. */
  unread(module: PyModule): Member[];
  /** Why an object is bare, or its docstring incomplete, if that is so only for want of running the code. */
  gap(object: PyObject): Gap | undefined;
  /** The package's own function, class or property that an attribute is a second name for, as in `colorize = colourise`. */
  original(object: PyObject): Original | undefined;
  /** What a module binds, in source order: its own members, and an alias for each name that a wildcard import brings. */
  bindings(module: PyModule): PyMember[];
  /** The value of `__all__`, if the module has one. */
  exports(module: PyModule): string[] | undefined;
  /** The dotted paths of the modules directly in a package, sorted. Opens no file. */
  submodules(path: string): string[];
  /** Whether its package offers a module: it is not tests, benchmarks or vendored code, nor private unless `__all__` lists it. */
  isPublicSubmodule(path: string): boolean;
  /** The module or class that holds the definition; a module's package. */
  parent(object: PyObject): PyModule | PyClass | undefined;
  /** The class and those of its ancestors that can be found, in Python's order. */
  mro(object: PyClass): PyClass[];
  /** The `__init__` that a call runs: the class's own, a generated or an inherited one. */
  initializer(object: PyClass): PyFunction | undefined;
  /** The `__init__` or `__new__` whose parameters are those of a call of the class. */
  constructorOf(object: PyClass): PyFunction | undefined;
  /** The object's own docstring or, with `inherit`, the one it overrides or its private class's. Its names are looked up from `owner`. */
  docstring(object: PyObject, options?: { inherit?: boolean }): { docstring: Docstring; owner: PyObject } | undefined;
  /** The shortest path with no private part that users can import the object by, or else its own. */
  publicPath(object: PyObject): string;
  /** Whether a public module offers the object, or the class that holds it. */
  isPublic(object: PyObject): boolean;
  /**
   * Says that the work in progress shows an object's words or its place. Kept work that only looked its name up
   * outlasts a change to those. `docstring` and `source` say so themselves.
   */
  noteShown(object: PyObject): void;
  /** The lines of the definition, dedented. */
  source(object: PyObject): string | undefined;
  /** The statements of a module, a class, a function or a property's getter. Nothing unless they are in a `.py` file. */
  body(object: PyObject): BodyStatement[] | undefined;
  /**
   * The folder of the top-level package that holds a file, or the file itself if it is a top-level module. Nothing if it
   * is outside the search paths, or only a dump names it: such a file must not be opened.
   */
  packageOf(file: string): string | undefined;
  /** What was wrong with the module that defines the object. */
  problems(object: PyObject): Problem[];

  /**
   * Parses an expression's text. In an annotation a quoted type is the type, but not within `Literal` or the metadata
   * of `Annotated`. Text that is no Python expression gives one `source` node.
   */
  expression(text: string, options?: { annotation?: boolean }): ExpressionTree;
  /**
   * The absolute path that a dotted name stands for when it is written in an object's definition: its class is
   * searched, then its module. An import is followed one step, so no other file is opened but for wildcard imports.
   * Nothing for a built-in or unknown name, or a type parameter. In an `annotation`, methods and fields are passed over.
   */
  qualify(name: string, scope: PyObject, options?: { annotation?: boolean }): string | undefined;
  /**
   * The other paths that a path stands for, step by step through imports and inheritance, down to the definition or
   * to the first path outside the search paths. Lazy: it reads as far as it is iterated.
   */
  follow(path: string): Iterable<string>;
}

import type {
  ExpressionTree,
  PyAlias,
  PyAttribute,
  PyClass,
  PyFunction,
  PyMember,
  PyModule,
  PyObject,
  PyTypeAlias,
} from "@repydoc/model";

/** A node of tree-sitter-python's tree, as far as extensions may rely on it. Rows and columns count from 0. */
export interface SyntaxNode {
  type: string;
  text: string;
  startPosition: { row: number; column: number };
  endPosition: { row: number; column: number };
  parent: SyntaxNode | null;
  children: SyntaxNode[];
  namedChildren: SyntaxNode[];
  childForFieldName(name: string): SyntaxNode | null;
}

/** `warn` and `error` become problems at the object's line. `debug` and `info` go to the collector's `log`. */
export type Logger = Record<"debug" | "info" | "warn" | "error", (message: string) => void>;

/**
 * What a hook is given beside its object. The objects that it looks up are as the sources have them, before any
 * extension, and must not be changed. Names are looked up from `scope`, by default the hook's object.
 */
export interface HookContext {
  /** The module that is being worked on: the only one that an object hook may change. */
  module: PyModule;
  /** The module or class that holds the object. */
  parent: PyModule | PyClass | undefined;
  logger: Logger;
  /** The object's own `extra` data in this extension's namespace, made on first use. */
  extra(): Record<string, unknown>;
  /** Puts another member in the object's place. With none, removes it. */
  replace(member?: PyMember): void;
  expression(text: string, options?: { annotation?: boolean }): ExpressionTree;
  /** The object that a dotted name stands for. */
  lookUp(name: string, scope?: PyObject): PyObject | undefined;
  /** The object at an absolute path. */
  objectAt(path: string): PyObject | undefined;
  /** Whether a dotted name is one of these, each given as `package.Name`. The package need not be installed. */
  refersTo(name: string | undefined, paths: string[], scope?: PyObject): boolean;
  /** The ancestors that can be found, in Python's order. */
  ancestors(object: PyClass): PyClass[];
  /** The module or class that holds a definition. */
  parentOf(object: PyObject): PyModule | PyClass | undefined;
}

type Hook<T> = (object: T, context: HookContext) => void;

/** Hooks are synchronous, and change objects in place. Each extension has the whole module before the next one does. */
export interface Extension {
  /** Names it in messages, and is its namespace in `extra`. By default, the name that it was loaded by. */
  name?: string;
  /** Every named node of the file's syntax tree, bodies included. `object` is the innermost one on the node's line. */
  onNode?(node: SyntaxNode, context: HookContext & { object: PyObject }): void;
  /** Every object, before the hook for its kind. */
  onObject?: Hook<PyObject>;
  onModule?: Hook<PyModule>;
  onClass?: Hook<PyClass>;
  onFunction?: Hook<PyFunction>;
  onAttribute?: Hook<PyAttribute>;
  onTypeAlias?: Hook<PyTypeAlias>;
  onAlias?: Hook<PyAlias>;
  /** After the hooks for all its members. */
  onClassMembers?: Hook<PyClass>;
  onModuleMembers?: Hook<PyModule>;
  /** After all other hooks, for a top-level package. It may change any of `modules`, and has them all read. */
  onPackage?(root: PyModule, context: HookContext & { modules: PyModule[] }): void;
}

export type ExtensionOptions = Record<string, unknown>;

/**
 * A built-in's name, an npm package or a file, with `:Name` for an export other than the default; the same as the one
 * key of an object, with options or `false`; or the extension itself, or a function or class that makes it.
 */
export type ExtensionSpec =
  | string
  | Record<string, ExtensionOptions | boolean | null>
  | Extension
  | ((options: ExtensionOptions) => Extension | Promise<Extension>)
  | (new (
      options: ExtensionOptions,
    ) => Extension);

export interface LoadedExtension {
  name: string;
  hooks: Extension;
  isBuiltIn?: boolean;
}

import type { Docstring } from "./docstring.ts";
import type { ModuleEffects } from "./effects.ts";
import type { Expression } from "./expression.ts";
import type { Problem } from "./problem.ts";

interface Common {
  name: string;
  /** The dotted path of the definition, which may differ from the paths that it is imported under. */
  path: string;
  /** The dotted path of the module that holds the definition. A module's is its own path. */
  module: string;
  /** Absolute. A namespace package has its first folder here. */
  file: string;
  /** The first line, decorators included, and the last. Both are 0 for a generated or an inspected object. */
  line: number;
  endLine: number;
  /** Set when the name is bound only for type checkers, or only when the file is run as a script. */
  guard?: "type-checking" | "main";
  /** What another branch binds to the same name, where one of the two may only stand in for the other. */
  rival?: Rival;
}

export interface Rival {
  member: PyMember;
  /**
   * `type-checking`: one of the two is for the type checker alone. `import-fails`: the rival is in a `try`, and this
   * one in its `except`. `speed-up`: the rival is a definition, and this one an import over it, in a `try`.
   */
  cause: "type-checking" | "import-fails" | "speed-up";
}

interface Documented extends Common {
  docstring?: Docstring;
  /** Griffe's words: `async`, `property`, `writable`, `classmethod`, `instance-attribute`, `dataclass`, … */
  labels: string[];
  /** The message of a deprecation, or an empty string when it gives none. */
  deprecated?: string;
  /** For what a stub declares while its source only imports or renames it: the path that the source names. */
  implementation?: string;
  /** What `:meta private:` or `:meta public:` says, which counts for more than its name. */
  visibility?: "private" | "public";
  /** Why its docstring is missing or incomplete although Python has one: a clause, with no full stop. */
  gap?: string;
  /** Data that extensions keep, by namespace. */
  extra?: Record<string, unknown>;
}

export interface PyModule extends Documented, ModuleEffects {
  kind: "module";
  /** What the file itself binds, in source order. Submodules and wildcard imports are not among them. */
  members: PyMember[];
  /** The stub that was merged into the source. */
  stubFile?: string;
  /** What was wrong with the file. */
  problems: Problem[];
  /** The modules of its `from … import *` statements. */
  wildcards?: { target: string; line: number; endLine: number }[];
  /** The statements that build `__all__`, in order. `declare` is a stub's list, which adds to the source's and ends all doubt. */
  exportSteps?: { operation: "set" | "add" | "remove" | "declare"; value: Expression }[];
}

export interface PyClass extends Documented {
  kind: "class";
  members: PyMember[];
  bases: Expression[];
  /** The path of an import that the class hides by taking its name, as in `class Model(Model)`. */
  shadows?: string;
  /** `metaclass=…` and the like. */
  keywords?: { name: string; value: Expression }[];
  decorators: Expression[];
  typeParameters: TypeParameter[];
}

/** What a function and each of its overloads have. */
export interface Signature {
  parameters: Parameter[];
  typeParameters: TypeParameter[];
  returns?: Expression;
  /** What `Doc(…)` says of the returned value. */
  returnsDocstring?: Docstring;
  /** What follows `# type:` at the head of the definition: `(int) -> str`. */
  typeComment?: Expression;
  decorators: Expression[];
  docstring?: Docstring;
  line: number;
  endLine: number;
}

export interface PyFunction extends Documented, Signature {
  kind: "function";
  overloads: Signature[];
  /** False when there are only overloads. The function's own signature and docstring are then the first one's. */
  implemented: boolean;
  /** Where the implementation starts, when overloads come before it: `line` is the first overload's. */
  implementationLine?: number;
  /** What the body of an `__init__` imports and defines. It is no part of the API, but Griffe's format lists it. */
  locals?: PyMember[];
}

/** A variable, a field or a property. */
export interface PyAttribute extends Documented {
  kind: "attribute";
  annotation?: Expression;
  value?: Expression;
  /** What follows `# type:` after the assignment. */
  typeComment?: Expression;
  /** A property's decorators, and the line of its `def`. */
  getter?: { decorators: Expression[]; line: number };
  /** What `__init__` assigns to an attribute that the class's body declares too. */
  assigned?: { value?: Expression; line: number; endLine: number };
}

export interface PyTypeAlias extends Documented {
  kind: "type alias";
  value: Expression;
  typeParameters: TypeParameter[];
}

/** An imported name. The collector tells what it leads to. */
export interface PyAlias extends Common {
  kind: "alias";
  /** An absolute dotted path. */
  target: string;
  /** Written `import y as y`, which marks a re-export. */
  explicit?: boolean;
}

export type ParameterKind =
  "positional-only" | "positional or keyword" | "variadic positional" | "keyword-only" | "variadic keyword";

export interface Parameter {
  /** Without stars. */
  name: string;
  kind: ParameterKind;
  annotation?: Expression;
  default?: Expression;
  /** What follows `# type:` on the parameter's line. */
  typeComment?: Expression;
  /** Said outside the function's docstring: by a dataclass field's own docstring, or by `Doc(…)`. */
  docstring?: Docstring;
}

export interface TypeParameter {
  /** Without stars. */
  name: string;
  kind: "type-var" | "type-var-tuple" | "param-spec";
  /** The bound, or a tuple of constraints. */
  annotation?: Expression;
  default?: Expression;
}

/** Anything that can be documented: what an alias ends at. */
export type PyObject = PyModule | PyClass | PyFunction | PyAttribute | PyTypeAlias;

/** Anything that a module's or a class's body can bind. */
export type PyMember = Exclude<PyObject, PyModule> | PyAlias;

/** A parameter's name as a signature has it, with its stars. */
export function starredName({ name, kind }: Parameter | TypeParameter): string {
  if (kind === "variadic positional" || kind === "type-var-tuple") return `*${name}`;
  return kind === "variadic keyword" || kind === "param-spec" ? `**${name}` : name;
}

import type { ParameterKind, PyAttribute, PyClass, PyMember, PyModule, TypeParameter } from "@repydoc/model";

/** Literals, and whatever else needs no tree, are their text. */
export type GriffeExpression = string | { cls: string; [field: string]: unknown };

export interface GriffeLines {
  lineno?: number | null;
  endlineno?: number | null;
}

export interface GriffeDocstring extends GriffeLines {
  value: string;
  parsed?: unknown[];
}

export interface GriffeParameter<Kind = ParameterKind> {
  name: string;
  kind: Kind;
  annotation: GriffeExpression | null;
  default: GriffeExpression | null;
  docstring?: GriffeDocstring;
}

export interface GriffeSignature extends GriffeLines {
  docstring?: GriffeDocstring;
  decorators?: (GriffeLines & { value: GriffeExpression })[];
  parameters?: GriffeParameter[];
  type_parameters?: GriffeParameter<TypeParameter["kind"]>[];
  returns?: GriffeExpression | null;
}

/** What Griffe's format has no place for. It stands under a key of its own, which Griffe passes over. */
export interface Additions
  extends Pick<PyModule, "assignments" | "deprecated" | "extra" | "guard" | "implementation">,
    Pick<PyClass, "keywords" | "shadows">,
    Pick<PyAttribute, "getter"> {
  overloads?: GriffeSignature[];
  implemented?: false;
  explicit?: boolean;
  /** The declaration in the class's body, of an attribute that `__init__` assigns again. */
  declared?: GriffeLines & { value?: GriffeExpression };
  /** Members that have the name of a submodule. */
  shadowed?: GriffeObject[];
  /** The style that a comment gives the docstring. */
  style?: string;
  /** `exports` lacks names that only running the code would show. */
  incompleteExports?: true;
}

export interface GriffeObject extends GriffeSignature {
  kind: PyMember["kind"] | "module";
  name: string;
  labels?: string[];
  runtime?: boolean;
  /** An extension of Griffe's sets it. */
  deprecated?: boolean | string | null;
  analysis?: "static" | "dynamic";
  /** Dumps from before Griffe 1 have a list. */
  members?: Record<string, GriffeObject> | GriffeObject[];
  filepath?: string | string[] | null;
  exports?: unknown[];
  imports?: Record<string, string>;
  bases?: GriffeExpression[];
  annotation?: GriffeExpression | null;
  value?: GriffeExpression | null;
  target_path?: string;
  inherited?: boolean;
  repydoc?: Additions;
}

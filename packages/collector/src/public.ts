export type {
  Docstring,
  Expression,
  ExpressionTree,
  Parameter,
  PyAlias,
  PyAttribute,
  PyClass,
  PyFunction,
  PyMember,
  PyModule,
  PyObject,
  PyTypeAlias,
} from "@repydoc/model";
export type { Extension, ExtensionSpec, HookContext, SyntaxNode } from "./extensions/types.ts";

import type { Expression } from "./expression.ts";

export interface Assignment {
  /** The dotted name that is assigned into, as it is written in the module or class at the path `scope`. */
  owner: string;
  scope: string;
  /** The key, or nothing for `__doc__`. */
  key?: string;
  value: Expression;
}

/** What a module does when it is imported, beyond binding names. */
export interface ModuleEffects {
  /** Assignments that bind no name but may make a docstring: `f.__doc__ = …` and `texts["key"] = …`. */
  assignments?: Assignment[];
  /** It, or one of its classes, has a statement that is only a call, or that sets a `__doc__` in another way. */
  hasOtherEffects?: boolean;
}

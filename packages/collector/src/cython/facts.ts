import type { PyModule } from "@repydoc/model";

/** What a Cython file tells the compiler and not Python. It waits in the reading until the module is put together. */
export interface Facts {
  /** `owner` is the dotted name of the class that the statement is in, or empty. */
  includes: { name: string; owner: string; line: number }[];
  /** A wildcard's name is `*`. A relative target has its leading dots. */
  cimports: { name: string; target: string }[];
  /** C's type names, each with what it stands for. */
  types: { name: string; type: string }[];
  /** The module's C variables. An assignment to one binds no Python name. */
  variables: string[];
}

export const noFacts = (): Facts => ({ includes: [], cimports: [], types: [], variables: [] });

export function factsOf(module: PyModule): Facts {
  return (module.extra?.cython as Facts | undefined) ?? noFacts();
}

export function joinFacts(all: Facts[]): Facts {
  return {
    includes: [],
    cimports: all.flatMap((facts) => facts.cimports),
    types: all.flatMap((facts) => facts.types),
    variables: all.flatMap((facts) => facts.variables),
  };
}

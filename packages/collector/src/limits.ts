/** What Python sources may hold. Real packages stay far below these. */
export const limits = {
  bytes: 10_000_000,
  statements: 200_000,
  /** Parameters, imported names and targets of assignments. */
  names: 500_000,
  errors: 1000,
  unclosed: 50,
  /** Python's own limits. */
  brackets: 200,
  blocks: 100,
  /** How many imports or base classes, each leading to the next, are followed in one go. */
  chain: 200,
  /** The characters of a module's dotted path. */
  modulePath: 1000,
  /** The `include` statements that make up one Cython module. */
  includes: 500,
  /** The characters of a definition's header, an import or an annotation. */
  header: 100_000,
  /** The characters of an expression that is parsed. A longer one stays text. */
  expression: 1_000_000,
};

/** Why a whole file is refused. */
export function pastLimit(limit: keyof typeof limits, things: string): Error {
  return new Error(`it has more than ${limits[limit].toLocaleString("en")} ${things}`);
}

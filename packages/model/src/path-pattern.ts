/** A test for a dotted path and all that is below it, its parameters included. `*` stands for any text. */
export function pathPattern(pattern: string): (path: string) => boolean {
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[\\^$.|?+()[\]{}]/g, "\\$&"));
  const expression = new RegExp(`^${parts.join(".*")}([.(]|$)`);
  return (path) => expression.test(path);
}

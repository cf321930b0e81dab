/** A test for a dotted path and all that is below it, its parameters included. `*` stands for any text. */
export function pathPattern(pattern: string): (path: string) => boolean {
  const [first = "", ...rest] = pattern.split(/\*+/);
  const last = rest.pop();
  // No regular expression: a page may give the pattern, and one with many stars would backtrack without end.
  return (path) => {
    const endsName = (at: number) => at === path.length || path[at] === "." || path[at] === "(";
    if (!path.startsWith(first)) return false;
    if (last === undefined) return endsName(first.length);
    let from = first.length;
    for (const part of rest) {
      const at = path.indexOf(part, from);
      if (at < 0) return false;
      from = at + part.length;
    }
    for (let at = from; at + last.length <= path.length; at++)
      if (path.startsWith(last, at) && endsName(at + last.length)) return true;
    return false;
  };
}

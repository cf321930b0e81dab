/** Merges lists into one that keeps the order of each (C3). Where they disagree, the earliest list has its way. */
export function linearize<T>(lists: T[][]): T[] {
  const order: T[] = [];
  for (let rest = lists.filter((list) => list.length > 0); rest.length > 0; ) {
    if (rest.length === 1) return order.concat(rest[0] ?? []);
    const heads = rest.map((list) => list[0] as T);
    const next = heads.find((head) => rest.every((list) => list.indexOf(head) <= 0)) ?? (heads[0] as T);
    order.push(next);
    rest = rest.map((list) => list.filter((item) => item !== next)).filter((list) => list.length > 0);
  }
  return order;
}

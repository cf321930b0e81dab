/**
 * A deep copy of a reading, or of a part of one; with `file`, as if it were of that file. It shares its strings, which
 * `structuredClone` would not. It has no field that is `undefined`, so a hook cannot tell a fresh reading from one that
 * came as JSON.
 */
export function copyOf<T>(value: T, file?: string): T {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, file)) as T;
  const copy: Record<string, unknown> = {};
  for (const key in value) {
    const field = file !== undefined && key === "file" ? file : value[key];
    if (field !== undefined) copy[key] = typeof field === "object" ? copyOf(field, file) : field;
  }
  return copy as T;
}

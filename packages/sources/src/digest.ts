/** A hash of some texts and bytes, each kept apart from the next. */
export function digestOf(parts: Iterable<string | Uint8Array>): string {
  // Loaded here, since that takes longer than a run with no cache should pay.
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

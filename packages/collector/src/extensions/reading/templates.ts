/** What an expression is known to be without running it. */
export type Value = string | Value[] | Map<string, Value> | undefined;

/** As `textwrap.dedent`. */
export function dedent(text: string): string {
  const margins = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const margin = margins.reduce((least, own) => Math.min(least, own.length), Number.POSITIVE_INFINITY);
  return text
    .split("\n")
    .map((line) => (line.trim() ? line.slice(margin) : ""))
    .join("\n");
}

/** As `str.format`. A field whose value is not known stays as it is. */
export function fillBraces(template: string, fieldValue: (field: string) => Value): string {
  let position = 0;
  return template.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (whole, field?: string) => {
    if (field === undefined) return whole.charAt(0);
    const value = fieldValue(field.replace(/!s$/, "") || String(position++));
    return typeof value === "string" ? value : whole;
  });
}

/** As `template % values`. A field whose value is not known stays as it is. */
export function fillPercents(template: string, values: Value): string {
  let position = 0;
  return template.replace(/%%|%(?:\(([^()]*)\))?[sd]/g, (whole, key?: string) => {
    if (whole === "%%") return "%";
    const value = values instanceof Map ? values.get(key ?? "") : Array.isArray(values) ? values[position++] : values;
    return typeof value === "string" ? value : whole;
  });
}

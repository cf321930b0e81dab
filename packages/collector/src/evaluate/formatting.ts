import { attributeOf } from "./attributes.ts";
import { bounds, Raised, raise } from "./budget.ts";
import { call } from "./calls.ts";
import { itemAt } from "./operators.ts";
import { seekEntry } from "./registrations.ts";
import type { Run } from "./run.ts";
import { splitFields } from "./syntax/fields.ts";
import type { Field } from "./syntax/tree.ts";
import { hole, is, isSequence, known, passing, tableOf, unknown, type Value } from "./values.ts";

/** What is no string becomes a hole. */
export function joined(parts: Value[], separator: string, { budget }: Run): string {
  const texts = parts.map((part) => (typeof part === "string" ? part : hole));
  budget.spendOnText(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

/** As `repr`. */
export function represent(value: Value, run: Run): string {
  if (typeof value === "string") {
    run.budget.spendOnText(value.length);
    const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
    const escaped = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"');
    return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
  }
  if (typeof value === "number") return String(value);
  if (typeof value !== "object" || value === null) return value === null ? "None" : value ? "True" : "False";
  if (value.kind === "unknown") return value.text ?? hole;
  if ((!isSequence(value) && value.kind !== "dict") || value.isOpen) return hole;
  const inner = (item: Value) => run.budget.descend(() => represent(item, run));
  const items = isSequence(value) ? value.items.map(inner) : [...value.entries].map((it) => it.map(inner).join(": "));
  const text = joined(items, ", ", run);
  if (value.kind === "tuple") return `(${text}${items.length === 1 ? "," : ""})`;
  return value.kind === "list" ? `[${text}]` : `{${text}}`;
}

/** As `str`. */
export function textOf(value: Value, run: Run): string {
  if (typeof value === "string") return value;
  const method = is(value, "instance") && attributeOf(value, "__str__", run);
  return method ? joined([call(method, passing(), run)], "", run) : represent(value, run);
}

export function padded(text: string, width: number, align: string, fill: string, { budget }: Run): string {
  budget.spendOnText(width * fill.length);
  const room = text.includes(hole) ? 0 : Math.max(0, width - text.length);
  const before = align === ">" ? room : align === "^" ? Math.floor(room / 2) : 0;
  return fill.repeat(before) + text + fill.repeat(room - before);
}

/** The part of the format language that docstrings use, as in `*^20s` and `.3g`. */
const formatSpec = /^(?:(.)?([<>^]))?(\d*)(?:\.(\d\d?))?([sdfg]?)$/;

export function formatField(value: Value, { conversion, spec }: Omit<Field<unknown>, "source">, run: Run): string {
  let text = conversion === "r" || conversion === "a" ? represent(value, run) : textOf(value, run);
  if (!spec) return text;
  const [whole, fill = " ", align, width = "", digits, type] = formatSpec.exec(spec) ?? [];
  if (!whole) return hole;
  if (type === "f" || type === "g") {
    const precision = Number(digits ?? 6);
    if (Number.isNaN(Number(text))) return hole;
    text = type === "f" ? Number(text).toFixed(precision) : String(Number(Number(text).toPrecision(precision || 1)));
  } else if (digits) text = text.slice(0, Number(digits));
  const isNumber = typeof value === "number";
  return padded(text, Number(width), align ?? (isNumber ? ">" : "<"), width.startsWith("0") ? "0" : fill, run);
}

/** The import went through in Python, so an entry that we do not find is one that we could not follow. */
function entryOf(table: Value, key: string, run: Run): Value {
  const entries = tableOf(table)?.entries;
  if (entries && !entries.has(key)) seekEntry(key, () => entries.has(key), run);
  try {
    return itemAt(table, key, run);
  } catch (error) {
    if (error instanceof Raised) return unknown();
    throw error;
  }
}

/** `%s`, `%(name)-10s`, `%.3f` or `%%`. */
const percentField = /%(?:\(([^()]{0,200})\))?(-?)(\d{0,9}(?:\.\d{1,2})?)([sradifg%])/g;

/** As `template % values`. */
export function fillPercents(template: string, values: Value, run: Run): string {
  const positional = is(values, "tuple") ? values.items : [values];
  let position = 0;
  let length = template.length;
  run.budget.spendOnText(length);
  return template.replace(percentField, (_, key: string | undefined, left: string, size: string, type: string) => {
    if (type === "%") return "%";
    const value = key === undefined ? known(positional[position++]) : entryOf(values, key, run);
    const spec = size || /[fg]/.test(type) ? `${left ? "<" : ">"}${size}${/[fg]/.test(type) ? type : ""}` : "";
    const text = formatField(value, { conversion: type, spec }, run);
    length += text.length;
    run.budget.spendOnText(length > bounds.text ? length : text.length + 100);
    return text;
  });
}

/** As `template.format(*positional, **named)`. */
export function fillBraces(template: string, positional: Value[], named: Value, run: Run): string {
  let position = 0;
  function fieldValue(source: string): Value {
    const [first = "", ...steps] = source.split(/(?=[.[])/);
    run.budget.spend(1 + steps.length);
    const start = /^\d*$/.test(first) ? known(positional[first ? Number(first) : position++]) : undefined;
    return steps.reduce<Value>(
      (value, step) => {
        if (step.startsWith(".")) return known(attributeOf(value, step.slice(1), run));
        const key = step.slice(1, -1);
        return /^\d+$/.test(key) ? itemAt(value, Number(key), run) : entryOf(value, key, run);
      },
      start === undefined ? entryOf(named, first, run) : start,
    );
  }
  const texts = (splitFields(template) ?? raise("ValueError")).map((part) => {
    if (typeof part === "string") return part;
    const value = fieldValue(part.source);
    const spec = part.spec.replace(/\{(\w*)\}/g, (_, inner: string) => textOf(fieldValue(inner), run).slice(0, 20));
    return formatField(value, { ...part, spec }, run);
  });
  return joined(texts, "", run);
}

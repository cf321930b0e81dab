import { raise } from "../budget.ts";
import { call } from "../calls.ts";
import { compare, equals, operate } from "../operators.ts";
import type { Run } from "../run.ts";
import {
  type Arguments,
  type Dict,
  dict,
  is,
  isSequence,
  itemsOf,
  known,
  list,
  type Native,
  passing,
  type Sequence,
  tableOf,
  unknown,
  type Value,
} from "../values.ts";
import { methods, native } from "./native.ts";
import { stringMethod } from "./strings.ts";

/** As `dict.update`. */
export function update(table: Dict, { positional: [source], keywords }: Arguments, run: Run): null {
  const other = tableOf(source);
  const pairs = other ? [...other.entries] : itemsOf(source ?? list([]), run)?.map((pair) => itemsOf(pair, run));
  run.budget.spend(((pairs?.length ?? 0) + keywords.size) / 10);
  table.isOpen ||= other?.isOpen || !pairs || pairs.includes(undefined) || keywords.has("");
  for (const pair of [...(pairs ?? []), ...keywords]) if (pair) table.entries.set(known(pair[0]), known(pair[1]));
  return null;
}

/** As `sorted`. Nothing if the items cannot be ordered. */
export function sorted(items: Value[], { keywords }: Arguments, run: Run): Value[] | undefined {
  const key = keywords.get("key");
  const sign = keywords.get("reverse") === true ? -1 : 1;
  const ranked = items.map((item) => ({ item, rank: key ? call(key, passing(item), run) : item }));
  let isOrdered = true;
  ranked.sort((first, second) => {
    const order = compare(first.rank, second.rank, run);
    isOrdered &&= order !== undefined;
    return sign * (order ?? 0);
  });
  return isOrdered ? ranked.map(({ item }) => item) : undefined;
}

function entry({ entries, isOpen }: Dict, key: Value | undefined, otherwise: () => Value): Value | undefined {
  if (entries.has(known(key))) return entries.get(known(key));
  return isOpen || is(key, "unknown", "tuple") ? undefined : otherwise();
}

function view(table: Dict, run: Run, itemOf: (entry: [Value, Value]) => Value): Sequence {
  run.budget.spend(table.entries.size / 5);
  return { ...list([...table.entries].map(itemOf)), isOpen: table.isOpen };
}

const dictMethod = methods<Dict>({
  get: (table, [key, otherwise = null]) => entry(table, key, () => otherwise),
  pop(table, [key, otherwise]) {
    const value = entry(table, key, () => (otherwise === undefined ? raise("KeyError") : otherwise));
    table.entries.delete(known(key));
    return value;
  },
  setdefault(table, [key = null, value = null]) {
    if (!table.entries.has(key)) table.entries.set(key, value);
    return table.entries.get(key);
  },
  update: (table, _, run, given) => update(table, given, run),
  copy: (table, _, run) => operate("|", table, dict(), run),
  keys: (table, _, run) => view(table, run, ([key]) => key),
  values: (table, _, run) => view(table, run, ([, value]) => value),
  items: (table, _, run) => view(table, run, (pair) => list(pair, "tuple")),
});

function positionOf({ items, isOpen }: Sequence, item: Value | undefined, run: Run): number | undefined {
  const matches = items.map((own) => equals(own, known(item), run));
  if (matches.includes(true)) return matches.indexOf(true);
  return isOpen || matches.includes(undefined) ? undefined : raise("ValueError");
}

/** Changes a sequence in place. Without items, it can no longer be known. */
function become(sequence: Sequence, items: Value[] | undefined, run: Run): null {
  run.budget.spend((items?.length ?? 0) / 50);
  sequence.isOpen ||= !items;
  if (items) sequence.items = list(items, sequence.kind).items;
  return null;
}

function extend(sequence: Sequence, [more]: (Value | undefined)[], run: Run): null {
  const items = itemsOf(more, run);
  return become(sequence, items && sequence.items.concat(items), run);
}

const sequenceMethod = methods<Sequence>({
  append: ({ items }, [item]) => void items.push(known(item)),
  add: (sequence, [item], run) => extend(sequence, [list([known(item)])], run),
  extend,
  update: extend,
  insert: (sequence, [at, item], run) =>
    become(sequence, typeof at === "number" ? sequence.items.toSpliced(at, 0, known(item)) : undefined, run),
  pop(sequence, [at = -1], run) {
    const item = typeof at === "number" && !sequence.isOpen ? sequence.items.at(at) : unknown();
    if (item === undefined) raise("IndexError");
    become(sequence, typeof at === "number" ? sequence.items.toSpliced(at, 1) : undefined, run);
    return item;
  },
  index: (sequence, [item], run) => positionOf(sequence, item, run),
  remove(sequence, [item], run) {
    const at = positionOf(sequence, item, run);
    return become(sequence, at === undefined ? undefined : sequence.items.toSpliced(at, 1), run);
  },
  reverse: (sequence, _, run) => become(sequence, sequence.items.toReversed(), run),
  sort: (sequence, _, run, given) => become(sequence, sorted(sequence.items, given, run), run),
  copy: (sequence, _, run) => operate("+", sequence, list([]), run),
  union: (sequence, [other], run) => operate("|", sequence, known(other), run),
  difference: (sequence, [other], run) => operate("-", sequence, known(other), run),
  intersection: (sequence, [other], run) => operate("&", sequence, known(other), run),
});

/** As `str.lower`, which takes its owner as an argument. */
export function unboundMethod(name: string): Native {
  return native(name, ([owner], run, { positional, keywords }) =>
    methodOf(known(owner), name)?.call({ positional: positional.slice(1), keywords }, run),
  );
}

export function methodOf(value: Value, name: string): Native | undefined {
  if (isSequence(value)) return sequenceMethod(value, name);
  if (is(value, "dict")) return dictMethod(value, name);
  const method = typeof value === "string" ? stringMethod(value, name) : undefined;
  return (
    method && {
      ...method,
      call(given, run) {
        run.budget.spendOnText(String(value).length);
        return method.call(given, run);
      },
    }
  );
}

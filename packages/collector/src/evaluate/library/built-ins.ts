import { ancestry, attributeOf } from "../attributes.ts";
import { raise } from "../budget.ts";
import { declarationOf } from "../declared.ts";
import { formatField, represent, textOf } from "../formatting.ts";
import { moduleAt } from "../imports.ts";
import type { Run } from "../run.ts";
import {
  type Arguments,
  type Descriptor,
  dict,
  hole,
  is,
  isSequence,
  itemsOf,
  known,
  list,
  type Sequence,
  tableOf,
  truthOf,
  unknown,
  type Value,
} from "../values.ts";
import { setAttribute } from "../writing.ts";
import { sorted, update } from "./methods.ts";
import { type Implementation, natives } from "./native.ts";

const primitiveTypes = new Map([
  ["string", "str"],
  ["number", "int"],
  ["boolean", "bool"],
]);

/** The name of the built-in class that a value is of. */
function typeName(value: Value): string | undefined {
  if (typeof value !== "object" || value === null) return primitiveTypes.get(typeof value);
  return tableOf(value) ? "dict" : value.kind === "class" ? "type" : value.kind;
}

function derivesFrom(type: Value, base: Value, run: Run): boolean | undefined {
  if (!is(type, "class")) return undefined;
  const classes = ancestry(type, run);
  return classes.includes(base) || (classes.some((own) => is(own, "unknown")) ? undefined : false);
}

function isInstance(value: Value, type: Value, run: Run): boolean | undefined {
  if (is(value, "unknown")) {
    const kind = declarationOf(value, run.reader.lookup)?.object.kind;
    if (!is(type, "native") || (kind !== "function" && kind !== "class")) return undefined;
    return kind === "class" && type.name === "type";
  }
  if (is(type, "native")) return type.name === "object" || type.name === typeName(value);
  if (is(value, "instance")) return is(type, "class") ? derivesFrom(value.type, type, run) : undefined;
  if (!is(type, "unknown")) return false;
  const name = type.paths?.[0] ?? "";
  if (/\.(?:Mapping|MutableMapping)$/.test(name)) return is(value, "dict");
  if (/\.(?:Sequence|Iterable|Collection)$/.test(name)) return isSequence(value) || typeof value === "string";
  if (name.endsWith(".FunctionType")) return is(value, "function");
  return name.endsWith(".Callable") ? is(value, "function", "class", "bound") : false;
}

function forAny(test: (value: Value, type: Value, run: Run) => boolean | undefined): Implementation {
  return ([value, types], run) => {
    const all = is(types, "tuple") ? types.items : [known(types)];
    run.budget.spend(all.length);
    const answers = all.map((type) => test(known(value), type, run));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
}

function sequence(kind: Sequence["kind"]): Implementation {
  return ([source = list([])], run) => {
    const items = itemsOf(source, run);
    return { ...list(items ?? [], kind), isOpen: !items };
  };
}

function descriptor(kind: Descriptor["kind"]): Implementation {
  return ([inner, , , doc], run) => {
    const made: Descriptor = { kind, inner: known(inner), attributes: new Map() };
    if (doc) setAttribute(made, "__doc__", doc, run);
    return made;
  };
}

function overItems(work: (items: Value[], run: Run, given: Arguments) => Value | undefined): Implementation {
  return ([source], run, given) => {
    const items = itemsOf(source, run);
    return items && work(items, run, given);
  };
}

function extreme(at: 0 | -1): Implementation {
  return (values, run, given) => {
    const items = given.positional.length > 1 ? given.positional : itemsOf(values[0], run);
    if (!items || items.some((item) => is(item, "unknown"))) return undefined;
    if (items.length > 0) return sorted(items, given, run)?.at(at);
    return given.keywords.has("default") ? given.keywords.get("default") : raise("ValueError");
  };
}

/** Those that are not in the library's Python. */
export const builtInFunctions = natives({
  str: ([value = ""], run) => textOf(value, run),
  repr: ([value], run) => represent(known(value), run),
  format: ([value, spec = ""], run) =>
    typeof spec === "string" ? formatField(known(value), { conversion: "", spec }, run) : hole,
  bool: ([value = false]) => truthOf(value),
  int: ([value]) => (typeof value !== "object" && /^-?\d{1,15}$/.test(String(value)) ? Number(value) : undefined),
  len: ([value], run) => (typeof value === "string" ? value.length : itemsOf(value, run)?.length),
  list: sequence("list"),
  tuple: sequence("tuple"),
  set: sequence("set"),
  frozenset: sequence("set"),
  dict(_, run, given) {
    const table = dict();
    update(table, given, run);
    return table;
  },
  range(values, { budget }) {
    const [start, end, step = 1] = values.length === 1 ? [0, ...values] : values;
    if (typeof start !== "number" || typeof end !== "number" || typeof step !== "number" || !step) return undefined;
    const length = Math.max(0, Math.ceil((end - start) / step));
    budget.spend(length / 10);
    return list(Array.from({ length }, (_, index) => start + index * step));
  },
  "enumerate iterable start": ([source, start = 0], run) => {
    const pairs = itemsOf(source, run)?.map((item, index) => list([index + Number(start), item], "tuple"));
    return pairs && typeof start === "number" ? list(pairs) : undefined;
  },
  zip(values, run) {
    const rows = values.map((value) => itemsOf(value, run));
    if (!rows.every((row) => row !== undefined)) return undefined;
    const shortest = rows.toSorted((first, second) => first.length - second.length)[0] ?? [];
    const column = (index: number) => rows.map((row) => known(row[index]));
    return list(shortest.map((_, index) => list(column(index), "tuple")));
  },
  sorted: overItems((items, run, given) => {
    const inOrder = sorted(items, given, run);
    return inOrder && list(inOrder);
  }),
  reversed: overItems((items) => list(items.reverse())),
  min: extreme(0),
  max: extreme(-1),
  any: overItems((items) => items.some(truthOf) || (items.map(truthOf).includes(undefined) ? undefined : false)),
  all: overItems((items) => !items.map(truthOf).includes(false) && (items.every(truthOf) || undefined)),
  isinstance: forAny(isInstance),
  issubclass: forAny(derivesFrom),
  callable: ([value]) =>
    is(value, "unknown", "instance") ? undefined : is(value, "function", "class", "bound", "native"),
  type([value]): Value | undefined {
    if (is(value, "instance")) return value.type;
    const name = is(value, "unknown") ? undefined : typeName(known(value));
    return name && (builtInFunctions.get(name) ?? unknown({ paths: [`builtins.${name}`] }));
  },
  object: () => undefined,
  exec(values) {
    for (const value of values) if (is(value, "dict")) value.isOpen = true;
    return null;
  },
  "property fget fset fdel doc": descriptor("property"),
  staticmethod: descriptor("staticmethod"),
  classmethod: descriptor("classmethod"),
  getattr([owner, name, otherwise], run) {
    if (typeof name !== "string") return undefined;
    const value = attributeOf(known(owner), name, run);
    return value !== undefined ? value : otherwise !== undefined ? otherwise : raise("AttributeError");
  },
  hasattr([owner, name], run) {
    if (typeof name !== "string") return undefined;
    if (!is(owner, "unknown")) return attributeOf(known(owner), name, run) !== undefined;
    // Compiled code does not have the private marks that a package's decorators leave.
    return owner.attributes.has(name) || (owner.paths && /^_[^_]|^__wrapped__$/.test(name) ? false : undefined);
  },
  setattr: ([owner, name, value], run) =>
    typeof name === "string" ? void setAttribute(known(owner), name, known(value), run) : undefined,
  "__import__ name globals locals fromlist": ([name, , , members = null], run) =>
    typeof name === "string" ? moduleAt(truthOf(members) ? name : name.replace(/\..*/s, ""), run) : undefined,
});

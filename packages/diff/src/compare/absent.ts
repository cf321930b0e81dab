import { writesGlobals } from "@repydoc/collector";
import { firstPart, type PyClass, type PyModule, type PyObject } from "@repydoc/model";
import { code, type Difference, type Level } from "../change.ts";
import { isDeprecated } from "../deprecation.ts";
import type { Reachable } from "../members.ts";
import { servedNames } from "../served.ts";
import { isSpecial, type Side } from "../side.ts";
import { assignedInMethods } from "../statements.ts";
import { standardHas } from "../types/standard.ts";
import { callersView } from "./calling.ts";
import { unseenBases } from "./classes.ts";
import { kindOf } from "./kinds.ts";
import { compareParameters } from "./parameters.ts";
import { isTypeVariable } from "./variables.ts";

/** Every object has these, and they only say how it is shown or stored. */
const fromObject =
  /^__(repr|str|format|ne|sizeof|reduce|reduce_ex|getstate|setstate|del|new|init_subclass|copy|deepcopy|match_args)__$/;
/** Python does something else without these, which may come to the same. */
const withFallback =
  /^__(eq|hash|bool|nonzero|unicode|contains|getattr|getattribute|setattr|delattr|set_name|i(?:add|sub|mul|or|and|xor))__$/;

/** Whether a method still assigns to an attribute that `__init__` no longer does. */
function isAssigned({ collector, object }: Side<PyClass>, name: string): boolean {
  return collector.mro(object).some((it) => assignedInMethods({ collector, object: it }).includes(name));
}

/** What may give a module a name that it does not bind. */
function moduleSupplier({ collector, object }: Side<PyModule>): string | undefined {
  const unread = object.wildcards?.find(
    ({ target }) => !/^typing(_extensions)?$/.test(target) && !collector.resolve(target).found,
  );
  if (unread) return `from ${unread.target} import *`;
  return writesGlobals(collector.source(object) ?? "") ? "globals()" : undefined;
}

/** What may still give users a name that a module or a class does not have. */
function supplierOf(name: string, holder: Side): string | undefined {
  const { collector, object } = holder;
  if (servedNames(holder).isOpen && (object.kind === "module" || !isSpecial(name))) return "__getattr__";
  if (object.kind === "module") return moduleSupplier({ collector, object });
  if (object.kind !== "class") return undefined;
  // Another project's base is in sight where that project is on the search paths.
  const inSight = collector
    .mro(object)
    .filter((it) => firstPart(it.module) !== firstPart(object.module))
    .map((it) => it.name);
  const bases = unseenBases({ collector, object }).filter((base) => !inSight.includes(base.name));
  return bases.find((base) => standardHas(base.name, name) !== false)?.text;
}

/** Whether a name has gone with no loss to users. */
function isNoLoss({ name }: Reachable, old: Side | undefined, { collector, object }: Side): boolean {
  if (object.kind === "class") {
    if (fromObject.test(name) || unseenBases({ collector, object }).some((it) => standardHas(it.name, name)))
      return true;
    if (old?.object.kind !== "attribute") return false;
    return (name === "__hash__" && old.object.value?.text === "None") || isAssigned({ collector, object }, name);
  }
  if (!old || !isTypeVariable(old)) return false;
  const home = old.collector.parent(old.object);
  return !(home?.kind === "module" && old.collector.exports(home)?.includes(name));
}

function levelOfLoss({ name }: Reachable, old: Side | undefined): Level {
  if (withFallback.test(name)) return "maybe";
  if (!old) return "runtime";
  const { collector, object } = old;
  if (object.guard === "type-checking" && !object.rival) return "typing";
  // What only a stub declares may never have been there.
  const isBesideSource = collector.parent(object)?.file.endsWith(".py") && object.kind !== "module";
  return object.file.endsWith(".pyi") && isBesideSource && !object.implementation ? "maybe" : "runtime";
}

/** What it means that a member is gone from `holder`, the new version of its module or class. */
export function removal(member: Reachable, old: Side | undefined, holder: Side): Difference[] {
  const { collector, object } = holder;
  if (object.kind === "class" && member.name === "__init__" && old?.object.kind === "function") {
    // The class can still be called, with what its base or its `__new__` takes.
    if (unseenBases({ collector, object }).length > 0) return [];
    const maker = collector.constructorOf(object);
    const taken = maker ? callersView({ collector, object: maker }, maker) : [];
    return compareParameters(callersView({ ...old, object: old.object }, old.object), taken, old, holder);
  }
  if (isNoLoss(member, old, holder)) return [];
  // `Enum` and `BaseModel` have no members or fields of their own to supply.
  const isDeclared = old?.object.labels.some((label) => label === "enum-member" || label === "field");
  const supplier = isDeclared ? undefined : supplierOf(member.name, holder);
  const message = `The ${old ? kindOf(old) : "name"} was removed${supplier ? `, unless ${code(supplier)} supplies it` : ""}`;
  const deprecated = member.served?.isDeprecated || (old !== undefined && isDeprecated(old));
  return [{ kind: "object-removed", message, level: supplier ? "maybe" : levelOfLoss(member, old), deprecated }];
}

/** What it means that a member is new in `holder`, the old version of its module or class. */
export function addition(now: Side, holder: Side): Difference[] {
  const { collector, object } = holder;
  const added: PyObject = now.object;
  if (isTypeVariable(now) || (object.kind === "class" && fromObject.test(added.name))) return [];
  if (object.kind === "class" && added.name === "__init__" && added.kind === "function") {
    if (unseenBases({ collector, object }).length > 0) return [];
    const maker = collector === now.collector ? undefined : collector.constructorOf(object);
    const taken = maker ? callersView({ collector, object: maker }, maker) : [];
    return compareParameters(taken, callersView({ ...now, object: added }, added), holder, now);
  }
  return [{ kind: "object-added", message: `The ${kindOf(now)} was added` }];
}

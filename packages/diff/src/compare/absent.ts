import type { Member } from "@repydoc/collector";
import type { PyObject } from "@repydoc/model";
import { code, type Difference } from "../change.ts";
import type { Side } from "../side.ts";
import { unseenBases } from "./classes.ts";
import { kindOf } from "./objects.ts";
import { callersView, compareParameters } from "./parameters.ts";

/** Every object has these, and they only say how it is shown or stored. */
const fromObject = /^__(repr|str|format|ne|sizeof|reduce|reduce_ex|getstate|setstate|del|new|init_subclass)__$/;

/** What it means that a member is gone from `holder`, the new version of its module or class. */
export function removal(member: Member, old: Side | undefined, holder: Side): Difference[] {
  const { collector, object } = holder;
  const [unseen] = object.kind === "class" ? unseenBases({ collector, object }) : [];
  if (object.kind === "class" && fromObject.test(member.name)) return [];
  if (object.kind === "class" && member.name === "__init__" && old?.object.kind === "function") {
    // The class can still be called, with what its base takes.
    return unseen ? [] : compareParameters(callersView({ ...old, object: old.object }, old.object), [], old, holder);
  }
  const isDynamic = collector.members(object, { inherited: true }).some(({ name }) => name === "__getattr__");
  const supplier = isDynamic ? "__getattr__" : unseen;
  const message = `The ${old ? kindOf(old) : "name"} was removed`;
  return [{ kind: "object-removed", message: supplier ? `${message}, unless ${code(supplier)} supplies it` : message }];
}

/** What it means that a member is new in `holder`, the old version of its module or class. */
export function addition(now: Side, holder: Side): Difference[] {
  const { collector, object } = holder;
  const added: PyObject = now.object;
  if (object.kind === "class" && fromObject.test(added.name)) return [];
  if (object.kind === "class" && added.name === "__init__" && added.kind === "function") {
    if (unseenBases({ collector, object }).length > 0) return [];
    return compareParameters([], callersView({ ...now, object: added }, added), holder, now);
  }
  return [{ kind: "object-added", message: `The ${kindOf(now)} was added` }];
}

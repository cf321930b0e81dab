import type { Parameter } from "@repydoc/model";
import { attributeOf } from "./attributes.ts";
import { represent } from "./formatting.ts";
import { parameterKinds } from "./library/primitives.ts";
import { ownName } from "./names.ts";
import type { Namespace, Run } from "./run.ts";
import { type Closure, hole, is, isThing, known, type Module, type Thing, type Value } from "./values.ts";

/** A parameter with its expressions as texts. */
export type BuiltParameter = Pick<Parameter, "name" | "kind"> & { default?: string; annotation?: string };

/** What the code of a module has made of one of its names. */
export interface Built {
  /** Its `__doc__`, which may have holes. */
  text?: string;
  /** The code that wrote some of it in a way that could not be followed. */
  lostTo?: string;
  rewriting?: Thing["rewriting"];
  /** The parameters of the `__signature__` that it was given. */
  signature?: BuiltParameter[];
  /** What it is, if a call has made it, and the module that its expressions are written in. */
  made?: { kind: "function" | "property"; parameters: BuiltParameter[]; returns?: string; module: string };
}

function signatureOf(thing: Thing, run: Run): BuiltParameter[] | undefined {
  const signature = thing.attributes.get("__signature__");
  const table = is(signature, "instance") ? signature.attributes.get("parameters") : undefined;
  if (!is(table, "dict") || table.isOpen) return undefined;
  const parameters = [...table.entries].map(([name, parameter]) => {
    const field = (key: string) => (is(parameter, "instance") ? parameter.attributes.get(key) : undefined);
    const [number, value] = [field("kind"), known(field("default"))];
    const kind = typeof number === "number" ? parameterKinds[number] : undefined;
    const isEmpty = is(value, "class") && value.namespace.code.module === "inspect";
    const text = isEmpty ? undefined : represent(value, run);
    return typeof name === "string" && /^\w+$/.test(name) && kind
      ? { name, kind, default: text?.includes(hole) ? "..." : text }
      : undefined;
  });
  return parameters.every((parameter) => parameter !== undefined) ? parameters : undefined;
}

/** The function whose parameters a wrapper is shown with. */
function unwrapped(closure: Closure): Closure {
  const seen = new Set([closure]);
  for (const outer of seen) {
    const inner = outer.attributes.get("__wrapped__");
    if (is(inner, "function")) seen.add(inner);
  }
  return [...seen].at(-1) ?? closure;
}

function madeOf(thing: Thing): Built["made"] {
  const inner = thing.kind === "property" ? thing.inner : thing;
  if (!is(inner, "function"))
    return thing.kind === "property" ? { kind: "property", parameters: [], module: "" } : undefined;
  const { parameters, returnsText, scope } = unwrapped(inner);
  return {
    kind: thing.kind === "property" ? "property" : "function",
    parameters: parameters.map(({ name, kind, defaultText, annotationText }) => ({
      name,
      kind,
      default: defaultText,
      annotation: annotationText,
    })),
    returns: returnsText,
    module: scope.code.module,
  };
}

/** A value, and the function that it holds if it is a property or the like. */
function layersOf(value: Value | undefined): Thing[] {
  const inner = is(value, "property", "staticmethod", "classmethod") ? value.inner : undefined;
  return [value, inner].filter(isThing);
}

/** The outermost of these whose docstring was assigned counts. A wrapper's own docstring is not about its subject. */
function builtOf(things: Thing[], run: Run): Built {
  const texts = things.map((thing) => (thing.writer === undefined ? undefined : attributeOf(thing, "__doc__", run)));
  const at = texts.findIndex((text) => typeof text === "string" && text.trim() !== "");
  const text = texts[at];
  return {
    text: typeof text === "string" ? text : undefined,
    lostTo: things.findLast(
      (thing, index) => thing.lostTo !== undefined && (at < 0 || index <= at || String(text).includes(hole)),
    )?.lostTo,
    rewriting: things.find((thing) => thing.rewriting)?.rewriting,
    signature: things[0] && signatureOf(things[0], run),
  };
}

export function builtModule(module: Module): Built {
  const { run } = module.namespace;
  return run.budget.attempt(() => builtOf([module], run)) ?? {};
}

/** Nothing if no statement that was run has bound the name. */
export function builtAs(name: string, namespace: Namespace): Built | undefined {
  const { run, defined, history } = namespace;
  if (!history.has(name)) return undefined;
  return run.budget.attempt(() => {
    const layers = layersOf(ownName(namespace, name));
    const original = defined.get(name);
    const built = builtOf([...layers, ...(original ? [original] : [])], run);
    const [value] = layers;
    if (!original && value) {
      built.made = madeOf(value);
      const isComputed = value.kind === "instance" && is(attributeOf(value.type, "__doc__", run), "property");
      const own = built.made || isComputed ? attributeOf(value, "__doc__", run) : undefined;
      if (typeof own === "string") built.text ??= own;
    }
    run.budget.spend(10 * ((built.made?.parameters.length ?? 0) + (built.signature?.length ?? 0)));
    run.budget.spendOnResult(built.text ?? "");
    return built;
  });
}

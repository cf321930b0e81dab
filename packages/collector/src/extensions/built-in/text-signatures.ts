import type { Parameter, PyClass, PyFunction } from "@repydoc/model";
import { mergeParameters, withDefaults } from "../../read/stubs.ts";
import { madeInitializer } from "../reading/members.ts";
import { type TextSignature, textSignatures } from "../reading/text-signature.ts";
import type { Extension, HookContext } from "../types.ts";

const isVariadic = ({ kind }: Parameter) => kind.startsWith("variadic");

/** The parameters of the text, after the `self` that it mostly leaves out. */
function withSelf({ parameters }: TextSignature, { parameters: [first], labels }: PyFunction, isMethod: boolean) {
  const lacksSelf =
    isMethod && !labels.includes("staticmethod") && !/^(self|cls|type)$/.test(parameters[0]?.name ?? "");
  if (!lacksSelf) return parameters;
  const name = first && !isVariadic(first) ? first.name : "self";
  return [
    { name, kind: parameters[0]?.kind === "positional-only" ? "positional-only" : "positional or keyword" } as const,
    ...parameters,
  ];
}

/** Gives the function what the text adds. Returns whether it then says all that the text does. */
function apply(signatures: TextSignature[], target: PyFunction, isMethod: boolean, context: HookContext): boolean {
  const [first, second] = signatures.map((own) => ({ ...own, parameters: withSelf(own, target, isMethod) }));
  if (!first || signatures.some(({ returns }) => returns && context.expression(returns.text).type === "source")) {
    if (first && !second && target.parameters.some(isVariadic))
      target.parameters = mergeParameters(target.parameters, first.parameters);
    return false;
  }
  if (second) {
    if (target.overloads.length > 0) return false;
    const common = { typeParameters: [], decorators: [], line: target.line, endLine: target.line };
    target.overloads = signatures.map((own) => ({ ...common, ...own, parameters: withSelf(own, target, isMethod) }));
    return true;
  }
  if (target.name !== "__init__") target.returns ??= first.returns;
  if (target.implemented && target.parameters.some(isVariadic))
    target.parameters = mergeParameters(target.parameters, first.parameters);
  const known = [target, ...target.overloads];
  for (const signature of known) signature.parameters = withDefaults(signature.parameters, first.parameters);
  const names = new Set(known.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
  // A stub's overloads come with no signature that holds for all of them, and this is one.
  if (!target.implemented && !target.overloads.some(({ docstring }) => docstring)) {
    Object.assign(target, { parameters: first.parameters, returns: first.returns, typeParameters: [] });
    target.implemented = true;
    return true;
  }
  return first.parameters.every((own) => names.has(own.name) || isVariadic(own) || own.kind === "positional-only");
}

function constructorIn(object: PyClass, context: HookContext): PyFunction | undefined {
  const own = ["__init__", "__new__"]
    .map((name) => object.members.find((member) => member.name === name))
    .find(Boolean);
  if (own) return own.kind === "function" ? own : undefined;
  const inherits = context
    .ancestors(object)
    .some(({ members }) => members.some(({ name }) => /^__(init|new)__$/.test(name)));
  if (inherits) return undefined;
  const made = madeInitializer(object, [
    { name: "args", kind: "variadic positional" },
    { name: "kwargs", kind: "variadic keyword" },
  ]);
  object.members.push(made);
  return made;
}

/** A docstring that opens with the signature, as those of compiled functions do, gives it; the summary is what follows. */
export function signaturesInDocstrings(): Extension {
  return {
    onObject(object, context) {
      if ((object.kind !== "function" && object.kind !== "class") || !object.docstring) return;
      const found = textSignatures(object.docstring, object.name);
      const target = found && (object.kind === "class" ? constructorIn(object, context) : object);
      const isMethod = object.kind === "class" || context.parent?.kind === "class";
      // With no other words, the line is what keeps the object on the page.
      if (target && apply(found.signatures, target, isMethod, context) && found.rest.text)
        object.docstring = found.rest;
    },
  };
}

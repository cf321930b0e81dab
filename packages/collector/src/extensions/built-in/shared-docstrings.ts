import type { Expression, Parameter, PyAttribute, PyClass, PyMember, PyModule, PyObject } from "@repydoc/model";
import { type Attachment, attachedTo, attachedToMembers } from "../../evaluate/attached.ts";
import { type Built, type BuiltParameter, builtAs, builtModule } from "../../evaluate/built.ts";
import { plainDecorator, runDocumentingStatements } from "../../evaluate/documenting-statements.ts";
import { withHoles, withoutHoles } from "../../evaluate/holes.ts";
import { moduleAt } from "../../evaluate/imports.ts";
import { createPlacer } from "../../evaluate/placing.ts";
import { readerOf, type SharedReader } from "../../evaluate/reader.ts";
import { createRun, type Namespace, type Run } from "../../evaluate/run.ts";
import { remembered } from "../../evaluate/syntax/code.ts";
import { hole, is } from "../../evaluate/values.ts";
import { copyOf } from "../../read/copy.ts";
import { lookupOf } from "../context.ts";
import { decoratorsOf } from "../reading/calls.ts";
import type { Extension } from "../types.ts";

const placerOf = remembered(createPlacer);

function isDecorated(object: PyObject): boolean {
  return decoratorsOf(object).some(({ text }) => !plainDecorator.test(text));
}

/** Whether the reading shows anything that may build a docstring. If not, the source is not looked at again. */
function mayBuild(object: PyMember | PyModule): boolean {
  if (object.kind === "alias") return false;
  if (object.kind === "module" && (object.assignments || object.hasOtherEffects)) return true;
  if (object.kind === "attribute" && (object.name === "__doc__" || object.value?.text.endsWith(")"))) return true;
  return isDecorated(object) || ("members" in object && object.members.some(mayBuild));
}

function giveDocstring(object: PyObject, { text, lostTo, rewriting }: Built, run: Run): void {
  if (text === undefined && lostTo === undefined) return;
  const { docstring } = object;
  const best = text ?? docstring?.text ?? "";
  // Braces are no sign of a template in a text that is parsed and written anew.
  const marked = lostTo === undefined || best.includes(hole) ? best : withHoles(best, !rewriting);
  const shown = withoutHoles(marked);
  if (marked.includes(hole) || rewriting === "adds" || (lostTo !== undefined && !shown.trim())) {
    const extent = shown.trim() ? "part of its docstring" : "its docstring";
    object.gap = `${lostTo ? `\`${lostTo}\`` : "code"} builds ${extent} when the package is imported`;
  } else if (text === undefined) return;
  const made = shown.trim() ? placerOf(run)(shown, docstring, { file: object.file, line: object.line }) : undefined;
  if (made?.text !== docstring?.text) object.docstring = made;
}

function parameterOf(built: BuiltParameter, expression: (text?: string) => Expression | undefined): Parameter {
  return copyOf({ ...built, default: expression(built.default), annotation: expression(built.annotation) });
}

/** The function or the property that an attribute's value makes. */
function madeFrom(attribute: PyAttribute, made: Required<Built>["made"], signature?: BuiltParameter[]): PyMember {
  const { value, annotation, getter, assigned, ...common } = attribute;
  const expression = (text?: string) =>
    text ? { text, line: attribute.line, column: 1, scope: made.module } : undefined;
  if (made.kind === "property")
    return { ...common, labels: ["property"], annotation: annotation ?? expression(made.returns) };
  return {
    ...common,
    kind: "function",
    labels: [],
    parameters: (signature ?? made.parameters).map((own) => parameterOf(own, expression)),
    returns: expression(made.returns),
    typeParameters: [],
    decorators: [],
    overloads: [],
    implemented: true,
  };
}

/** A decorator's `__signature__` adds its parameters. Those that are written keep their annotations. */
function withSignature(written: Parameter[], signature: BuiltParameter[], line: number): Parameter[] {
  const expression = (text?: string) => (text ? { text, line, column: 1 } : undefined);
  const own = new Map(written.map((parameter) => [parameter.name, parameter]));
  return signature.every(({ name }) => own.has(name))
    ? written
    : signature.map((it) => own.get(it.name) ?? parameterOf(it, expression));
}

/** The documented functions and properties that code has set on a class or a module. */
function addedMembers(owner: PyModule | PyClass, namespace: Namespace): PyMember[] {
  const written = new Set(owner.members.map(({ name }) => name));
  const { module, file, line } = owner;
  return [...namespace.history.keys()].flatMap((name) => {
    const isNew = !written.has(name) && !namespace.outline.writers.has(name) && /^[A-Za-z]\w*$/.test(name);
    const built = isNew ? builtAs(name, namespace) : undefined;
    if (!built?.made || !built.text) return [];
    const path = `${owner.path}.${name}`;
    const attribute: PyAttribute = { kind: "attribute", name, path, module, file, line, endLine: line, labels: [] };
    giveDocstring(attribute, built, namespace.run);
    return madeFrom(attribute, built.made, built.signature);
  });
}

/** `assigned` has the paths of the objects whose `__doc__` the module assigns by name. */
function buildMember(member: PyMember, namespace: Namespace, assigned: Set<string>): PyMember {
  if (member.kind === "alias") return member;
  const { run, defined } = namespace;
  const isAssigned = assigned.has(member.path);
  const isCutOff = run.budget.isSpent && (isAssigned || isDecorated(member));
  const built = builtAs(member.name, namespace) ?? (isCutOff ? { lostTo: "" } : undefined);
  const definition = defined.get(member.name);
  if (member.kind === "class" && definition?.kind === "class") buildMembers(member, definition.namespace, assigned);
  const value = member.kind === "attribute" && !member.getter ? member.value?.text : undefined;
  // A second name has what the first has, and `property(…)` is another built-in's.
  const isLeft = value !== undefined && /^[\w.]+$|^property\(/.test(value);
  if (!built || (isLeft && !isAssigned)) return member;
  // The string below an assignment is about that name, whatever its value says of itself.
  if (value === undefined || !member.docstring || isAssigned) giveDocstring(member, built, run);
  if (member.kind === "function" && built.signature && member.overloads.length === 0)
    member.parameters = withSignature(member.parameters, built.signature, member.line);
  const isMade = member.kind === "attribute" && value?.endsWith(")") && !isLeft && built.text;
  return isMade && built.made ? madeFrom(member, built.made, built.signature) : member;
}

function buildMembers(owner: PyModule | PyClass, namespace: Namespace, assigned: Set<string>): void {
  owner.members = owner.members.map((member) => buildMember(member, namespace, assigned));
  for (const member of addedMembers(owner, namespace)) owner.members.push(member);
}

/** Gives what only a stub declares the docstrings that other modules attach to it. */
function attach(object: PyMember, reader: SharedReader): void {
  if (object.kind === "alias" || !object.file.endsWith(".pyi")) return;
  const give = (target: PyMember, attachment: Attachment | undefined) => {
    if (attachment && target.kind !== "alias" && !target.docstring) giveDocstring(target, attachment, attachment.run);
  };
  if (!object.docstring) give(object, attachedTo(object, undefined, reader));
  if (object.kind !== "class") return;
  for (const [name, attachment] of attachedToMembers(object, reader)) {
    let member = object.members.find((own) => own.name === name);
    // A stub may declare in a base what the compiled class has itself.
    const inherited = member ? undefined : reader.lookup.memberOf(object, name);
    if (inherited && inherited.kind !== "alias" && inherited.module === object.module) {
      member = copyOf({ ...inherited, path: `${object.path}.${name}`, docstring: undefined });
      object.members.push(member);
    }
    if (member) give(member, attachment);
  }
}

/** Docstrings that the package's code assigns, copies, fills in or attaches, as far as that can be followed. */
export function sharedDocstrings(): Extension {
  return {
    onModule(module, context) {
      const reader = readerOf(lookupOf(context));
      const run = createRun(reader, module.path);
      const evaluated = mayBuild(module) ? moduleAt(module.path, run) : undefined;
      if (is(evaluated, "module")) {
        runDocumentingStatements(evaluated.namespace);
        giveDocstring(module, builtModule(evaluated), run);
        const assigned = module.assignments?.filter(({ key }) => key === undefined) ?? [];
        buildMembers(module, evaluated.namespace, new Set(assigned.map(({ scope, owner }) => `${scope}.${owner}`)));
      }
      for (const member of module.members) attach(member, reader);
    },
  };
}

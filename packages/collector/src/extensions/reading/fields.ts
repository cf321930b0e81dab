import type { Docstring, Expression, ExpressionTree, Parameter, PyAttribute, PyClass, PyObject } from "@repydoc/model";
import { initializers } from "../../read/functions.ts";
import type { ExtensionOptions, HookContext } from "../types.ts";
import { addLabel, borrowed, type Call, derived, flag } from "./calls.ts";
import { madeInitializer } from "./members.ts";
import { docstringFrom } from "./placed.ts";
import { createEvaluator } from "./values.ts";

/** A field of a class whose constructor a library writes. */
export interface Field {
  attribute: PyAttribute;
  owner: PyClass;
  /** Its name as a parameter. */
  parameter: string;
  annotation?: Expression;
  default?: Expression;
  docstring?: Docstring;
  keywordOnly: boolean;
  /** Whether the constructor takes it. */
  init: boolean;
  /** Only the constructor has it, as with `InitVar`. */
  initOnly?: boolean;
}

/** The attributes that the class's own body declares: no properties, class variables or those that `__init__` adds. */
export function declaredAttributes({ members }: PyClass): PyAttribute[] {
  const setUp = members.filter(({ name }) => initializers.has(name));
  return members.filter(
    (member): member is PyAttribute =>
      member.kind === "attribute" &&
      member.labels.includes("instance-attribute") &&
      !member.labels.includes("property") &&
      !/^__.+__$/.test(member.name) &&
      !setUp.some(({ file, line, endLine }) => file === member.file && line <= member.line && member.line <= endLine),
  );
}

export function plainField(attribute: PyAttribute, owner: PyClass, keywordOnly = false): Field {
  const { name, annotation, value, docstring } = attribute;
  return { attribute, owner, parameter: name, annotation, default: value, docstring, keywordOnly, init: true };
}

/** What a factory gives: a call of it, or the body of a lambda without parameters. */
export function productOf(factory: ExpressionTree, context: HookContext): ExpressionTree {
  const body = factory.type === "source" && /^lambda\s*:(.*)/s.exec(factory.text)?.[1];
  return body ? context.expression(body.trim()) : { type: "call", value: factory, items: [] };
}

/** A field with what a call such as `field(default=1, kw_only=True)` says of it. `written` holds the call. */
export function specifiedField(field: Field, call: Call, written: Expression, context: HookContext): Field {
  const { keywords, positional } = call;
  const evaluator = createEvaluator(context);
  const factory = keywords.get("default_factory") ?? keywords.get("factory");
  const given = keywords.get("default") ?? positional[0] ?? (factory && productOf(factory, context));
  const isRequired = !given || (given.type === "constant" && given.text === "...");
  const metadata = keywords.get("metadata");
  const notes = metadata?.type === "dict" ? metadata.items.filter((item) => item.type === "pair") : [];
  const note = notes.find(({ key }) => /^(?:description|doc|help)$/.test(evaluator.text(key, field.attribute) ?? ""));
  const description = keywords.get("description") ?? keywords.get("doc") ?? note?.value;
  const alias = evaluator.text(keywords.get("alias"), field.attribute);
  return {
    ...field,
    parameter: alias && /^[A-Za-z_]\w*$/.test(alias) ? alias : field.parameter,
    default: isRequired ? undefined : derived(given, written),
    docstring: field.docstring ?? docstringFrom(description, written, field.attribute, context),
    keywordOnly: flag(keywords.get("kw_only")) ?? field.keywordOnly,
    init: flag(keywords.get("init")) ?? true,
  };
}

/** The `defaults` option: whether a field shows its default in place of the call that declares it. */
export function showsDefaults({ defaults = true }: ExtensionOptions): boolean {
  if (typeof defaults !== "boolean") throw new Error("the option `defaults` must be true or false");
  return defaults;
}

export function markFields(fields: Field[], defaults = true): void {
  for (const { attribute, docstring, default: value, annotation, initOnly } of fields) {
    if (!initOnly) addLabel(attribute, "field");
    attribute.docstring = docstring;
    if (defaults) Object.assign(attribute, { value, annotation });
  }
}

/** The fields of a class and its ancestors, the most basic first. One that is declared again keeps its place. */
export function withInherited(
  own: Field[],
  object: PyClass,
  fieldsOf: (ancestor: PyClass) => Field[] | undefined,
  context: HookContext,
): Field[] {
  const inherited = context
    .ancestors(object)
    .toReversed()
    .flatMap((ancestor) => fieldsOf(ancestor) ?? []);
  const fields = new Map<string, Field>();
  for (const field of [...inherited, ...own]) {
    const { name } = field.attribute;
    fields.set(name, { ...field, docstring: field.docstring ?? fields.get(name)?.docstring });
  }
  return [...fields.values()];
}

export function parameterOf(field: Field, user: PyObject): Parameter {
  return {
    name: field.parameter,
    kind: field.keywordOnly ? "keyword-only" : "positional or keyword",
    annotation: borrowed(field.annotation, field.owner, user),
    default: borrowed(field.default, field.owner, user),
    docstring: field.docstring && { ...field.docstring },
  };
}

/** Gives a class the `__init__` that takes these fields, unless it has one. */
export function addInitializer(object: PyClass, fields: Field[]): void {
  if (object.members.some(({ name }) => name === "__init__")) return;
  const taken = fields.filter(({ init }) => init).sort((a, b) => Number(a.keywordOnly) - Number(b.keywordOnly));
  const parameters = taken.map((field) => parameterOf(field, object));
  object.members.push(madeInitializer(object, parameters));
}

import { dottedName, type Expression, type ExpressionTree, type PyModule, type PyObject } from "@repydoc/model";
import { decoratorsOf, leadingName } from "../reading/calls.ts";
import { placedDocstring } from "../reading/placed.ts";
import { dedent, fillBraces, fillPercents } from "../reading/templates.ts";
import { createEvaluator, rawText } from "../reading/values.ts";
import type { Extension, HookContext } from "../types.ts";

/** A docstring in the making. `parts` are what a later `@doc(…)` takes from it: templates, and texts that are final. */
interface Draft {
  text?: string;
  parts?: { text: string; isTemplate: boolean }[];
}

const sharing = /(?:^|\.)(doc|Appender|Substitution|wraps|copy_?doc(?:string)?s?)$/;

/** The values that a module assigns to `__doc__`, by the path of their object. */
type AssignedIn = (module: PyModule) => Map<string, Expression[]>;

function indexAssignments(): AssignedIn {
  const indexes = new WeakMap<PyModule, Map<string, Expression[]>>();
  return (module) => {
    const known = indexes.get(module);
    if (known) return known;
    const index = new Map<string, Expression[]>();
    for (const { owner, scope, key, value } of module.assignments ?? []) {
      const path = owner ? `${scope}.${owner}` : scope;
      if (key === undefined) index.set(path, [...(index.get(path) ?? []), value]);
    }
    indexes.set(module, index);
    return index;
  };
}

/** What gives an object a docstring after its definition, in the order that it runs: decorators, then assignments. */
function changesOf(
  object: PyObject,
  module: PyModule | undefined,
  assignedIn: AssignedIn,
): { decorators: Expression[]; values: Expression[] } {
  const decorators = decoratorsOf(object).filter((own) => sharing.test(leadingName(own) ?? ""));
  const inBody = "members" in object ? object.members.find(({ name }) => name === "__doc__") : undefined;
  const assigned = module ? (assignedIn(module).get(object.path) ?? []) : [];
  const values = [...(inBody?.kind === "attribute" && inBody.value ? [inBody.value] : []), ...assigned];
  return { decorators: decorators.toReversed(), values };
}

function createDrafts(context: HookContext, assignedIn: AssignedIn): (object: PyObject) => Draft {
  const drafts = new Map<string, Draft>();
  const evaluator = createEvaluator(context, (object) => draftOf(object).text);

  function moduleOf(object: PyObject | undefined): PyModule | undefined {
    return !object || object.kind === "module" ? object : moduleOf(context.parentOf(object));
  }

  function partsOf(item: ExpressionTree, scope: PyObject): Required<Draft>["parts"] {
    const template = evaluator.text(item, scope);
    if (template !== undefined) return [{ text: template, isTemplate: true }];
    const other = context.lookUp(dottedName(item)?.replace(/\.fget$/, "") ?? "", scope);
    const draft = other && draftOf(other);
    return draft?.parts ?? (draft?.text ? [{ text: dedent(draft.text), isTemplate: false }] : []);
  }

  function decorated(draft: Draft, decorator: Expression, scope: PyObject): Draft {
    const tree = context.expression(decorator.text);
    if (tree.type !== "call") return draft;
    const positional = tree.items.filter(({ type }) => type !== "keyword" && type !== "unary");
    const named = evaluator.named(tree.items, scope);
    const own = draft.text ?? "";
    switch (sharing.exec(leadingName(decorator) ?? "")?.[1]) {
      case "doc": {
        const parts = [{ text: dedent(own), isTemplate: true }, ...positional.flatMap((item) => partsOf(item, scope))];
        const texts = parts.map(({ text, isTemplate }) =>
          isTemplate && named.size > 0 ? fillBraces(text, (key) => named.get(key)) : text,
        );
        return { text: texts.join(""), parts };
      }
      case "Substitution":
        return {
          text: fillPercents(own, named.size > 0 ? named : positional.map((item) => evaluator.value(item, scope))),
        };
      case "Appender":
        return {
          text: [own, dedent(evaluator.text(positional[0], scope) ?? "")].join(String(named.get("join") ?? "")),
        };
      default:
        return own || !positional[0]
          ? draft
          : {
              text: partsOf(positional[0], scope)
                .map(({ text }) => text)
                .join(""),
            };
    }
  }

  function draftOf(object: PyObject): Draft {
    const known = drafts.get(object.path);
    if (known) return known;
    // Set at once, since `f.__doc__ = f.__doc__ + "…"` reads the text so far.
    const draft: Draft = { text: rawText(object.docstring) };
    drafts.set(object.path, draft);
    const { decorators, values } = changesOf(object, moduleOf(object), assignedIn);
    const scope = (object.kind !== "module" && object.kind !== "class" && context.parentOf(object)) || object;
    for (const decorator of decorators) Object.assign(draft, decorated(draft, decorator, scope));
    for (const { text } of values) draft.text = evaluator.text(context.expression(text), scope) ?? draft.text;
    return draft;
  }

  return draftOf;
}

/** Docstrings that are assigned, formatted, or shared by decorators as in pandas, as far as the text can be known. */
export function sharedDocstrings(): Extension {
  const assignedIn = indexAssignments();
  return {
    onObject(object, context) {
      if (!context.module.assignments && !("members" in object) && decoratorsOf(object).length === 0) return;
      const { decorators, values } = changesOf(object, context.module, assignedIn);
      const last = values.at(-1) ?? decorators.at(-1);
      const text = last && createDrafts(context, assignedIn)(object).text;
      if (!text?.trim() || !last || text === rawText(object.docstring)) return;
      const made = placedDocstring(text, last, object.file);
      const { docstring } = object;
      // A template that was only filled in keeps its place.
      const isFilled =
        docstring && docstring.text.split("\n").length === made.text.split("\n").length && values.length === 0;
      object.docstring = isFilled ? { ...docstring, text: made.text } : made;
    },
  };
}

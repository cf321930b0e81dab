import type { Expression, PyObject } from "@repydoc/model";
import { dedent } from "../../evaluate/library/strings.ts";
import { callIn, decoratorsOf, leadingName } from "../reading/calls.ts";
import { createEvaluator } from "../reading/values.ts";
import type { Extension, HookContext } from "../types.ts";

function messageOf(decorators: Expression[], object: PyObject, context: HookContext): string | undefined {
  const decorator = decorators.find((own) => {
    const name = leadingName(own) ?? "";
    return (
      /(?:^|\.)deprecated$/.test(name) ||
      context.refersTo(name, ["warnings.deprecated", "typing_extensions.deprecated"])
    );
  });
  const call = decorator && callIn(context.expression(decorator.text));
  if (!call) return undefined;
  const said = ["reason", "details", "message", "msg"].map((name) => call.keywords.get(name)).find(Boolean);
  return dedent(createEvaluator(context).text(said ?? call.positional[0], object) ?? "").trim();
}

/** `@deprecated("…")`: the standard one, or a library's of that name. */
export function deprecated(): Extension {
  return {
    onObject(object, context) {
      const isOverloaded = object.kind === "function" && !object.implemented;
      if (!isOverloaded && decoratorsOf(object).length === 0) return;
      const signatures = isOverloaded ? object.overloads : [{ decorators: decoratorsOf(object) }];
      const messages = signatures.map(({ decorators }) => messageOf(decorators, object, context));
      if (messages.every((message) => message !== undefined)) object.deprecated = messages[0];
    },
  };
}

import type { Signature } from "@repydoc/model";
import { derived } from "../reading/calls.ts";
import type { Extension, HookContext } from "../types.ts";

function annotate(signature: Signature, context: HookContext): void {
  const { parameters, typeComment } = signature;
  for (const parameter of parameters) if (parameter.typeComment) parameter.annotation ??= parameter.typeComment;
  const [, list, returns] = /^\((.*)\)\s*->\s*(.+)$/.exec(typeComment?.text ?? "") ?? [];
  if (!typeComment || !returns) return;
  signature.returns ??= { ...typeComment, text: returns };
  const tree = context.expression(`[${list}]`);
  const types = tree.type === "list" && list?.trim() !== "..." ? tree.items : [];
  // A method's comment may leave out `self`.
  const skipped = parameters.length - types.length;
  if (skipped !== 0 && !(skipped === 1 && context.parent?.kind === "class")) return;
  for (const [index, type] of types.entries()) {
    const parameter = parameters[index + skipped];
    if (parameter) parameter.annotation ??= derived(type.type === "unary" ? type.value : type, typeComment);
  }
}

/** `# type: (int) -> str` and `# type: int` are annotations, where there are no others. */
export function typeComments(): Extension {
  return {
    onFunction(object, context) {
      annotate(object, context);
      for (const overload of object.overloads) annotate(overload, context);
    },
    onAttribute(object) {
      if (object.typeComment) object.annotation ??= object.typeComment;
    },
  };
}

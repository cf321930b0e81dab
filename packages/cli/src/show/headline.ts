import type { Collector } from "@repydoc/collector";
import { type Expression, type PyObject, printExpression, printParameters, type Signature } from "@repydoc/model";

const width = 100;

/** An object's definition without its body, a text for each overload. With `wrap`, a long one takes several lines. */
export function headlines(object: PyObject, name: string, collector: Collector, wrap: boolean): string[] {
  const print = ({ text }: Expression, annotation: boolean) => {
    const printed = printExpression(collector.expression(text, { annotation }));
    return printed.length > 2 * width ? `${printed.slice(0, width)}…` : printed;
  };
  const part = (prefix: string, expression: Expression | undefined, annotation = true) =>
    expression ? prefix + print(expression, annotation) : "";
  const generics =
    "typeParameters" in object && object.typeParameters.length > 0
      ? `[${printParameters(object.typeParameters, print).join(", ")}]`
      : "";

  function call(head: string, { parameters }: Signature, tail: string, skip = 0): string {
    const parts = printParameters(parameters.slice(skip), print);
    const line = `${head}(${parts.join(", ")})${tail}`;
    return wrap && line.length > width ? `${head}(\n${parts.map((own) => `    ${own},\n`).join("")})${tail}` : line;
  }
  const signaturesOf = (callable: PyObject & { kind: "function" }) =>
    wrap && callable.overloads.length > 0 ? callable.overloads : [callable];

  switch (object.kind) {
    case "module":
      return [`module ${name}`];
    case "type alias":
      return [`type ${name}${generics}${part(" = ", object.value)}`];
    case "attribute":
      return [`${name}${part(": ", object.annotation)}${part(" = ", object.value, false)}`];
    case "function": {
      const head = `${object.labels.includes("async") ? "async " : ""}def ${name}${generics}`;
      return signaturesOf(object).map((signature) => call(head, signature, part(" -> ", signature.returns)));
    }
    case "class": {
      const bases = object.bases.map((base) => print(base, false)).join(", ");
      const initializer = wrap ? collector.initializer(object) : undefined;
      const calls = initializer
        ? signaturesOf(initializer).map((signature) => call(object.name, signature, "", 1))
        : [];
      return [`class ${name}${generics}${bases && `(${bases})`}`, ...calls];
    }
  }
}

import type { Parameter } from "@repydoc/model";
import { at, documentedParameters, type Rule } from "../subject.ts";
import { swallowedEntries } from "../swallowed.ts";
import { unknownParameter } from "./unknown-parameter.ts";

/** A docstring that lists parameters should list them all. One that lists none has chosen not to. */
export const undocumentedParameter: Rule = (subject) => {
  const { callable, object, collector, docs } = subject;
  const listed = documentedParameters(subject).flat();
  const [first] = listed;
  const owner = callable && collector.parent(callable);
  const isInherited = object.kind === "class" && owner?.path !== object.path;
  if (!callable || !first || isInherited) return [];
  const told = new Set([
    ...listed.map(({ name }) => name),
    ...docs
      .flatMap((it) => it.sections)
      .flatMap((it) => (it.kind === "attributes" ? it.items.flatMap(({ names }) => names) : [])),
    // A missing colon or a misspelt name is one mistake, and has its own rule.
    ...swallowedEntries(subject).map(({ name }) => name),
    ...unknownParameter(subject).map(({ suggestion }) => suggestion),
  ]);
  // Inherited fields and the keys of `Unpack[…]` are documented where they are declared.
  const isWrittenHere = ({ annotation }: Parameter) =>
    annotation?.scope === undefined || annotation.scope === object.path;
  const isBound = owner?.kind === "class" && !callable.labels.includes("staticmethod");
  return callable.parameters
    .slice(Number(isBound))
    .filter((it) => !told.has(it.name) && !it.docstring && !it.kind.startsWith("variadic") && it.name[0] !== "_")
    .filter(isWrittenHere)
    .map(({ name }) => ({ ...at(first.docs, first.item), message: `Parameter \`${name}\` is not documented` }));
};

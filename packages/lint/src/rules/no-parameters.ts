import { documentedParameters, lacking, proseOf, type Rule } from "../subject.ts";

/** A docstring that has sections for the result or the exceptions, and says nothing of the parameters. */
export const noParameters: Rule = (subject) => {
  const { object, collector } = subject;
  if (object.kind !== "function" || /^__(?!call__)/.test(object.name) || documentedParameters(subject).length > 0)
    return [];
  const isBound = collector.parent(object)?.kind === "class" && !object.labels.includes("staticmethod");
  const words = new Set(proseOf(subject).split(/\W+/));
  const [first] = object.parameters
    .slice(Number(isBound))
    .filter(
      ({ name, kind, docstring }) => !docstring && !kind.startsWith("variadic") && name[0] !== "_" && !words.has(name),
    );
  return first ? lacking(subject, `No parameter is listed, and \`${first.name}\` is not spoken of`) : [];
};

import { at, documentedParameters, type Rule } from "../subject.ts";

export const duplicateParameter: Rule = (subject) => {
  const listed = documentedParameters(subject).flat();
  return listed
    .filter((it) => it.name !== "..." && listed.find(({ name, docs }) => name === it.name && docs === it.docs) !== it)
    .map(({ name, item, docs }) => ({ ...at(docs, item), message: `Parameter \`${name}\` is documented twice` }));
};

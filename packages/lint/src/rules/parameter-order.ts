import { at, documentedParameters, type Rule } from "../subject.ts";

/** One finding for each section: the first entry that the signature has before the entry above it. */
export const parameterOrder: Rule = (subject) => {
  const order = subject.callable?.parameters.map(({ name }) => name) ?? [];
  return documentedParameters(subject).flatMap((section) => {
    // `x, y : float` groups parameters wherever they stand.
    const known = section.filter(
      (it, index) =>
        order.includes(it.name) &&
        section[index - 1]?.item !== it.item &&
        section.find(({ name }) => name === it.name) === it,
    );
    for (const [index, { name, item, docs }] of known.entries()) {
      const above = known[index - 1]?.name;
      if (above === undefined || order.indexOf(above) < order.indexOf(name)) continue;
      return { ...at(docs, item), message: `Parameter \`${name}\` comes before \`${above}\` in the signature` };
    }
    return [];
  });
};

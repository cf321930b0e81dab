import { nearest } from "@repydoc/model";
import { bulletLists } from "../bullet-lists.ts";
import { at, type Rule } from "../subject.ts";
import { fromParser } from "./from-parser.ts";

const inBullets: Rule = ({ docs: all, callable }) => {
  if (!callable || callable.parameters.some(({ kind }) => kind === "variadic keyword")) return [];
  const known = callable.parameters.map(({ name }) => name);
  return all.flatMap((docs) => {
    const listed = bulletLists(docs).flatMap((items) =>
      items.map((item) => ({ item, name: item.names.join().replace(/^\*+/, "") })),
    );
    const left = known.filter((name) => !listed.some((it) => it.name === name));
    return listed
      .filter(({ name }) => !known.includes(name))
      .map(({ item, name }) => ({
        ...at(docs, item),
        message: `Parameter \`${name}\` is not in the signature`,
        suggestion: nearest(name, left),
      }));
  });
};

export const unknownParameter: Rule = (subject) => {
  // The keys of `**kwargs: Unpack[…]` have taken its place in the signature, and the author still sees it there.
  const isUnpacked = subject.callable && /\bUnpack\[/.test(subject.collector.source(subject.callable) ?? "");
  const found = [...fromParser("unknown-parameter")(subject), ...inBullets(subject)];
  return found.filter(({ message }) => !(isUnpacked && /`(\*\*|kwargs`)/.test(message)));
};

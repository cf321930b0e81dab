import { code } from "@repydoc/diff";
import type { Item } from "@repydoc/docstrings";
import { behaviourOf } from "../body.ts";
import { at, lacking, type Rule, type Subject, sectionsOf } from "../subject.ts";

const annotationOf = ({ object }: Subject) => (object.kind === "function" ? object.returns?.text : undefined);
const isNothing = (text = "") => /^\W*(?:None|NoneType|Nothing|No\b|void|[\w.]*(?:NoReturn|Never))/i.test(text);
const saysNothing = ({ type, names, description }: Item) =>
  [type ?? names[0] ?? description.text].some(isNothing) ||
  /\b(?:nothing|no return|not return|(?:only|never) returns)\b|^\W*$/i.test(`${type ?? ""}${names}${description.text}`);
const hasSection = (subject: Subject) => sectionsOf(subject, "returns", "yields").length > 0;

/** "Return the total." and "Get the total." say it already. What an entry or an example says is about something else. */
const speaksOfResult = ({ docs }: Subject) =>
  docs
    .flatMap(({ sections }) => sections)
    .some((it) => it.kind === "text" && /^Gets? |\b(?:return|yield)(?:s|ed|ing)?\b/i.test(it.prose.text));

export const undocumentedReturn: Rule = (subject) => {
  const { object } = subject;
  const behaviour = object.kind === "function" && !object.name.startsWith("__") ? behaviourOf(subject) : undefined;
  const annotation = annotationOf(subject);
  if (!behaviour || behaviour.yields || hasSection(subject) || isNothing(annotation)) return [];
  if (speaksOfResult(subject)) return [];
  const gives = behaviour.returnsValue || (behaviour.isPlaceholder && annotation !== undefined);
  return gives ? lacking(subject, "What it returns is not documented") : [];
};

export const undocumentedYield: Rule = (subject) => {
  const behaviour = subject.object.kind === "function" ? behaviourOf(subject) : undefined;
  if (!behaviour?.yields || behaviour.isWrapped || hasSection(subject)) return [];
  // A generator that yields nothing is a coroutine.
  const gives = behaviour.yieldsValue && !/^[\w.]+\[None\b/.test(annotationOf(subject) ?? "");
  return gives && !speaksOfResult(subject) ? lacking(subject, "What it yields is not documented") : [];
};

export const needlessReturn: Rule = (subject) => {
  const behaviour = subject.object.kind === "function" ? behaviourOf(subject) : undefined;
  if (!behaviour || behaviour.isWrapped || behaviour.yields || behaviour.returnsValue) return [];
  // A placeholder documents what its overrides return, and so does a hook that is annotated with more than `None`.
  const annotation = annotationOf(subject);
  if (annotation ? annotation !== "None" : behaviour.isPlaceholder) return [];
  return sectionsOf(subject, "returns")
    .filter(({ items }) => !items.every(saysNothing))
    .map(({ docs, spot }) => ({ ...at(docs, spot), message: "A result is documented, and it returns none" }));
};

export const needlessYield: Rule = (subject) => {
  const behaviour = subject.object.kind === "function" ? behaviourOf(subject) : undefined;
  if (!behaviour || behaviour.isWrapped || behaviour.yields || behaviour.isPlaceholder) return [];
  // It may return a generator that another function makes.
  const annotation = annotationOf(subject);
  const isPlain = /^(?:None|bool|int|float|str|bytes|(?:\w+\.)?(?:list|dict|tuple|set)(?:\[.*\])?)$/is.test(
    annotation ?? "",
  );
  if (behaviour.returnsValue && !isPlain) return [];
  const message = behaviour.returnsValue ? `it returns ${code(annotation ?? "")}` : "it has no `yield`";
  return sectionsOf(subject, "yields").map(({ docs, spot }) => ({
    ...at(docs, spot),
    message: `Yielded values are documented, and ${message}`,
  }));
};

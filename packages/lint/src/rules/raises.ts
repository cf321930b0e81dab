import type { BodyStatement } from "@repydoc/collector";
import { lookUp, ownStatements, readType } from "@repydoc/diff";
import { lastPart } from "@repydoc/model";
import { behaviourOf } from "../body.ts";
import { at, lacking, proseOf, type Rule, type Subject, sectionsOf } from "../subject.ts";

/** An exception class's name and those of its ancestors. */
function lineage(name: string, { collector, object }: Subject): string[] {
  const [type] = readType({ text: name, line: 0, column: 0 }, { collector, object });
  return [lastPart(name), ...(type?.lineage ?? [])];
}

/** The class of `raise Error(…)`. A variable or a function that makes the exception says nothing. */
const raisedBy = (code: string) => /^raise ((?:\w+\.)*_*[A-Z]\w*[a-z]\w*)(?:$| ?\(| from )/.exec(code)?.[1];

/** The classes that a body raises and does not catch itself. */
function escaping(block: BodyStatement[], subject: Subject): string[] {
  return block.flatMap((statement, index) => {
    if (statement.keyword === "def" || statement.keyword === "class") return [];
    const inner = escaping(statement.body, subject);
    if (statement.keyword !== "try") return raisedBy(statement.code) ?? inner;
    const after = block.slice(index + 1);
    const end = after.findIndex(({ keyword }) => keyword !== "except");
    const caught = after
      .slice(0, end < 0 ? undefined : end)
      .flatMap(({ code }) => code.match(/[A-Z]\w+/g) ?? "BaseException");
    return inner.filter(
      (name) => ![...lineage(name, subject), "Exception", "BaseException"].some((it) => caught.includes(it)),
    );
  });
}

/** These say that the code is unfinished or at fault, or are a part of a protocol. */
const unworthy = /^(?:NotImplementedError|NotImplemented|AssertionError|Stop(?:Async)?Iteration)$/;

export const undocumentedException: Rule = (subject) => {
  const behaviour = behaviourOf(subject);
  if (!behaviour || behaviour.isPlaceholder) return [];
  const words = new Set(proseOf(subject).split(/\W+/));
  const listed = sectionsOf(subject, "raises").flatMap(({ items }) =>
    items.flatMap(({ type = "" }) => type.split(/\W+/)),
  );
  return [...new Set(escaping(behaviour.statements, subject))]
    .filter((name) => !unworthy.test(name) && !/^(self|cls)\./.test(name) && !words.has(lastPart(name)))
    .filter((name) => !lineage(name, subject).some((it) => listed.includes(it)))
    .flatMap((name) => lacking(subject, `It raises \`${name}\`, which is not documented`));
};

/** What Python raises by itself, by the code that can make it do so. */
const implicit: [RegExp, RegExp][] = [
  [/^(?:ZeroDivision|Arithmetic|Overflow)Error$/, /[/%*]/],
  [/^AssertionError$/, /^assert\b/],
  [/^AttributeError$/, /\./],
  [/^(?:Import|ModuleNotFound)Error$/, /\bimport\b/],
  [/^ValueError$/, /^[\w., ()*]+,[\w., ()*]* = /],
  [/^(?:TypeError|(?:Base)?Exception)$/, /./],
];
const harmlessCall = /\b(?:isinstance|issubclass|len|print|repr|type|id|callable|if|elif|not|and|or|in|is|return) ?\(/g;

/** Whether a statement may run code that is not in sight: a call, a subscript, a loop, a context, or an attribute that may be a property. */
function runsOtherCode({ keyword, code }: BodyStatement, { collector, object }: Subject): boolean {
  if (/^raise\b/.test(code)) return raisedBy(code) === undefined;
  if (
    /^(?:for|with|match)$/.test(keyword) ||
    /\b(?:await|yield|del|for)\b|[\w)\]] ?[([]/.test(code.replace(harmlessCall, "("))
  )
    return true;
  const owner = object.kind === "class" ? object : collector.parent(object);
  const members = owner?.kind === "class" ? collector.members(owner, { inherited: true }) : [];
  const isPlain = (name: string) =>
    members
      .find((it) => it.name === name)
      ?.object()
      ?.labels.includes("property") === false;
  return Array.from(code.matchAll(/\b([a-z_]\w*)\.(\w+)/gi)).some(
    ([, holder, name = ""]) => holder !== "self" || !isPlain(name),
  );
}

/** Any call may raise anything, so only a function that makes none can be shown not to. */
export const needlessException: Rule = (subject) => {
  const sections = sectionsOf(subject, "raises");
  const behaviour = sections.length > 0 && subject.object.kind === "function" ? behaviourOf(subject) : undefined;
  if (!behaviour || behaviour.isPlaceholder || behaviour.isWrapped) return [];
  const statements = ownStatements(behaviour.statements);
  if (statements.some((it) => it.keyword === "def" || runsOtherCode(it, subject))) return [];
  const raised = statements.flatMap((it) => raisedBy(it.code) ?? []).flatMap((name) => lineage(name, subject));
  const isImplicit = (name: string) =>
    implicit.some(([error, cause]) => error.test(name) && statements.some(({ code }) => cause.test(code)));
  const isRaised = (name: string) =>
    raised.includes(lastPart(name)) || raised.includes(lastPart(lookUp(subject, name).path));
  return sections.flatMap(({ docs, items }) =>
    items.flatMap(({ type = "", ...spot }) => {
      if (!/^(?:\w+\.)*[A-Z]\w+$/.test(type) || type === "None" || isRaised(type) || isImplicit(type)) return [];
      return { ...at(docs, spot), message: `\`${type}\` is documented, and nothing here raises it` };
    }),
  );
};

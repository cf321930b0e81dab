import type { Collector } from "@repydoc/collector";
import { dottedName, type Expression, type Problem, type PyClass, type PyObject } from "@repydoc/model";
import type { Docs } from "../outline/entry.ts";

/** Whether code has a parameter, a keyword or a string of this name. */
function mentions(code: string, name: string): boolean {
  const word = name.replace(/\W/g, "\\$&");
  return new RegExp(`["']-{0,2}${word}["']|[(,*]\\s*${word}\\s*=(?!=)`).test(code);
}

/** A decorator that adds a parameter names it: in its arguments, or in its own code. */
function decoratorAdds(collector: Collector, { text }: Expression, owner: PyObject, name: string): boolean {
  if (mentions(text, name)) return true;
  const tree = collector.expression(text.replace(/\(.*/s, ""));
  const path = collector.qualify(dottedName(tree) ?? "", owner);
  const decorator = path === undefined ? undefined : collector.resolve(path);
  return Boolean(decorator?.found && mentions(collector.source(decorator.object) ?? "", name));
}

/** A class's docstring may describe what its `__new__` takes, or a call of its instances. */
function classTakes(collector: Collector, object: PyClass, name: string): boolean {
  return collector.mro(object).some((ancestor) =>
    ancestor.members.some((member) => {
      if (member.kind !== "function" || !/^__(?:new|call)__$/.test(member.name)) return false;
      const takesAny = member.name === "__new__" && ancestor.path === object.path;
      return member.parameters.some((it) => it.name === name || (takesAny && it.kind === "variadic keyword"));
    }),
  );
}

/** Whether a line of the docstring stands in its owner's definition, and was not copied or filled in from elsewhere. */
function isWrittenHere(collector: Collector, { docstring, owner }: Docs, line: number): boolean {
  const stem = (file: string) => file.replace(/\.\w+$/, "");
  const isStubbed = docstring.file !== owner.file && stem(docstring.file) === stem(owner.file);
  const source = isStubbed ? undefined : collector.source(owner);
  const written = docstring.text.split("\n")[line - 1]?.trim() ?? "";
  const plain = (text: string) => text.replaceAll("\\", "");
  // The line may have a placeholder, or be wrapped, after its name.
  return source === undefined || plain(source).includes(plain(/^.[^:]*:?/.exec(written)?.[0] ?? ""));
}

/** Whether the prose above an entry has spelt out a tuple with this part: `(label, x, y)`. */
function isPartOfTuple({ docstring }: Docs, name: string, line: number): boolean {
  const above = docstring.text.split("\n", line - 1).join(" ");
  const tuples = above.match(/(?<=[ `])\(\w+(?:, \w+)+\)/g) ?? [];
  return tuples.some((tuple) => tuple.slice(1, -1).split(", ").includes(name));
}

/** Whether a documented name that the signature lacks is right all the same, or is not this author's word. */
function isExcused(collector: Collector, docs: Docs, { message, line = 1 }: Problem): boolean {
  const { owner, signature } = docs;
  const name = /`\**(.+?)`/.exec(message)?.[1] ?? "";
  if (!isWrittenHere(collector, docs, line) || isPartOfTuple(docs, name, line)) return true;
  if (/^kw(?:args|ds)$/.test(name) && signature?.parameters.some(({ kind }) => kind === "keyword-only")) return true;
  const holder = owner.name === "__init__" ? collector.parent(owner) : owner;
  if (holder?.kind === "class" && classTakes(collector, holder, name)) return true;
  return "decorators" in owner && owner.decorators.some((it) => decoratorAdds(collector, it, owner, name));
}

/** The mistakes in a docstring, less those that the code around it explains. Their places are spots in its text. */
export function mistakesIn(docs: Docs, collector: Collector): Problem[] {
  return docs.parsed.problems.filter((it) => it.ruleId !== "unknown-parameter" || !isExcused(collector, docs, it));
}

import type { Reference } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import { type Prose, parseDocstring, type Section } from "@repydoc/docstrings";
import { firstPart, nearest, type PyObject } from "@repydoc/model";
import { type Docs, scopeReference } from "@repydoc/render";
import { visit } from "unist-util-visit";
import { at, type Mistake, type Rule, type Subject } from "../subject.ts";

const piecesOf = (section: Section): Prose[] =>
  "items" in section ? section.items.map((item) => item.description) : [section.prose];

function referencesIn(docs: Docs): Reference[] {
  const found: Reference[] = [];
  for (const piece of docs.sections.flatMap(piecesOf).filter(({ text }) => /\]\[|\]\(|:`/.test(text))) {
    visit({ type: "root", children: docs.parsed.prose(piece) }, "autoref", (node) => void found.push(node.reference));
  }
  return found;
}

/** Whether a name that an object does not define may be one of its members all the same. */
function mayHave(collector: Collector, object: PyObject, name: string): boolean {
  if (object.kind !== "module" && object.kind !== "class") return true;
  const lineage = object.kind === "class" ? collector.mro(object) : [];
  const bases = new Set(
    lineage.flatMap((it) => it.bases.map(({ text }) => text.replace(/\[.*/s, "").replace(/.*\./, ""))),
  );
  const isUnseen = (base: string) =>
    !/^(object|ABC|Generic|Protocol)$/.test(base) && !lineage.some((it) => it.name === base);
  const { sections } = parseDocstring(object.docstring?.text ?? "");
  const isListed = sections.some(
    (it) => it.kind === "attributes" && it.items.some((item) => item.names.includes(name)),
  );
  return isListed || [...bases].some(isUnseen) || (object.kind === "class" && /^__.+__$/.test(name));
}

/** What is known of a path: that it leads somewhere, that it does not, or nothing, if it is another project's. */
function judge(collector: Collector, candidate: string, home: string): { exists?: boolean; suggestion?: string } {
  const [, path = "", parameter] = /^([\p{ID_Continue}.:]+)(?:\((\w+)\)|\[\w+\])?$/u.exec(candidate) ?? [];
  if (path.split(/[.:]/, 1)[0] !== home)
    return path.includes(".") && collector.resolve(path).found ? { exists: true } : {};
  const resolution = collector.resolve(path);
  if (!resolution.found) {
    const { reason, reached, suggestion } = resolution;
    const isOpen = reason === "external" || (reached && mayHave(collector, reached, path.replace(/.*[.:]/, "")));
    return isOpen ? { exists: true } : { exists: false, suggestion };
  }
  const { object } = resolution;
  const callable = object.kind === "class" ? collector.initializer(object) : object;
  if (!parameter || callable?.kind !== "function") return { exists: true };
  const names = callable.parameters.map(({ name }) => name);
  const meant = nearest(parameter, names);
  const exists = names.includes(parameter) || callable.parameters.some(({ kind }) => kind === "variadic keyword");
  return { exists, suggestion: meant && `${path}(${meant})` };
}

/** A bare name may be a built-in, a heading or a label of the site. It is a mistake only beside a near neighbour. */
function neighbourOf(name: string, owner: PyObject, collector: Collector): string | undefined {
  const scopes = [owner, collector.parent(owner), collector.resolve(`${owner.module}:`)].flatMap((it) =>
    it && "found" in it ? (it.found ? it.object : []) : (it ?? []),
  );
  const names = scopes.flatMap((scope) => collector.members(scope).map((member) => member.name));
  const isCoded = (word: string) => /_|\p{Lu}/u.test(word);
  const meant = isCoded(name) && !/(Error|Warning|Exception)$/.test(name) ? nearest(name, names) : undefined;
  return meant && meant.toLowerCase() !== name.toLowerCase() ? meant : undefined;
}

function check(written: Reference, docs: Docs, { collector, options }: Subject): Mistake[] {
  const { owner } = docs;
  const {
    identifier,
    optional,
    candidates = [identifier],
    line = 1,
    column = 1,
  } = {
    ...written,
    ...scopeReference(collector, written, owner, options),
  };
  if (optional || written.page !== undefined || written.inventory) return [];
  const home = firstPart(owner.module);
  const verdicts = candidates.map((candidate) => judge(collector, candidate, home));
  if (verdicts.some(({ exists }) => exists)) return [];
  // The guesses that follow the name as it is written do not make it this package's.
  const own = candidates.includes(identifier) ? verdicts.slice(0, candidates.indexOf(identifier) + 1) : verdicts;
  const isMissing = own[0]?.exists === false;
  const isBare = /^\p{ID_Continue}+$/u.test(identifier) && own.length === 1 && !isMissing;
  const suggestion = isBare ? neighbourOf(identifier, owner, collector) : own[0]?.suggestion;
  if (!isMissing && !(isBare && suggestion)) return [];
  return [{ ...at(docs, { line, column }), message: `Cannot find \`${identifier}\``, suggestion }];
}

/** References into the package itself. Those to other projects and to pages are for the build to check. */
export const unresolvedReference: Rule = (subject) =>
  subject.docs.flatMap((docs) => referencesIn(docs).flatMap((reference) => check(reference, docs, subject)));

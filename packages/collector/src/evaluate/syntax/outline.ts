import { limits } from "../../limits.ts";
import { findOutsideBrackets, type Statement } from "../../syntax/scan.ts";
import { type Code, within } from "./code.ts";

/** A statement of a module or a class that can be run by itself. */
export interface Entry {
  index: number;
  statement: Statement;
  decorators: Statement[];
  /** The `if`s and `elif`s that it stands under or after, and what each must come to. */
  guards: { header: Statement; holds: boolean }[];
  /** The names that it binds or may change. */
  names: string[];
}

/** The body of a module or a class, arranged for finding the statements that make one name what it is. */
export interface Outline {
  entries: Entry[];
  writers: Map<string, Entry[]>;
  wildcards: Entry[];
}

const definedName = /^(?:async\s+)?(?:def|class)\s+(\w+)/;
/** A name that is neither an attribute nor in a string's quotes: the `a` and `c` of `a.b, c["d"]`. */
const freeName = /(?<![\w."'])[A-Za-z_]\w*(?![\w"'])/g;
/** The `b` and `c` of `a(b, c.d, 1)`. */
const passedName = /(?<=[(,]\s{0,40})[A-Za-z_]\w*(?=\s*[,.)])/g;
/** The `a` and `d` of `a.b, c as d`. */
const importedName = /(?<![\w.])\w+\b(?=(?:\.[\w.]*)?\s*(?:[,)]|$))/g;

/** Found without parsing, since most statements are never run. A name too many costs only time. */
function namesOf(statement: Statement, code: Code): string[] {
  const { keyword, start, end, equals, body } = statement;
  const head = code.text.slice(start, equals >= 0 ? equals : Math.min(end, start + 300));
  if (keyword === "def" || keyword === "class") return definedName.exec(head)?.slice(1) ?? [];
  if (keyword) {
    const inner = within(body, false).filter((own) => !own.keyword || definedName.test(code.textOf(own)));
    return [...(head.match(freeName) ?? []), ...inner.flatMap((own) => namesOf(own, code))];
  }
  if (/^(?:from|import)\s/.test(head)) {
    const list = code.textOf(statement).replace(/#.*/g, "");
    return list.slice(list.search(/\bimport\b/) + 6).match(importedName) ?? [];
  }
  if (equals >= 0) return head.slice(0, findOutsideBrackets(head, 0, ":[")).match(freeName) ?? [];
  if (!/^[\w.]+[([]/.test(head)) return [];
  return [...(/^\w+(?=[.[])/.exec(head) ?? []), ...(head.match(passedName) ?? [])];
}

/** A `try` is taken to succeed, so its `except` blocks are left out. */
export function outlineOf(statements: Statement[], code: Code): Outline {
  const outline: Outline = { entries: [], writers: new Map(), wildcards: [] };

  function add(statement: Statement, decorators: Statement[], guards: Entry["guards"]): void {
    const names = [...new Set(namesOf(statement, code))];
    const entry = { index: outline.entries.length, statement, decorators, guards, names };
    outline.entries.push(entry);
    if (code.text[statement.end - 1] === "*") outline.wildcards.push(entry);
    for (const name of names) {
      const earlier = outline.writers.get(name);
      if (earlier) earlier.push(entry);
      else outline.writers.set(name, [entry]);
    }
  }

  function visit(block: Statement[], guards: Entry["guards"], depth: number): void {
    let decorators: Statement[] = [];
    let failed: Entry["guards"] = [];
    for (const header of depth < limits.blocks ? block : []) {
      const { keyword, body } = header;
      if (keyword !== "elif" && keyword !== "else") failed = [];
      if (code.text[header.start] === "@") decorators.push(header);
      else if (keyword === "if" || keyword === "elif") {
        if (guards.length + failed.length > limits.blocks) continue;
        visit(body, [...guards, ...failed, { header, holds: true }], depth + 1);
        failed.push({ header, holds: false });
      } else if (/^(?:else|try|finally|with)$/.test(keyword)) visit(body, [...guards, ...failed], depth + 1);
      else if (keyword !== "except") {
        add(header, decorators, guards);
        decorators = [];
      }
    }
  }

  visit(statements, [], 0);
  return outline;
}

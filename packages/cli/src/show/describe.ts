import type { Collector, Member } from "@repydoc/collector";
import { parseDocstring } from "@repydoc/docstrings";
import { displayPath, type PyObject } from "@repydoc/model";
import { headlines } from "./headline.ts";

export interface Selection {
  /** Private and imported names too. */
  all?: boolean;
  inherited?: boolean;
}

const indented = (text: string) => text.replace(/^(?=.)/gm, "    ");

function listed(object: PyObject, collector: Collector, { all, inherited }: Selection): Member[] {
  return collector.members(object, { inherited }).filter((member) => all || member.public);
}

/** One object: its definition, its place, its docstring and its members' summaries. */
export function describe(object: PyObject, path: string, collector: Collector, selection: Selection): string {
  const place = [object.file && displayPath(object.file, process.cwd()), object.kind !== "module" && object.line]
    .filter(Boolean)
    .join(":");
  const docstrings = [
    collector.docstring(object, { inherit: true })?.docstring,
    ...(object.kind === "function" ? object.overloads.map((own) => own.docstring) : []),
  ];
  const parameters = (object.kind === "function" ? object.parameters : []).flatMap(({ name, docstring }) =>
    docstring ? `${name}: ${docstring.text}` : [],
  );
  const notice = object.deprecated === undefined ? [] : [`Deprecated. ${object.deprecated}`.trim()];
  const prose = new Set([...notice, ...docstrings.flatMap((docstring) => docstring?.text || []), ...parameters]);
  const members = listed(object, collector, selection);
  const column = Math.min(
    30,
    members.reduce((widest, { name }) => Math.max(widest, name.length), 0),
  );
  const rows = members.map((member) => {
    const found = member.object();
    const text = (found && collector.docstring(found, { inherit: true })?.docstring.text) ?? "";
    const [opening] = parseDocstring(text).sections;
    const summary = opening?.kind === "text" ? opening.prose.text.split("\n", 1)[0] : "";
    return `${member.name.padEnd(column)}  ${(found?.kind ?? "").padEnd(10)}  ${summary}`.trimEnd();
  });
  const head = [
    ...headlines(object, path, collector, true),
    [place, object.labels.join(", ")].filter(Boolean).join("  "),
  ];
  return [head.join("\n"), ...[...prose].map(indented), rows.join("\n")].filter(Boolean).join("\n\n");
}

/** The lines of an object and all below it. What was opened once is not opened again, so circles end. */
export function tree(root: PyObject, path: string, collector: Collector, selection: Selection): string[] {
  const lines = headlines(root, path, collector, false);
  const opened = new Set([root]);
  function add(owner: PyObject, margin: string): void {
    const members = listed(owner, collector, selection);
    for (const [index, member] of members.entries()) {
      const isLast = index === members.length - 1;
      const object = member.object();
      const [headline = member.name] = object ? headlines(object, member.name, collector, false) : [];
      lines.push(`${margin}${isLast ? "└── " : "├── "}${headline}`);
      const isOwn = member.origin !== "imported" || (member.public && object?.kind !== "module");
      if (!object || !isOwn || opened.has(object)) continue;
      opened.add(object);
      add(object, margin + (isLast ? "    " : "│   "));
    }
  }
  add(root, "");
  return lines;
}

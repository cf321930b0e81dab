import { firstPart } from "@repydoc/model";
import { bounds } from "./budget.ts";
import { runEntry } from "./entries.ts";
import { importedModules, moduleAt } from "./imports.ts";
import type { Run } from "./run.ts";
import { type Code, remembered } from "./syntax/code.ts";
import { is } from "./values.ts";

const importsOf = remembered(importedModules);

/** The statements that may add to a table in another module: `a.register(key=…)` and `a["key"] = …`. */
const fillersOf = remembered((code: Code) =>
  code
    .outline(code.statements)
    .entries.map((entry) => ({ entry, text: code.textOf(entry.statement) }))
    .filter(({ text }) => /^\w+[.[(][\w.]*[[("']?/.test(text) && !/^[\w.]+\s*=/.test(text)),
);

/**
 * A shared table is filled by whichever modules were imported before it is used. So when a template needs a key that
 * is not there, this runs the statements that name the key, in the nearest modules of the package that are imported.
 */
export function seekEntry(key: string, isFound: () => boolean, run: Run): void {
  if (run.sought.has(key) || !/^\w+$/.test(key)) return;
  run.sought.add(key);
  const top = firstPart(run.home);
  const paths = new Set([run.home, top]);
  let searched = 0;
  for (const path of paths) {
    const module = moduleAt(path, run);
    if (!is(module, "module")) continue;
    const { code } = module.namespace;
    if (++searched > bounds.searchedModules) return;
    const fillers = fillersOf(code);
    run.budget.spend(1 + fillers.reduce((length, { text }) => length + text.length, 0) / 1000);
    for (const { entry, text } of fillers) {
      const namesKey = [`${key}=`, `"${key}"`, `'${key}'`].some((spelling) => text.includes(spelling));
      if (namesKey) runEntry(entry, module.namespace);
      if (isFound()) return;
    }
    for (const other of importsOf(code)) if (firstPart(other) === top) paths.add(other);
  }
}

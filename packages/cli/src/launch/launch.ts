#!/usr/bin/env node
// Runs the bundle with the bytecode that an earlier run left, since compiling it takes a quarter of a short run.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { openBytecode } from "./bytecode.ts";
import { withUsualFlags } from "./flags.ts";

const folder = dirname(import.meta.filename);
const requireFromNode = createRequire(import.meta.filename);
const bytecode = openBytecode(folder, process.argv[2] ?? "");
const modules = new Map<string, { exports: unknown }>();

// A script that is made from bytecode cannot `import` by itself.
const importFromNode = (url: string) => import(url);

/** `require` for the bundle's own files, which all lie in one folder. */
const load = (name: string): unknown => withUsualFlags(() => run(name));

function run(name: string): unknown {
  if (!name.startsWith("./")) return requireFromNode(name);
  let module = modules.get(name);
  if (!module) {
    module = { exports: {} };
    modules.set(name, module);
    const filename = join(folder, name);
    const source = `(function(exports,require,module,__filename,__dirname,importFromNode){${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, { filename, cachedData: bytecode.of(name) });
    bytecode.add(name, script);
    script.runInThisContext()(module.exports, load, module, filename, folder, importFromNode);
  }
  return module.exports;
}

load("./main.cjs");
process.on("exit", () => withUsualFlags(bytecode.save));

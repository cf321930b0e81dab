import { lastPart } from "@repydoc/model";
import { moduleAt, moduleOf } from "../imports.ts";
import { globalName } from "../names.ts";
import type { Run } from "../run.ts";
import { type Code, codeOf } from "../syntax/code.ts";
import { is, type Module, type Value } from "../values.ts";
import { builtInFunctions } from "./built-ins.ts";
import { primitives } from "./primitives.ts";
import { standInName, standIns } from "./stand-ins.ts";
import { standardModules } from "./standard.ts";

/** No import can name it. */
const standInModule = "stand-ins";
const codes = new Map<string, Code>();

function isLibrary(code: Code): boolean {
  return codes.get(code.module) === code;
}

export function libraryModule(path: string, run: Run): Module | undefined {
  const text = path === standInModule ? standIns : standardModules.get(path === "typing_extensions" ? "typing" : path);
  if (!text) return undefined;
  const code = codes.get(path) ?? codeOf(text, { module: path, package: "" });
  codes.set(path, code);
  const module = moduleOf(code, run);
  for (const [name, value] of primitives) module.namespace.history.set(name, [{ at: -1, value }]);
  return module;
}

function libraryName(path: string, name: string, run: Run): Value | undefined {
  const module = moduleAt(path, run);
  return is(module, "module") && module.namespace.outline.writers.has(name)
    ? globalName(module.namespace, name)
    : undefined;
}

export function builtIn(name: string, run: Run): Value | undefined {
  return builtInFunctions.get(name) ?? libraryName("builtins", name, run);
}

/** What to call in place of a helper whose code is not there. A dump has the helper, but not its body. */
export function standInFor(callee: Value, run: Run): Value | undefined {
  const code = is(callee, "function") ? callee.scope.code : is(callee, "class") ? callee.namespace.code : undefined;
  const isDumped = code && !code.file && !isLibrary(code) && is(callee, "function", "class");
  const written = isDumped ? callee.attributes.get("__qualname__") : is(callee, "unknown") && callee.paths?.[0];
  const name = typeof written === "string" ? standInName(lastPart(written)) : undefined;
  return name ? libraryName(standInModule, name, run) : undefined;
}
